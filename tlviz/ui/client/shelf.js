// What this browser keeps for the Learn page: lessons in the making, and whether it has been seen.

import { lastingMemory, progressMemory, tabMemory } from "tlviz/memory";

const drafts = () => lastingMemory.get("drafts") ?? []; // the one last worked on comes first
const isWritten = ({ slides, hasText }) => slides || hasText;
const without = (key) => drafts().filter((draft) => draft.key !== key);

export const latestDraft = () => drafts()[0]?.link ?? "";

export function keepDraft(app, draft) {
  const isStored = lastingMemory.set("drafts", [draft, ...without(draft.key).filter(isWritten)]);
  app.classList.toggle("storage-failed", !isStored);
}

export function welcome(app) {
  lastingMemory.set("welcomed", true);
  app.classList.add("welcomed");
}

export function keepShelf({ app, session, notices }) {
  let open;
  // Slides may have been added since this address or this undo was written, or in another tab.
  const catchUp = (asked) => {
    const kept = drafts().find(({ key }) => key === open?.key);
    if (!kept || kept.link === open.link || kept.link === asked) return false;
    session.send({ do: "load", to: kept.link });
    return true;
  };
  let deleted;
  app.addEventListener("click", ({ target }) => {
    const button = target.closest("[data-delete], [data-undelete]");
    if (!button) return;
    notices.clear();
    if ("undelete" in button.dataset) keepDraft(app, deleted);
    else {
      const key = button.closest("li").dataset.draft;
      deleted = drafts().find((draft) => draft.key === key);
      lastingMemory.set("drafts", without(key));
      notices.tell(app.querySelector("#deleted").innerHTML);
      app.querySelector("[data-undelete]").focus();
    }
    fillContents(app);
  });
  addEventListener("storage", () => {
    fillContents(app);
    if (!session.queue.length) catchUp();
  });
  session.watchers.push((action, { draft, shared }) => {
    if (session.route === "learn") welcome(app);
    const isArriving = action.do === "load" || draft?.key !== open?.key;
    open = draft;
    if (draft && !(isArriving && catchUp(action.to))) keepDraft(app, draft);
    queueMicrotask(() => (fillContents(app), leadBack(app, shared)));
  });
}

/** From the preview of a draft, the way to the builder leads to that draft, and not to a copy. */
function leadBack(app, shared) {
  const way = app.querySelector("a[data-edit]");
  if (!way) return;
  // The draft may have gained a slide since the preview began.
  const [previewed, itsKey] = tabMemory.get("preview") ?? [];
  const own = drafts().find(({ key, link }) => link.endsWith(`&${shared}`) || (previewed === shared && key === itsKey));
  if (!own) return;
  tabMemory.set("preview", [shared, own.key]);
  Object.assign(way, { href: `learn#${own.link}`, textContent: "Edit the lesson", hidden: false });
}

function fillContents(app) {
  const shelf = app.querySelector(".shelf");
  if (!shelf) return;
  const items = drafts().filter(isWritten).map(({ key, link, title, heading, slides }) => {
    const item = app.querySelector("#draft").content.firstElementChild.cloneNode(true);
    item.dataset.draft = key;
    // A draft from an earlier release has no typeset heading until it is next opened.
    const name = heading ? { innerHTML: heading } : { textContent: title };
    Object.assign(item.querySelector("a"), { href: `learn#${link}` }, name);
    item.querySelector("li > span").textContent = `(${slides} slide${slides === 1 ? "" : "s"})`;
    item.querySelector("button").ariaLabel = `Delete “${title}”`;
    return item;
  });
  shelf.replaceChildren(...items);
  for (const card of app.querySelectorAll("[data-progress]")) {
    const link = progressMemory.get(card.dataset.progress);
    const [line, way] = [card.querySelector("[data-tasks]"), card.querySelector("h3 a")];
    const [done, tasks] = [new URLSearchParams(link ?? "").get("done")?.split(",").length, +line.dataset.tasks];
    if (!done) continue;
    card.classList.toggle("finished", done === tasks);
    line.textContent = done === tasks ? `✓ All ${tasks} tasks done` : `${done} of ${tasks} tasks done. Go on.`;
    if (done < tasks) way.href = `learn#${link}`;
  }
}
