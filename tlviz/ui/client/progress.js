// Progress in a set of exercises or a lesson outlasts the tab, and joins whatever other tabs have made.

import { lastingMemory } from "tlviz/memory";

export function keepProgress(session) {
  let set, known;
  session.watchers.push((action, { link, shared, draft }) => {
    if (draft) return;
    if (action.do === "load" || shared !== set) known = null;
    set = shared;
    const saved = lastingMemory.get(shared);
    if (saved && saved !== link && saved !== known) {
      known = saved;
      session.send({ do: "merge", with: saved });
    } else if (saved || link !== shared) {
      known = link;
      lastingMemory.set(shared, link);
      // Learn opens on its contents, which lead back into each lesson.
      if (session.route !== "learn") lastingMemory.set(location.pathname, shared);
    }
  });
}
