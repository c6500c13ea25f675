// A Bokeh plot fitted to its place on the page, under a sheet of SVG for what comes and goes.

import { blockPath, dropSpares, paint } from "tlviz/bokeh";

const pen = document.createElement("canvas").getContext("2d");
const outlines = new WeakMap(); // by shape

export const pathText = ([first, ...rest]) => `M${first}C${rest.join(" ")}`;
export const ring = (x, y, r) =>
  `M${x - r},${y}a${r},${r} 0 1 0 ${2 * r},0a${r},${r} 0 1 0 ${-2 * r},0`;

/** The point halfway through a path's curves. */
function halfway(path) {
  const half = (path.length - 1) / 2;
  if (half % 3 === 0) return path[half];
  const [a, b, c, d] = path.slice(half - 1.5);
  return [0, 1].map((n) => (a[n] + 3 * b[n] + 3 * c[n] + d[n]) / 8);
}

export class Stage {
  scene = null;
  fit = { left: 0, top: 0, zoom: 1 };
  size = { width: 0, height: 0 };

  constructor(name, look) {
    Object.assign(this, { name, look });
    this.element = document.createElement("div");
    this.element.className = "plot";
    this.element.innerHTML = `<svg class="overlay" aria-hidden="true"><g>
      <g class="lit"></g><g class="marks"></g><g class="gesture"></g></g></svg>`;
    this.overlay = this.element.querySelector(".overlay");
    new ResizeObserver(([{ contentRect }]) => {
      this.size = { width: contentRect.width, height: contentRect.height };
      // Panel lays a plot out again only when the whole component changes size. That paints at
      // once, so it must come before new data, which Bokeh takes in only after this call.
      if (this.scene) this.plotView?.compute_layout();
      this.paint();
    }).observe(this.element);
  }

  /** Until it has its plot, a stage works over the still picture that came in the HTML. */
  attach(plotView) {
    this.plotView = plotView;
    dropSpares(plotView);
    this.element.prepend(plotView.el);
    plotView.repainted.connect(() => {
      if (this.isPainted) this.element.parentNode?.querySelector(":scope > .still")?.remove();
    });
  }

  show(scene, room = this.room) {
    Object.assign(this, { scene, room, keyed: null });
    this.paint();
  }

  paint() {
    const { scene, size } = this;
    if (!scene || !size.width || !size.height) return;
    // The zoom comes from the room, not the scene, so that nothing jumps as the scene changes.
    const [width, height] = [scene.width, scene.height].map((own, n) =>
      Math.max(own, this.room[n]),
    );
    const zoom = Math.min(size.width / width, size.height / height);
    const left = (size.width - zoom * scene.width) / 2;
    // A heap hangs from the top, under the buttons that drop blocks on it.
    const isHanging = this.name === "heap" && (!this.look.isPresenting || this.look.hasTask);
    const top = isHanging ? 0 : (size.height - zoom * height) / 2;
    this.fit = { left, top, zoom };
    const weight = this.look.isPresenting ? 1.35 : 1;
    const plot = this.plotView?.model;
    // Bokeh takes its size from the screen, where a host may have been scaling it.
    if (this.isPainted && Math.abs(this.plotView.bbox.width - size.width) > 2) this.plotView.compute_layout();
    this.isPainted = !!plot;
    if (plot) paint(plot, scene, { ...this.fit, ...size, weight }, this.look.colour);
    this.overlay.firstChild.setAttribute("transform", `translate(${left} ${top}) scale(${zoom})`);
    const style = this.element.closest(".scroller")?.style;
    for (const [name, value] of Object.entries(this.fit)) style?.setProperty(`--${name}`, value);
  }

  /** The point of the scene under a pointer. */
  point({ clientX, clientY }) {
    const box = this.element.getBoundingClientRect();
    const { left, top, zoom } = this.fit;
    return [(clientX - box.left - left) / zoom, (clientY - box.top - top) / zoom];
  }

  /** Replace one layer of the overlay by paths, each [class, path]. */
  draw(layer, paths) {
    const html = paths.map(([kind, d]) => `<path class="${kind}" d="${d}"/>`).join("");
    const group = this.overlay.querySelector(`.${layer}`);
    if (html || group.firstChild) group.innerHTML = html;
  }

  /** Write a letter beside the middle of a region. */
  caption(key, text) {
    const [path] = this.scene.areas.find((area) => area[2] === key) ?? [];
    if (!path) return;
    const middle = (n) =>
      (path[n][1] + 3 * path[n + 1][1] + 3 * path[n + 2][1] + path[n + 3][1]) / 8;
    const [left, right] = [path[0][0], path[3][0]];
    const x = left + (right - left) * (key.startsWith("one") ? 0.16 : 0.5);
    const html = `<text x="${x}" y="${(middle(0) + middle(6)) / 2 + 7}">${text}</text>`;
    this.overlay.querySelector(".lit").insertAdjacentHTML("beforeend", html);
  }

  /** The shapes that have keys, those on top first. */
  get shapes() {
    if (!this.scene) return [];
    const { dots, marks, arrows, lines, blocks, areas } = this.scene;
    // Most shapes outlast an edit, and so do their paths.
    const all = (list, kind, key, d) =>
      list.filter((own) => own[key]).map((own) => {
        if (!outlines.has(own)) outlines.set(own, { kind, keys: own[key].split("|"), d: d(own) });
        return outlines.get(own);
      });
    this.keyed ??= [
      ...all(dots, "dot", 5, ([x, y, r]) => ring(x, y, r)),
      ...all(marks, "dot", 5, ([x, y, r]) => ring(x, y, 1.5 * r)),
      ...all(lines, "stroke", 3, ([path]) => pathText(path)),
      ...all(arrows, "stroke", 3, ([start, tip]) => `M${start}L${tip}`),
      ...all(blocks, "fill", 6, (block) => `${pathText(blockPath(block))}Z`),
      ...all(areas, "fill", 2, ([path]) => `${pathText(path)}Z`),
    ];
    return this.keyed;
  }

  /** The middle of each line that has keys. */
  get middles() {
    return (this.scene?.lines ?? []).flatMap(([path, , , key]) => {
      const [x, y] = halfway(path);
      return key ? [{ x, y, keys: key.split("|") }] : [];
    });
  }

  shapeAt(event, isWanted = () => true) {
    const [x, y] = this.point(event);
    const within = (shape, pixels) => {
      shape.path ??= new Path2D(shape.d);
      pen.lineWidth = pixels / this.fit.zoom;
      return shape.kind === "stroke"
        ? pen.isPointInStroke(shape.path, x, y)
        : pen.isPointInPath(shape.path, x, y);
    };
    // A line is easier to hit where there is no region to be confused with it.
    const widths = event.pointerType === "touch" ? [16, 30] : [7, 18];
    for (const pixels of widths) {
      const found = this.shapes.find((shape) => isWanted(shape) && within(shape, pixels));
      if (found) return found;
    }
  }
}
