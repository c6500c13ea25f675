// Buttons and forms. templates/parts.html says how a control names its action.

import { copyReply } from "tlviz/clipboard";
import { drafts } from "tlviz/drafts";
import { choose, copy } from "tlviz/files";
import { attachKeys } from "tlviz/keys";
import { welcome } from "tlviz/shelf";

const TYPED = ".toolbar:not([inert]) .field input, .ask input, .answer input:not([type=radio])";

function close(menu) {
  if (menu.matches(":focus-within")) menu.querySelector("summary").focus();
  menu.open = false;
}

export function attachControls({ app, session, look, motion, notices }) {
  const locals = {
    undo: () => isHeldUp() || session.send({ do: "undo" }),
    redo: () => isHeldUp() || session.send({ do: "redo" }),
    cancel: () => session.cancel(),
    theme: () => look.toggleTheme(),
    letter: ({ dataset }) => {
      look.setLetter(dataset.letter, true);
      notices.close();
      session.send({ do: "show" });
    },
    spread: () => look.toggleSpread(),
    present: () => look.present(!look.isPresenting),
    play: () => motion.playIsotopy(),
    close: () => notices.close(),
    copy,
    decline: () => welcome(app),
    type: () => {
      const input = app.querySelector(TYPED);
      input?.focus();
      input?.select();
      return input;
    },
    escape: () => app.querySelectorAll(".menu[open]").forEach(close),
    open: (button) =>
      choose(Number(button.dataset.most), (data) =>
        session.send({ do: "open", data }, app.querySelector(".field")),
      ),
  };

  /** A caption that was refused is only in its field, and would be lost. So it is refused again. */
  const isHeldUp = () => {
    if (session.queue.length || !app.querySelector(".building")) return false;
    const [refused] = drafts(app).keys();
    refused?.form.requestSubmit();
    return !!refused;
  };

  const send = (action, form) => {
    const reply = session.send(action, form);
    if ("copy" in action) copyReply(reply, app.querySelector(".told"));
    return reply;
  };

  /** The knob goes where Python has put δ, even if that is where it was before. */
  const snap = async (slider) => {
    await session.chase({ do: "snap", value: slider.value });
    if (!session.queue.length) slider.value = slider.defaultValue;
  };

  app.addEventListener("click", async (event) => {
    const { target } = event;
    // The page is about to change, and then the same slide or crossing has another number.
    const once = target.closest("[data-once][data-do]");
    if (once && session.queue.at(-1)?.action.do === once.dataset.do) return;
    if (target.closest(".building :is(a, button:not(.gloss))")) {
      if (!target.closest("a") && session.queue.length) await session.lastAnswer;
      if (isHeldUp()) return event.preventDefault();
    }
    for (const menu of app.querySelectorAll(".menu[open]")) {
      if (!menu.contains(target) || target.closest("button")) close(menu);
    }
    if (target.closest("dialog a[href]")) notices.dialog.close();
    const control = target.closest("button, span[data-do]");
    if (control?.dataset.local) locals[control.dataset.local](control);
    else if (control?.dataset.do) {
      const { follows, ...action } = control.dataset;
      await send(action);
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
    const action = { ...form.dataset, ...Object.fromEntries(new FormData(form, event.submitter)) };
    send(action, form).then(({ html }) => {
      // The keys go back to the clicker, and a field that came on demand goes away.
      const isOnDemand = look.isPresenting || form.closest(".lesson");
      if (html && isOnDemand && form.matches(".field:focus-within")) app.focus();
    });
  });

  app.addEventListener("change", ({ target }) => {
    if ("submits" in target.dataset) target.form.requestSubmit();
    else if (target.dataset.do) session.send({ ...target.dataset, value: target.value });
  });

  app.addEventListener("pointerover", ({ target }) => {
    const key = target.closest("[data-points]") && target.dataset.key;
    if (key) session.chase({ do: "point", key });
  });

  app.addEventListener("input", ({ target }) => {
    if (target.dataset.local === "scrub") motion.scrub(target.valueAsNumber);
    else if ("snaps" in target.dataset) snap(target);
    else target.form?.querySelector(".fault")?.replaceChildren();
  });

  // A field of one line would run the rows of a pasted table together.
  look.scope.addEventListener("paste", (event) => {
    const [target] = event.composedPath();
    const pasted = event.clipboardData.getData("text");
    const isOutsideFields = !target.matches?.("input, textarea") && !notices.dialog.open;
    const isReadable = app.querySelector(".toolbar:not([inert]) .field") ? pasted.trim() : /\\tl|tlviz/.test(pasted);
    if (isOutsideFields && isReadable) session.send({ do: "type", text: pasted });
    else if (target.name === "text" && /[\r\n]/.test(pasted.trim())) {
      event.preventDefault();
      const { value, selectionStart: start, selectionEnd: end } = target;
      const text = (value.slice(0, start) + pasted + value.slice(end)).trim();
      target.value = text.replace(/[\r\n]+/g, "; ");
      session.send({ ...target.form.dataset, text }, target.form);
    }
  });

  attachKeys({ app, session, look, notices }, locals);
}
