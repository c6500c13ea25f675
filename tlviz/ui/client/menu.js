// The menu beside a chosen edge. Python says which marks or windings it offers.

export class EdgeMenu {
  constructor(stage, { choose, remove }) {
    Object.assign(this, { stage, choose });
    this.element = Object.assign(document.createElement("div"), { className: "pin edge", hidden: true });
    this.element.innerHTML = `<div role="group"></div><button class="delete">Delete edge</button>`;
    [this.offers, this.button] = this.element.children;
    this.button.addEventListener("click", remove);
    stage.element.append(this.element);
  }

  get hasFocus() {
    return this.element.matches(":focus-within");
  }

  /** Open beside a point of the scene, clear of the finger and of the nodes at these heights. */
  open([x, y], faces, grasp) {
    const [north, south] = [Math.min(...faces), Math.max(...faces)];
    const margin = Math.min((south - north) / 2, (2 * grasp) / this.stage.fit.zoom);
    const level = Math.max(north + margin, Math.min(south - margin, y));
    this.element.style.cssText = `--x: ${x}; --y: ${level}`;
    this.fill({ title: "", buttons: [] });
  }

  fill({ title, buttons }) {
    const made = buttons.map(({ text, action, isOn }) => {
      const button = Object.assign(document.createElement("button"), { textContent: text });
      if (isOn !== undefined) button.setAttribute("aria-pressed", isOn);
      button.classList.toggle("math", !/[a-z]/.test(text));
      button.addEventListener("click", () => this.choose(action));
      return button;
    });
    const heading = Object.assign(document.createElement("p"), { textContent: title });
    this.offers.replaceChildren(...(title ? [heading] : []), ...made);
    this.offers.setAttribute("aria-label", title || "Winding");
    this.element.hidden = false;
    this.keepInView();
  }

  /** It goes to the side with more room, and never past the edge of the picture. */
  keepInView() {
    const { style } = this.element;
    const room = this.stage.element.closest(".scroller").getBoundingClientRect();
    style.translate = "0 -50%";
    const { left, top, width, height } = this.element.getBoundingClientRect();
    const within = (wanted, low, high) => Math.max(low, Math.min(high, wanted));
    const beside = left > (room.left + room.right) / 2 ? left - width - 20 : left + 20;
    const dx = within(beside, room.left + 2, room.right - width - 2) - left;
    const dy = within(top, room.top + 2, room.bottom - height - 2) - top;
    style.translate = `${dx}px calc(${dy}px - 50%)`;
  }

  /** Move the focus along the buttons. */
  step(by) {
    const buttons = [...this.element.querySelectorAll("button")];
    const at = buttons.findIndex((button) => button.matches(":focus"));
    buttons.at((at + by) % buttons.length).focus({ preventScroll: true });
  }
}
