// What this browser keeps for the Learn page: lessons in the making, and whether it has been seen.

import { lastingMemory } from "tlviz/memory";

const PAUSE = 500; // ms without a key, after which a caption is kept
let unkept = []; // for a browser that stores nothing
const drafts = () => lastingMemory.get("drafts") ?? unkept; // the one last worked on comes first

export const latestDraft = () => drafts()[0]?.link ?? "";

export function keepDraft(draft) {
  const others = drafts().filter(({ key }) => key !== draft.key);
  lastingMemory.set("drafts", (unkept = [draft, ...others.filter(({ slides }) => slides)]));
}

export function welcome(app) {
  lastingMemory.set("welcomed", true);
  app.classList.add("welcomed");
}

export function keepShelf({ app, session }) {
  let open;
  // Slides may have been added since this address or this undo was written, or in another tab.
  const catchUp = (asked) => {
    const kept = drafts().find(({ key }) => key === open?.key);
    if (!kept || kept.link === open.link || kept.link === asked) return false;
    session.send({ do: "load", to: kept.link });
    return true;
  };
  let timer;
  app.addEventListener("input", ({ target: { form } }) => {
    clearTimeout(timer);
    const send = () =>
      session.send({ ...form.dataset, ...Object.fromEntries(new FormData(form)), do: "typing" });
    if (form?.dataset.do === "caption") timer = setTimeout(send, PAUSE);
  });
  app.addEventListener("submit", () => clearTimeout(timer));
  addEventListener("storage", () => session.queue.length || catchUp());
  session.watchers.push((action, { draft }) => {
    if (session.route === "learn") welcome(app);
    const isArriving = action.do === "load" || draft?.key !== open?.key;
    open = draft;
    if (draft && !(isArriving && catchUp(action.to))) keepDraft(draft);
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
