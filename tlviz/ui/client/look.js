// What belongs to this screen and not to the link: the theme, present mode, and the room there is.

import { lastingMemory, tabMemory } from "tlviz/memory";

export const NARROW = 760; // pixels, as in the styles

export const wasReloaded = () => performance.getEntriesByType("navigation")[0]?.type === "reload";

export class Look {
  isSpread = false;
  colours = new Map();

  /** The keys that are pressed within `scope` are ours. */
  constructor(app, repaint, redraw, scope) {
    Object.assign(this, { app, repaint, redraw, scope });
    document.fonts.load("16px 'tlviz Math'").then(repaint);
    app.addEventListener("fullscreenchange", () => {
      if (!document.fullscreenElement) this.present(false);
    });
  }

  get screen() {
    return { ...(this.isNarrow && { narrow: "" }), ...(this.isSpread && { spread: "" }) };
  }

  get isPresenting() {
    return this.app.classList.contains("presenting");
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

  toggleSpread() {
    this.isSpread = !this.isSpread;
    this.redraw();
  }

  present(isOn) {
    if (isOn === this.isPresenting) return;
    this.app.classList.toggle("presenting", isOn);
    this.app.focus(); // so that a clicker's keys step or scroll
    // Where full screen is refused, as on an iPhone, the mode still fills the window.
    if (isOn) this.app.requestFullscreen?.().catch(() => {});
    else if (document.fullscreenElement) document.exitFullscreen();
    this.recolour();
  }
}

/** For an app that has the window to itself. */
export class WindowLook extends Look {
  width = matchMedia(`(max-width: ${NARROW}px)`);

  constructor(app, repaint, redraw) {
    super(app, repaint, redraw, window);
    const preferred = matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light";
    app.classList.toggle("dark", (lastingMemory.get("theme") ?? preferred) === "dark");
    app.classList.toggle("presenting", !!tabMemory.get("presenting"));
    tabMemory.set("presenting", false);
    this.width.addEventListener("change", redraw);
  }

  get isNarrow() {
    return this.width.matches;
  }

  toggleTheme() {
    lastingMemory.set("theme", this.app.classList.toggle("dark") ? "dark" : "light");
    this.recolour();
  }

  /** Load the page again, still presenting. Only a gesture could bring back the full screen. */
  reload() {
    tabMemory.set("presenting", this.isPresenting);
    location.reload();
  }
}
