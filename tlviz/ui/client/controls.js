// Buttons, forms and keys. templates/parts.html says how a control names its action.

import { choose, copy } from "tlviz/files";

const STEP_KEYS = { ArrowLeft: "-1", PageUp: "-1", ArrowRight: "1", PageDown: "1" };

function close(menu) {
  if (menu.matches(":focus-within")) menu.querySelector("summary").focus();
  menu.open = false;
}

export function attachControls({ app, session, look, motion, notices }) {
  const locals = {
    undo: () => session.send({ do: "undo" }),
    redo: () => session.send({ do: "redo" }),
    cancel: () => session.cancel(),
    theme: () => look.toggleTheme(),
    spread: () => look.toggleSpread(),
    present: () => look.present(!look.isPresenting),
    play: () => motion.playIsotopy(),
    close: () => notices.dialog.close(),
    copy,
    open: (button) =>
      choose(Number(button.dataset.most), (data) =>
        session.send({ do: "open", data }, app.querySelector(".field")),
      ),
  };

  app.addEventListener("click", async ({ target }) => {
    for (const menu of app.querySelectorAll(".menu[open]")) {
      if (!menu.contains(target) || target.closest("button")) close(menu);
    }
    const control = target.closest("button, span[data-do]");
    if (control?.dataset.local) locals[control.dataset.local](control);
    else if (control?.dataset.do) {
      const address = location.href.split("#")[0];
      const { follows, ...action } = control.dataset;
      // On a phone the word above the heap may grow, and the heap must stay under the finger.
      const stage = control.closest(".stage");
      const top = stage?.getBoundingClientRect().top;
      await session.send({ ...action, ...(action.name === "share" && { address }) });
      if (stage?.isConnected) scrollBy(0, stage.getBoundingClientRect().top - top);
      if (follows) app.querySelector(`[aria-label="${follows}"]`)?.focus({ preventScroll: true });
    }
  });

  app.addEventListener("submit", (event) => {
    event.preventDefault();
    const form = event.target;
    // The field shows the state, but may not say all of it, such as the number of strands.
    const field = form.elements.text;
    const isShown = field?.value && field.value === field.defaultValue && !session.queue.length;
    if (isShown) return notices.clear();
    session.send(
      { ...form.dataset, ...Object.fromEntries(new FormData(form, event.submitter)) },
      form,
    );
  });

  app.addEventListener("change", ({ target }) => {
    if ("submits" in target.dataset) target.form.requestSubmit();
    else if (target.dataset.do) session.send({ ...target.dataset, value: target.value });
  });

  app.addEventListener("input", ({ target }) => {
    if (target.dataset.local === "scrub") motion.scrub(target.valueAsNumber);
    else target.form?.querySelector(".fault")?.replaceChildren();
  });

  // A field of one line would run the rows of a pasted table together.
  app.addEventListener("paste", (event) => {
    const { target } = event;
    const pasted = event.clipboardData.getData("text");
    if (target.name === "text" && /[\r\n]/.test(pasted.trim())) {
      event.preventDefault();
      const { value, selectionStart: start, selectionEnd: end } = target;
      const text = (value.slice(0, start) + pasted + value.slice(end)).trim();
      target.value = text.replace(/[\r\n]+/g, "; ");
      session.send({ ...target.form.dataset, text }, target.form);
    }
  });

  look.scope.addEventListener("keydown", (event) => {
    if (event.defaultPrevented || notices.dialog.open) return;
    const [target] = event.composedPath();
    const isText = target.matches?.("input:not([type=checkbox], [type=radio], [type=range])");
    const key = event.key?.toLowerCase();
    if (event.ctrlKey || event.metaKey) {
      const isTyping = isText && target.value !== target.defaultValue;
      if (isTyping || event.altKey || (key !== "z" && key !== "y")) return;
      locals[key === "y" || event.shiftKey ? "redo" : "undo"]();
    } else if (key === "escape") {
      for (const menu of app.querySelectorAll(".menu[open]")) close(menu);
      notices.clear();
      look.present(false);
    } else if (event.key in STEP_KEYS && !event.altKey && app.querySelector("[data-steps]")) {
      const usesArrows = isText || target.matches?.("select, [type=range], .table");
      if (usesArrows && key.startsWith("arrow")) return;
      session.send({ do: "step", by: STEP_KEYS[event.key] });
    } else return;
    event.preventDefault();
  });
}
