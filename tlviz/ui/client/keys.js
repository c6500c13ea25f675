// The keys of a page, and those that a clicker sends.

const STEPS = { ArrowLeft: "-1", PageUp: "-1", ArrowRight: "1", PageDown: "1" };
const PRESENTED_STEPS = { ...STEPS, ArrowUp: "-1", ArrowDown: "1" }; // otherwise they scroll
const SLIDES = { ArrowLeft: "-1", ArrowDown: "-1", ArrowRight: "1", ArrowUp: "1" };
const MODIFIERS = ["Shift", "Control", "Alt", "AltGraph", "Meta", "CapsLock"];
const BLANKS = ["b", "."];

/** On some keyboards ~, [ or | needs AltGr or Option, or is a dead key. */
function isCharacter(event) {
  const { key = "", ctrlKey, metaKey, altKey } = event;
  const isChord = metaKey || ctrlKey || (altKey && /^[a-z0-9]$/i.test(key));
  return /^(\S|Dead)$/u.test(key) && (!isChord || event.getModifierState("AltGraph"));
}

/** `locals` are the actions of controls.js. */
export function attachKeys({ app, session, look, notices }, locals) {
  const blank = (isOn) => app.classList.toggle("blank", isOn);
  app.addEventListener("pointerdown", () => blank(false));

  let blankedBy;

  /** In Present a character starts a text, unless it is one that a clicker sends. */
  function start(key) {
    const wasBlank = app.matches(".blank");
    blank(!wasBlank && BLANKS.includes(key));
    if (BLANKS.includes(key)) {
      blankedBy = key;
      return true;
    }
    const input = locals.type();
    if (input && wasBlank && /^b\d$/.test(blankedBy + key)) input.value = "b"; // as in b4: d1
    return key === "/"; // any other goes on to the field
  }

  /** Say whether the key was ours. */
  function take(event, target) {
    const { key = "", ctrlKey, metaKey, altKey, shiftKey } = event;
    const isText = target.matches?.("textarea, input:not([type=checkbox], [type=radio], [type=range])");
    const letter = key.toLowerCase();
    const steps = look.isPresenting ? PRESENTED_STEPS : STEPS;
    if (look.isPresenting && !isText && isCharacter(event)) return start(key);
    if (ctrlKey || metaKey) {
      const isTyping = isText && target.value !== target.defaultValue;
      if (isTyping || altKey || (letter !== "z" && letter !== "y")) return false;
      locals[letter === "y" || shiftKey ? "redo" : "undo"]();
    } else if (altKey || MODIFIERS.includes(key)) return false;
    else if (app.matches(".blank")) blank(false);
    else if (key === "F5" && look.canPresent && (look.isPresenting || app.querySelector(".lesson"))) look.present(true);
    else if (key === "Escape") {
      locals.escape();
      notices.clear();
      if (isText && (look.isPresenting || target.closest(".lesson"))) app.focus();
      else look.present(false);
    } else if (target.matches?.("[data-snaps]") && key in SLIDES) {
      session.send({ do: "snap", by: SLIDES[key] });
    } else if (key in steps && app.querySelector("[data-steps]")) {
      const usesArrows = isText || target.matches?.("select, [type=range], [type=radio], .table");
      if (usesArrows && key.startsWith("Arrow")) return false;
      // A long page is scrolled with these, until its steps have been started.
      if (key.startsWith("Page") && !look.isPresenting && app.querySelector(".words:not(.focused)"))
        return false;
      session.send({ do: "step", by: steps[key] });
    } else return false;
    return true;
  }

  look.scope.addEventListener("keydown", (event) => {
    if (event.defaultPrevented || notices.dialog.open) return;
    if (take(event, event.composedPath()[0])) event.preventDefault();
  });
}
