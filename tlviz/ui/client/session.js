// The line to the server. The state is a link, kept here and in the URL. Each request carries it,
// so a request can be sent again to any server, and a restart loses nothing.

import { download } from "tlviz/files";
import { lastingMemory, tabMemory } from "tlviz/memory";

const MOST_UNDOS = 200;
const PATIENCE = 20000; // ms without an answer, after which the connection counts as lost
const QUERIES = ["reach", "dialog", "save"];

export class Session {
  link = "";
  past = [];
  future = [];
  queue = []; // the first has been sent
  count = 0;
  isLost = false;
  isBusy = false; // the server has no time for guesses

  constructor(parts) {
    Object.assign(this, parts);
    this.model.on("msg:custom", (text) => this.receive(JSON.parse(text)));
  }

  start(opening) {
    this.ownsUrl = opening === null;
    this.link = opening ?? (location.hash.slice(1) || (lastingMemory.get(location.pathname) ?? ""));
    const stored = this.ownsUrl ? this.recall() : {};
    this.send({ do: "load", to: this.link }).then(() => this.retype(stored.drafts ?? []));
    if (!this.ownsUrl) return;
    for (const action of stored.actions ?? []) this.send(action);
    addEventListener("hashchange", () => this.send({ do: "load", to: location.hash.slice(1) }));
    // The header leads back to each page as this tab left it.
    this.app.addEventListener("click", ({ target }) => {
      const way = target.closest("nav a");
      if (way) way.hash = way.ariaCurrent ? this.link : (tabMemory.get(way.pathname)?.link ?? "");
    });
    addEventListener("pagehide", () => this.remember());
    this.document.on_event("connection_lost", () => this.lose());
  }

  /** Queue an action. A fault in it is shown in `form`, if it came from one. */
  send(action, form) {
    if (this.isLost && QUERIES.includes(action.do)) return Promise.resolve({});
    return new Promise((resolve) => this.enqueue({ action, form, resolve }));
  }

  /** Fetch the answer to an action that is likely to come, so that it can be shown at once. */
  anticipate(action) {
    if (!this.isLost && !this.isBusy) this.enqueue({ action, isGuess: true, resolve() {} });
  }

  enqueue(entry) {
    // A guess that has not been sent yet is now out of date.
    this.queue = [...this.queue.filter(({ isGuess }, n) => !(isGuess && n)), entry];
    if (this.queue.length === 1) this.next();
  }

  next() {
    this.app.setAttribute("aria-busy", this.queue.length > 0);
    if (!this.queue.length || this.isLost) return;
    let { action } = this.queue[0];
    if (action.do === "show-again") action = { do: "restore", to: this.link };
    if (action.do === "undo" || action.do === "redo") {
      const to = (action.do === "undo" ? this.past : this.future).at(-1);
      if (to === undefined) return this.finish({});
      action = { do: "restore", to };
    }
    this.request = { ...action, ...this.look.screen, link: this.link };
    if (this.guess?.request === JSON.stringify(this.request)) return this.take(this.guess.reply);
    this.model.send_msg({ ...this.request, id: String(++this.count) });
    if (this.ownsUrl) this.timer = setTimeout(() => this.giveUp(), PATIENCE);
  }

  giveUp() {
    // The request itself may be what the server cannot answer, so it gets just one more try.
    const { action } = this.queue[0];
    if ("retried" in action) this.queue.shift();
    action.retried = "";
    this.lose();
  }

  receive(reply) {
    if (reply.id !== String(this.count) || !this.queue.length) return;
    clearTimeout(this.timer);
    this.isBusy = reply.isBusy;
    this.take(reply);
  }

  take(reply) {
    const { action, form, isGuess } = this.queue[0];
    this.guess = isGuess ? { request: JSON.stringify(this.request), reply } : null;
    if (isGuess) return this.finish(reply);
    try {
      if (reply.html) this.advance(action, reply, form);
      if (reply.understood) this.notices.understood(reply.understood, form);
      if (reply.dialog) this.notices.open(reply.dialog);
      if (reply.file) download(reply.file);
      if (reply.problem) this.notices.problem(reply.problem, form);
    } finally {
      this.finish(reply);
    }
  }

