// Keeps texts from being cut. A wide formula breaks into lines. In Present, where nobody can scroll,
// what still does not fit is set smaller.

// The inner ones go first, which may be enough for those around them.
const TEXTS = ["math, .word, .formulas, .heap-word, .facts dd, .invariants", ".slide, #sum, .reply, .posed"];
const SCALES = [0.92, 0.84, 0.76, 0.68, 0.6, 0.53, 0.46];
const MOST = 40; // texts to shrink, since each try lays the page out again
const SLACK = 2; // pixels
const OPERATOR = /^[-−+=<>≤≥≠≡≅→↦⇒·⋅×⊕⊗]$/;

/** @param {Element} box */
const overflows = (box) =>
  box.scrollWidth > box.clientWidth + SLACK || box.scrollHeight > box.clientHeight + SLACK;

/** @param {Element} math */
function isTooWide(math) {
  const line = math.closest("p, li, h2, .prose");
  const width = Math.max(math.scrollWidth, math.getBoundingClientRect().width);
  return !!line && width > line.clientWidth + SLACK;
}

/** Browsers never break one formula, so cut it into several, each from an operator on. @param {Element} math */
function breakUp(math) {
  const lines = Object.assign(document.createElement("span"), { className: "broken" });
  lines.classList.toggle("displayed", math.getAttribute("display") === "block");
  let piece;
  for (const part of [...(math.firstElementChild?.children ?? [])]) {
    const isOperator = part.matches("mo") && OPERATOR.test(part.textContent ?? "");
    if (piece && isOperator) part.setAttribute("form", "infix");
    if (!piece || isOperator) {
      piece = /** @type {Element} */ (math.cloneNode());
      piece.removeAttribute("display");
      piece.setAttribute("displaystyle", String(lines.matches(".displayed")));
      lines.append(piece, document.createElement("wbr"));
    }
    piece.append(part);
  }
  math.replaceWith(lines);
}

/** @param {HTMLElement} text */
function isCut(text) {
  if (text.localName === "math") return isTooWide(text);
  if (getComputedStyle(text).overflowX !== "visible" && overflows(text)) return true;
  // These grow until what holds them is too small.
  const grows = text.matches("#sum, .invariants, .result > *");
  const holder = text.closest(".result, .pane, .lesson > main, .app");
  return grows && !!holder && overflows(holder);
}

/** If no size that can be read will do, it keeps its own, and scrolls. @param {HTMLElement} text */
function shrink(text) {
  const size = parseFloat(getComputedStyle(text).fontSize);
  for (const scale of SCALES) {
    if (!isCut(text)) return;
    text.style.setProperty("--fit", String(scale));
    text.style.fontSize = `${size * scale}px`;
  }
  if (isCut(text)) restore(text);
}

/** @param {HTMLElement} text */
function restore(text) {
  text.style.removeProperty("--fit");
  text.style.removeProperty("font-size");
}

/** @param {HTMLElement} app */
export function fitTexts(app) {
  /** @param {string} selector */
  const all = (selector) => /** @type {HTMLElement[]} */ ([...app.querySelectorAll(selector)]);
  all("[style*='--fit']").forEach(restore);
  all(".slide math:not(.broken > *)").filter(isTooWide).forEach(breakUp);
  if (app.matches(".presenting")) TEXTS.flatMap(all).filter(isCut).slice(0, MOST).forEach(shrink);
}
