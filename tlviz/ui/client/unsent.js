// Half-typed text belongs to the slide, exercise, draft or dialog in which it was typed. That is the
// element around it whose data-unsent names it. The text is stored at each key, so it needs no Python.

import { lastingMemory, tabMemory } from "tlviz/memory";

/** @typedef {HTMLInputElement | HTMLTextAreaElement} Field */

/** @param {HTMLElement} owner */
const fieldsOf = (owner) =>
  /** @type {Field[]} */ ([...owner.querySelectorAll("input:not([type]), [type=number], textarea")]);

/** The default is part of it, since the text is out of date once that has changed. @param {Field} field */
const keyOf = ({ form, name, defaultValue }) => JSON.stringify([{ ...form?.dataset }, name, defaultValue]);

/** @param {HTMLElement} owner */
const memoryOf = (owner) => ("lasting" in owner.dataset ? lastingMemory : tabMemory);

/** @param {ParentNode} parent @returns {HTMLElement | null} */
const ownerIn = (parent) => parent.querySelector("[data-unsent]");

/** @param {HTMLElement} owner */
const editedIn = (owner) => fieldsOf(owner).filter((field) => field.value !== field.defaultValue);

/** @param {HTMLElement} element */
export const isEdited = (element) => editedIn(element).length > 0;

/** @param {HTMLElement} owner */
function store(owner) {
  const typed = editedIn(owner);
  const texts = typed.length ? Object.fromEntries(typed.map((field) => [keyOf(field), field.value])) : null;
  memoryOf(owner).set(`unsent ${owner.dataset.unsent}`, texts);
}

/** Give the fields their own text, in place of any that is left from elsewhere. @param {ParentNode} parent */
export function restoreUnsent(parent) {
  const owner = ownerIn(parent);
  if (!owner) return;
  const texts = memoryOf(owner).get(`unsent ${owner.dataset.unsent}`) ?? {};
  for (const field of fieldsOf(owner)) {
    const text = texts[keyOf(field)] ?? field.defaultValue;
    if (field.value !== text) field.value = text;
  }
  // These are sent when they are left, and so they are now taken, or refused with the reason.
  const left = editedIn(owner).filter((field) => "submits" in field.dataset);
  for (const form of new Set(left.map((field) => field.form))) form?.requestSubmit();
}

/** @param {{app: HTMLElement, session: import("tlviz/session").Session}} parts */
export function keepUnsent({ app, session }) {
  const page = /** @type {HTMLElement} */ (app.querySelector(".page"));
  /** @type {string | undefined} */
  let shown;

  /** @param {Event} event */
  const onEdit = ({ target }) => {
    /** @type {HTMLElement | null} */
    const owner = /** @type {Element} */ (target).closest("[data-unsent]");
    if (owner) queueMicrotask(() => store(owner)); // a form tells of its reset before it makes it
  };
  app.addEventListener("input", onEdit);
  app.querySelector("dialog")?.addEventListener("reset", onEdit);

  /** @param {{do: string}} action */
  const afterReply = (action) => {
    const owner = ownerIn(page);
    if (action.do === "load" || owner?.dataset.unsent !== shown) restoreUnsent(page);
    else if (owner) store(owner);
    shown = owner?.dataset.unsent;
  };
  session.watchers.push((/** @type {{do: string}} */ action) => queueMicrotask(() => afterReply(action)));
}
