// Progress in a set of exercises or a lesson outlasts the tab, and joins whatever other tabs have made.
//
// A link from elsewhere is merged with what is stored. But one that was itself stored, as in an older
// tab or under Back, is replaced by it, since a merge would undo a retry or a fresh start.

import { lastingMemory, progressMemory } from "tlviz/memory";
import { Undo } from "tlviz/undo";

const NOT_STORED =
  "This browser cannot store your progress. It is in this page's address, so bookmark that before you leave.";

export function keepProgress({ session, look, notices }) {
  let set, known, isWarned;

  function store(shared, link) {
    const isStored = progressMemory.set(shared, link);
    if (!isStored && !isWarned) queueMicrotask(() => notices.problem(NOT_STORED));
    isWarned ||= !isStored;
    // Learn opens on its contents, which lead back into each lesson.
    if (session.route !== "learn") lastingMemory.set(location.pathname, shared);
    return isStored;
  }

  async function bringIn(action) {
    const reply = await session.interject(action);
    if (reply.problem) known = action.with; // it cannot be read, so it may be written over
    return reply;
  }

  session.watchers.push((action, { link, shared, place, draft, isEdit }) => {
    if (action.do === "load" || shared !== set || look.isPresenting) known = null;
    known = action.with ?? known;
    set = place && !draft ? shared : null;
    const saved = set && progressMemory.get(set);
    session.isStored = !!set && !look.isPresenting && ("stored" in action || action.do === "catchup");
    if (!set || action.do === "catchup") return;
    if (look.isPresenting) {
      // The class must not see a rehearsal, so progress is stored and not shown.
      if (!isEdit || action.do === "present") return;
      const merged = session.interject({ do: "progress", with: saved ?? shared });
      merged.then(({ progress }) => progress && store(shared, progress));
    } else if (saved && saved !== link && saved !== known) {
      const stays = "visited" in action || action.do === "show";
      bringIn({ do: session.isStored ? "catchup" : "merge", with: saved, ...(stays && { stay: "" }) });
    } else {
      known = saved || link !== shared ? link : null;
      session.isStored = !known || store(shared, link);
    }
  });

  async function followOtherTabs() {
    const saved = session.isStored && progressMemory.get(set);
    if (!saved || saved === known || document.hidden || session.queue.length) return;
    const { isEdit } = await bringIn({ do: "catchup", with: saved });
    if (isEdit) (session.undo = new Undo()).mark(session.app); // which would undo the other tab's work
    if (known === saved) followOtherTabs(); // it may have gone on meanwhile
  }
  addEventListener("storage", followOtherTabs);
  document.addEventListener("visibilitychange", followOtherTabs);
}