  finish(reply) {
    this.queue.shift().resolve(reply);
    this.next();
  }

  advance(action, reply, form) {
    const isNewLink = action.do === "load" && this.count > 1 && reply.link !== this.link;
    if (action.do === "undo" || action.do === "redo") {
      const [from, to] = action.do === "undo" ? [this.past, this.future] : [this.future, this.past];
      from.pop();
      to.push(this.link);
    } else if ((reply.isEdit && action.do !== "merge") || isNewLink) {
      this.past = [...this.past.slice(1 - MOST_UNDOS), this.link];
      this.future = [];
    }
    if (action.do === "load" && this.past.at(-1) === reply.link) this.past.pop();
    if (action.do === "load" || reply.shared !== this.shared) this.saved = null;
    ({ link: this.link, shared: this.shared } = reply);
    if (this.ownsUrl && !reply.keepsUrl) this.writeUrl();
    if (this.ownsUrl) this.resume(reply);
    if (action.do !== "show-again") this.notices.clear();
    this.show(reply);
    if (form && action.do !== "drop" && action.do !== "lift") form.reset();
    for (const [name, links] of [
      ["undo", this.past],
      ["redo", this.future],
    ]) {
      this.app.querySelector(`[data-local=${name}]`)?.setAttribute("aria-disabled", !links.length);
    }
  }

  writeUrl() {
    // Browsers ignore or refuse a burst of changes, so try again until this one holds.
    clearTimeout(this.urlTimer);
    try {
      history.replaceState(null, "", `#${this.link}`);
    } catch {}
    if (location.hash.slice(1) !== this.link)
      this.urlTimer = setTimeout(() => this.writeUrl(), 500);
  }

  async lose() {
    if (this.isLost) return;
    this.isLost = true;
    // Leaving the page also closes the socket, and that deserves no alarm.
    await new Promise((resolve) => setTimeout(resolve, 300));
    this.notices.offline(
      "The connection is lost. Your work is safe: this page will come back by itself.",
    );
    for (;;) {
      const signal = AbortSignal.timeout(5000);
      const reply = await fetch("liveness", { cache: "no-store", signal }).catch(() => null);
      // A proxy answers 5xx for a server that is down. Plain `panel serve` answers 404 when up.
      if (reply && reply.status < 500) return this.look.reload();
      // The pause varies, so that a whole class does not come back in the same instant.
      await new Promise((resolve) => setTimeout(resolve, 700 + 1300 * Math.random()));
    }
  }

  get inputs() {
    return [...this.app.querySelectorAll(".page input:not([type]), .page input[type=number]")];
  }

  /** Keep what the URL does not hold, for the next load of this tab. */
  remember() {
    const { link, past, future } = this;
    const skipped = [...QUERIES, "load"];
    const actions = this.queue
      .filter(({ action, isGuess }) => !isGuess && !skipped.includes(action.do))
      .map(({ action }) => action);
    const drafts = this.inputs.map((input) =>
      input.value === input.defaultValue ? null : input.value,
    );
    tabMemory.set(location.pathname, { link, past, future, actions, drafts });
  }

  recall() {
    const stored = tabMemory.get(location.pathname);
    if (!stored) return {};
    const isSame = stored.link === this.link;
    // Back, or a link from another page, replaces the work that was left here. Undo returns to it.
    this.past = isSame ? stored.past : [...stored.past.slice(1 - MOST_UNDOS), stored.link];
    this.future = isSame ? stored.future : [];
    tabMemory.set(location.pathname, { link: this.link, past: [], future: [] });
    return isSame ? stored : {};
  }

  /** Progress in a set of exercises outlasts the tab, and joins whatever other tabs have made. */
  resume({ link, shared }) {
    const saved = lastingMemory.get(shared);
    if (saved && saved !== link && saved !== this.saved) {
      this.saved = saved;
      this.send({ do: "merge", with: saved });
    } else if (saved || link !== shared) {
      this.saved = link;
      lastingMemory.set(shared, link);
      lastingMemory.set(location.pathname, shared);
    }
  }

  retype(drafts) {
    this.inputs.forEach((input, n) => (input.value = drafts[n] ?? input.value));
  }
}
