// The first click of a double click may change what is under the pointer. The second must not hit that.

const INTERVAL = 400; // ms between the presses of a double click, where the browser does not count them
const SLOP = { mouse: 4, touch: 24 }; // pixels between them

/** The control that an event is on, or else its target. @param {Event} event */
function controlOf({ target }) {
  const element = /** @type {Element} */ (target);
  return element.closest("label, button, a, summary, [data-do]:not(form)") ?? element;
}

/** A control is known by its name, since a new reply may reuse its element. @param {Element} control */
const nameOf = (control) =>
  `${control.tagName} ${control.getAttribute("aria-label") ?? control.textContent}`;

/**
 * Let a repeated click reach only the control that the first one pressed, and not even that if it
 * is marked data-once.
 * @param {HTMLElement} app
 */
export function guardRepeats(app) {
  let first = { name: "", isButton: false };
  let last = { timeStamp: -Infinity, clientX: 0, clientY: 0 };
  let isQuick = false;
  let isTouch = false;

  /** @param {Event} event */
  const ignore = (event) => {
    event.preventDefault();
    event.stopImmediatePropagation();
  };

  /** The canvas acts on presses, which have no count of clicks. @param {PointerEvent} event */
  const guardCanvas = (event) => {
    if (isQuick && first.isButton && controlOf(event).closest(".overlay")) ignore(event);
  };

  /** @param {PointerEvent} event */
  const onPress = (event) => {
    isTouch = event.pointerType !== "mouse";
    const distance = Math.hypot(event.clientX - last.clientX, event.clientY - last.clientY);
    isQuick = event.timeStamp - last.timeStamp < INTERVAL && distance <= SLOP[isTouch ? "touch" : "mouse"];
    last = event;
    guardCanvas(event);
    // A touch on a node makes no click, so a press on the canvas is noted here.
    if (!isQuick) first = { ...first, isButton: false };
  };

  /** @param {MouseEvent} event */
  const onClick = (event) => {
    if (!event.detail) return; // a key, or a script
    const control = controlOf(event);
    // Safari on an iPhone counts every tap as a first.
    if (event.detail === 1 && !(isTouch && isQuick)) {
      first = { name: nameOf(control), isButton: control.matches("button, a") };
    } else if (nameOf(control) !== first.name || control.hasAttribute("data-once")) ignore(event);
  };

  app.addEventListener("pointerdown", onPress, true);
  app.addEventListener("pointerup", guardCanvas, true);
  app.addEventListener("click", onClick, true);
}
