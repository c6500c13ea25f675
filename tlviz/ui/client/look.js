// What belongs to this screen and not to the link: the theme, the letter, present mode and the room.

import { lastingMemory, tabMemory } from "tlviz/memory";

export const NARROW = 760; // pixels, as in the styles

export const wasReloaded = () => performance.getEntriesByType("navigation")[0]?.type === "reload";

export class Look {
  isSpread = false;
  canPresent = true;
  letter = "d"; // of the generators
  colours = new Map();

  /** The keys that are pressed within `scope` are ours. */
  constructor(app, repaint, redraw, scope) {
    Object.assign(this, { app, repaint, redraw, scope });
    document.fonts.load("16px 'tlviz Math'").then(repaint);
    app.addEventListener("fullscreenchange", () => {
      if (!document.fullscreenElement && !this.isLeaving) this.present(false);
    });
  }

  get screen() {
    const flags = { narrow: this.isNarrow, spread: this.isSpread, present: this.isPresenting };
    const on = Object.fromEntries(Object.keys(flags).flatMap((name) => (flags[name] ? [[name, ""]] : [])));
    return this.letter === "d" ? on : { ...on, letter: this.letter };
  }

  get isPresenting() {
    return this.app.classList.contains("presenting");
  }

  get hasTask() {
    return !!this.app.querySelector(".ask");
  }

  colour = (ink) => {
    if (!this.colours.get(ink)) {
      this.colours.set(ink, getComputedStyle(this.app).getPropertyValue(`--${ink}`).trim());
    }
    return this.colours.get(ink);
  };

  recolour() {
    this.colours.clear();
    this.repaint();
  }

  setLetter(letter) {
    this.letter = letter;
  }

  toggleSpread() {
    this.isSpread = !this.isSpread;
    this.redraw();
  }

  /** `isStaying` is false if another link is about to be loaded. */
  present(isOn, isStaying = true) {
    // Where full screen is refused, as on an iPhone or after a reload, the mode still fills the window.
    if (isOn) this.fillScreen();
    else if (document.fullscreenElement) document.exitFullscreen();
    if (isOn === this.isPresenting) return;
    this.app.classList.toggle("presenting", isOn);
    this.app.classList.remove("blank");
    this.app.focus(); // so that a clicker's keys step or scroll
    this.recolour();
    if (isStaying) this.redraw(isOn ? "present" : "show");
  }

  fillScreen() {
    const isAllowed = navigator.userActivation?.isActive ?? true;
    if (isAllowed && !document.fullscreenElement) this.app.requestFullscreen?.().catch(() => {});
  }
}

/** For an app that has the window to itself. */
export class WindowLook extends Look {
  width = matchMedia(`(max-width: ${NARROW}px)`);

  constructor(app, repaint, redraw) {
    super(app, repaint, redraw, window);
    const preferred = matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light";
    app.classList.toggle("dark", (lastingMemory.get("theme") ?? preferred) === "dark");
    this.letter = tabMemory.get("letter") ?? lastingMemory.get("letter") ?? this.letter;
    if (tabMemory.get("presenting")) app.classList.add("presenting");
    tabMemory.set("presenting", this.isPresenting);
    // Leaving a document ends its full screen, and that is not the end of the lecture.
    addEventListener("beforeunload", () => (this.isLeaving = true));
    this.width.addEventListener("change", () => redraw());
  }

  get isNarrow() {
    return this.width.matches;
  }

  toggleTheme() {
    lastingMemory.set("theme", this.app.classList.toggle("dark") ? "dark" : "light");
    this.recolour();
  }

  /** A link's letter lasts for the tab, and the reader's own choice for good. */
  setLetter(letter, isChosen) {
    tabMemory.set("letter", letter);
    if (isChosen) lastingMemory.set("letter", letter);
    super.setLetter(letter);
  }

  present(isOn, isStaying) {
    tabMemory.set("presenting", isOn);
    super.present(isOn, isStaying);
  }
}
