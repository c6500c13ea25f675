// The look of an app that is one part of a host's page: its own width, keys and the host's theme.

import { Look, NARROW } from "tlviz/look";

const pen = document.createElement("canvas").getContext("2d", { willReadFrequently: true });

/** The colour that shows behind an element, as red, green and blue. */
function backdrop(element) {
  const styles = [];
  for (let node = element; node; node = node.parentElement ?? node.getRootNode().host) {
    styles.unshift(getComputedStyle(node));
  }
  // A canvas blends them, and reads every way of writing a colour.
  const blank = styles[0].colorScheme === "dark" ? "#121212" : "#fff";
  for (const colour of [blank, ...styles.map((style) => style.backgroundColor)]) {
    pen.fillStyle = colour || "transparent";
    pen.fillRect(0, 0, 1, 1);
  }
  return pen.getImageData(0, 0, 1, 1).data.slice(0, 3);
}

export class HostLook extends Look {
  constructor(app, repaint, redraw) {
    super(app, repaint, redraw, app);
    this.isNarrow = app.clientWidth <= NARROW;
    this.blend();
    new ResizeObserver(() => {
      if (!app.clientWidth) return; // it is hidden
      if (this.isNarrow === app.clientWidth <= NARROW) return;
      this.isNarrow = !this.isNarrow;
      redraw();
    }).observe(app);
    // No event says that the theme has changed, or that a dialog has grown to its size.
    this.timer = setInterval(() => (this.blend(), this.measure()), 500);
    // A notebook takes plain keys for commands, and would even delete the cell.
    app.addEventListener("keydown", (event) => {
      const { key, ctrlKey, metaKey, shiftKey, defaultPrevented } = event;
      const isHosts = ctrlKey || metaKey || /^(Tab|Escape)$/.test(key) || (shiftKey && key === "Enter");
      if (defaultPrevented || !isHosts) event.stopPropagation();
    });
  }

  measure() {
    const { width } = this.app.getBoundingClientRect();
    if (width && width !== this.width) this.repaint();
    this.width = width;
  }

  blend() {
    if (!this.app.isConnected) return;
    const [red, green, blue] = backdrop(this.app.parentNode);
    const paper = `rgb(${red} ${green} ${blue})`;
    if (paper === this.paper) return;
    this.app.style.setProperty("--ink-pale", (this.paper = paper));
    this.app.classList.toggle("dark", 0.3 * red + 0.6 * green + 0.1 * blue < 128);
    this.recolour();
  }
}
