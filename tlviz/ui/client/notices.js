// Messages and dialogs. A message is always set as text, since it may quote the user.

export class Notices {
  constructor(app) {
    this.app = app;
    this.dialog = app.querySelector("dialog");
    this.dialog.addEventListener("click", ({ target, clientX: x, clientY: y }) => {
      const { left, right, top, bottom } = this.dialog.getBoundingClientRect();
      const isOutside = x < left || x > right || y < top || y > bottom;
      if (target === this.dialog && isOutside) this.dialog.close();
    });
    app.querySelector(".problem").addEventListener("click", () => this.dismiss());
  }

  problem(text, form) {
    this.clear();
    const place =
      (form?.isConnected && form.querySelector(".fault")) || this.app.querySelector(".problem");
    place.textContent = text;
    place.scrollIntoView({ block: "nearest" });
  }

  /** Say how a text was read, beside its field or else the page's. */
  understood([formula, rest], form) {
    const near = form?.isConnected ? form : this.app.querySelector(".field");
    const math = Object.assign(document.createElement("span"), { className: "math" });
    math.textContent = formula;
    near?.querySelector(".understood")?.replaceChildren("Read as ", math, rest);
  }

  clear(within = this.app) {
    for (const place of within.querySelectorAll(".fault, .understood, .problem"))
      place.textContent = "";
  }

  /** Take away the message that floats over the page. Those beside fields stay. */
  dismiss() {
    this.app.querySelector(".problem").textContent = "";
  }

  offline(text) {
    this.app.querySelector(".offline").textContent = text;
  }

  /** Say something to a screen reader alone. */
  speak(text) {
    this.app.querySelector(".spoken").textContent = text;
  }

  open(html) {
    this.dialog.innerHTML = html;
    if (!this.dialog.open) this.dialog.showModal();
  }
}
