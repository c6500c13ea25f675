// Progress in a set of exercises or a lesson outlasts the tab, and joins whatever other tabs have made.
//
// A link from elsewhere is merged with what is stored. But one that was itself stored, as in an older
// tab or under Back, is replaced by it, since a merge would undo a retry or a fresh start.

import { lastingMemory, progressMemory, tabMemory } from "tlviz/memory";
import { Undo } from "tlviz/undo";

const NOT_STORED =
  "This browser cannot store your progress. It is in this page's address, so bookmark that before you leave.";

export function keepProgress({ session, look, notices }) {
  let set, known, hasFailed;

  function store(shared, link) {
    const isStored = progressMemory.set(shared, link);
    if (!isStored && !hasFailed) queueMicrotask(() => notices.problem(NOT_STORED));
    hasFailed = !isStored;
    // Learn opens on its contents, which lead back into each lesson.
    if (session.route !== "learn") lastingMemory.set(location.pathname, shared);
  }

  /** The class must not see a rehearsal, so in Present progress is stored and not shown. */
  async function storeUnseen(shared) {
    const { progress } = await session.interject({ do: "progress", with: progressMemory.get(shared) ?? shared });
    if (progress) store(shared, progress);
  }

  async function bringIn(action) {
    const { problem } = await session.interject(action);
    if (problem) known = action.with; // it cannot be read, so it may be written over
  }

  session.watchers.push((action, { link, shared, place, draft, isEdit }) => {
    if (action.do === "load" || shared !== set || look.isPresenting) known = null;
    known = action.with ?? known;
    set = place && !draft ? shared : null;
    session.isStored = !!set && !hasFailed;
    if (!set) return;
    // Undo restores whole links. It must not erase progress that came from elsewhere, or show a rehearsal.
    const isFromElsewhere = action.with && action.with !== tabMemory.get("last stored");
    if (isEdit && (isFromElsewhere || action.do === "present")) session.undo = new Undo();
    const saved = progressMemory.get(shared);
    if (look.isPresenting) {
      tabMemory.set("last stored", null);
      if (isEdit && action.do !== "present") storeUnseen(shared);
    } else if (saved && saved !== link && saved !== known) {
      session.isStored = "stored" in action || action.do === "catchup";
      const stays = "visited" in action || action.do === "show";
      bringIn({ do: session.isStored ? "catchup" : "merge", with: saved, ...(stays && { stay: "" }) });
    } else if (action.do !== "catchup" && (saved || link !== shared)) {
      store(shared, (known = link));
      tabMemory.set("last stored", link);
      session.isStored = !hasFailed;
    }
  });

  function followOtherTabs() {
    const saved = session.isStored && !look.isPresenting && progressMemory.get(set);
    if (saved && saved !== known && !document.hidden && !session.queue.length) bringIn({ do: "catchup", with: saved });
  }
  addEventListener("storage", followOtherTabs);
  document.addEventListener("visibilitychange", followOtherTabs);
}
