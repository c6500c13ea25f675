// Fits a figure to its frame. Most pictures take the room that is left, by the styles alone.

const BOXES = ".page, .page main, .slide, .pane, .card, .room, .sheet, .pd, .poster, .pictures";
const SLACK = 2; // pixels
const TRIES = 6;
// Each has its least and greatest value, in pixels. The unit scales pictures that flow like words.
const TEXT = [11.5, 17];
const UNIT = [0.2, 1.25];
const FAIR_UNIT = 0.6; // below this, the type shrinks too

/**
 * Call `resize` with the greatest number from 0 to 1 at which nothing overflows, and say if there is one.
 * @param {Element[]} boxes
 * @param {(part: number) => void} resize
 */
function enlarge(boxes, resize) {
  /** @param {number} part */
  const fits = (part) => {
    resize(part);
    return boxes.every((box) => box.scrollHeight <= box.clientHeight + SLACK && box.scrollWidth <= box.clientWidth + SLACK);
  };
  if (fits(1)) return true;
  let [low, high] = [0, 1];
  for (let n = 0; n < TRIES; n++) {
    const middle = (low + high) / 2;
    if (fits(middle)) low = middle;
    else high = middle;
  }
  return fits(low);
}

/** @param {HTMLElement} app */
export function fitFigure(app) {
  const boxes = [...app.querySelectorAll(BOXES)];
  /** @type {(name: string, range: number[], part: number) => void} */
  const set = (name, [low, high], part) => app.style.setProperty(`--figure-${name}`, `${low + part * (high - low)}px`);
  app.classList.remove("overfull");
  enlarge(boxes, (part) => {
    set("text", TEXT, part);
    set("unit", [UNIT[0], FAIR_UNIT], part);
  });
  const isFitted = enlarge(boxes, (part) => set("unit", UNIT, part));
  app.classList.toggle("overfull", !isFitted);
}
