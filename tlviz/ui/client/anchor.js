// What has been pressed stays under the hand, however much the page above it grows or shrinks.
// Safari has no scroll anchoring, and other browsers hold whatever is at the top of the window.

const HELD = ".stage button, .knots .stage, main:is(.multiply, .words, .studio) :is(a, button)";

export class Anchor {
  /** @type {HTMLElement | null} */
  pressed = null;

  /** @param {HTMLElement} app */
  constructor(app) {
    app.addEventListener("pointerdown", ({ target }) => {
      const held = /** @type {Element} */ (target).closest(HELD);
      // A button on a picture may vanish with its own effect, and the picture then stays.
      this.pressed = /** @type {HTMLElement | null} */ (held?.closest(".stage") ?? held);
    });
    app.addEventListener("keydown", () => (this.pressed = null));
  }

  /** Call this before the page changes, and the function that it returns afterwards. */
  hold() {
    const { pressed } = this;
    const before = pressed?.offsetParent && pressed.getBoundingClientRect();
    return () => {
      const wasInView = before && before.bottom > 0 && before.top < innerHeight;
      if (wasInView && pressed.offsetParent) {
        scrollBy(0, pressed.getBoundingClientRect().top - before.top);
      }
    };
  }
}
