// What this browser keeps for the Learn page: lessons in the making, and whether it has been seen.

import { lastingMemory } from "tlviz/memory";

let unkept = []; // for a browser that stores nothing
const drafts = () => lastingMemory.get("drafts") ?? unkept; // the one last worked on comes first

function keep(draft) {
  const others = drafts().filter(({ key }) => key !== draft.key);
  lastingMemory.set("drafts", (unkept = [draft, ...others.filter(({ slides }) => slides)]));
}

export function welcome(app) {
  lastingMemory.set("welcomed", true);
  app.classList.add("welcomed");
}

/** Add the page to the draft that was last worked on. */
export async function collect(session) {
  await session.lastAnswer; // which may be an earlier press
  const { draft } = await session.send({ do: "collect", draft: drafts()[0]?.link ?? "" });
  if (draft) keep(draft);
}

export function keepShelf({ app, session }) {
  let open;
  // Slides may have been added since this address was written, or in another tab.
  const catchUp = () => {
    const kept = drafts().find(({ key }) => key === open?.key);
    if (!kept || kept.link === open.link) return false;
    session.send({ do: "load", to: kept.link });
    return true;
  };
  addEventListener("storage", () => session.queue.length || catchUp());
  session.watchers.push((action, { draft }) => {
    if (session.route === "learn") welcome(app);
    open = draft;
    if (draft && !(action.do === "load" && action.to !== drafts()[0]?.link && catchUp())) keep(draft);
    queueMicrotask(() => fillContents(app));
  });
}

function fillContents(app) {
  const items = drafts().filter(({ slides }) => slides).map(({ link, title, slides }) => {
    const item = document.createElement("li");
    const way = Object.assign(document.createElement("a"), { href: `learn#${link}`, textContent: title });
    item.append(way, ` (${slides} slide${slides === 1 ? "" : "s"})`);
    return item;
  });
  app.querySelector(".shelf")?.replaceChildren(...items);
  for (const card of app.querySelectorAll("[data-progress]")) {
    const link = lastingMemory.get(card.dataset.progress);
    const [line, way] = [card.querySelector("[data-tasks]"), card.querySelector("h3 a")];
    const [done, tasks] = [new URLSearchParams(link ?? "").get("done")?.split(",").length, +line.dataset.tasks];
    if (!done) continue;
    card.classList.toggle("finished", done === tasks);
    line.textContent = done === tasks ? `✓ All ${tasks} tasks done` : `${done} of ${tasks} tasks done. Go on.`;
    if (done < tasks) way.href = `learn#${link}`;
  }
}
