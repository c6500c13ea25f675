// Messages and dialogs. A message is always set as text, since it may quote the user.

export class Notices {
  waiting = "Working…";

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

  understood([formula, rest], form) {
    const place = this.app.querySelector(".understood");
    const math = Object.assign(document.createElement("span"), { className: "math" });
    math.textContent = formula;
    place?.replaceChildren("Read as ", math, rest);
    if (form?.matches(".field")) place?.scrollIntoView({ block: "nearest" });
  }

  clear() {
    for (const place of this.app.querySelectorAll(".fault, .understood, .problem"))
      place.textContent = "";
  }

  /** Take away the message that floats over the page. Those beside fields stay. */
  dismiss() {
    this.app.querySelector(".problem").textContent = "";
  }

  /** Say what is being waited for, and how much of it is done, if that is known. */
  starting(text, part) {
    const card = this.app.querySelector(".starting");
    card.hidden = false;
    const [name, bar] = card.querySelector("label").children;
    if (name.textContent !== text) name.textContent = text;
    if (part === undefined) bar.removeAttribute("value");
    else bar.value = part;
  }

  started() {
    this.app.querySelector(".starting").hidden = true;
  }

  working() {
    this.app.querySelector(".working").hidden = false;
    this.behind(this.ahead);
  }

  behind(count) {
    this.ahead = count;
    const others = count === 1 ? "1 request is" : `${count} requests are`;
    const text = count ? `Waiting for the server: ${others} ahead of yours.` : this.waiting;
    this.app.querySelector(".working span").textContent = text;
  }

  idle() {
    this.ahead = 0;
    this.app.querySelector(".working").hidden = true;
  }

  offline(text) {
    this.started();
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
