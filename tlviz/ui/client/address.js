// The URL holds the page's link. The tab remembers the rest: undo, drafts and unanswered edits.

import { drafts, inputs, retype } from "tlviz/drafts";
import { wasReloaded } from "tlviz/look";
import { lastingMemory, tabMemory } from "tlviz/memory";
import { fade } from "tlviz/opening";
import { Undo } from "tlviz/undo";

const FRAME = 17; // ms
const TRIES = 70; // to write the address, half a second apart. Safari counts changes over 30 s.
const PRESENT = /(^|&)present=1(?=&|$)/;
const EMBED = /[#&]embed=1(&|$)/;
const LETTER = /(?:^|&)letter=([deUEh])(?=&|$)/; // Python refuses any other
const JUMPS = ["type", "open", "example", "random", "clear", "page", "through", "pick"];
const RETURNS = ["load", "show", "merge", "catchup", "undo", "redo"];

export const isPlain = (click) =>
  !(click.ctrlKey || click.metaKey || click.shiftKey || click.altKey || click.defaultPrevented);

export class Address {
  onPage = () => {}; // told of each change of page within this document
  replace = (url) => location.replace(url);

  constructor(app, session) {
    Object.assign(this, { app, session });
    // Changing the address keeps the browser busy for some ms, so the picture goes first.
    session.watchers.push((action, reply) => {
      this.isDue ||= this.isMove(action, reply);
      if (!reply.keepsUrl) this.write(FRAME);
    });
    // As a link, since the static site follows those without loading a document.
    session.leaveFor = (href) => {
      const way = app.appendChild(Object.assign(document.createElement("a"), { href }));
      setTimeout(() => (way.click(), way.remove()));
    };
    addEventListener("popstate", () => this.follow());
    addEventListener("pagehide", () => this.remember());
    app.addEventListener("click", (event) => this.leave(event));
  }

  /** Whether Back should return to where the page just was. A run of edits is one move. */
  isMove(action, { place, isEdit }) {
    const isElsewhere = place !== this.place;
    this.place = place;
    if (action.do === "load") this.isEditing = false;
    if (RETURNS.includes(action.do)) return false;
    if (place || !isEdit) return isElsewhere;
    const isMore = this.isEditing && !JUMPS.includes(action.do);
    this.isEditing = !JUMPS.includes(action.do);
    return !isMore;
  }

  /** The action that loads the address's link. One that we did not write ourselves may ask for present mode. */
  read() {
    const hash = location.hash.slice(1);
    const { look } = this.session;
    this.isDue = false;
    if (PRESENT.test(hash) && !history.state) look.present(true, false);
    const [, letter] = LETTER.exec(hash) ?? [];
    if (letter && (!history.state || wasReloaded())) look.setLetter(letter);
    const action = { do: "load", to: hash.replace(PRESENT, "").replace(LETTER, "").replace(/^&/, "") };
    if (history.state) action.visited = "";
    if (history.state === "stored") action.stored = "";
    if (look.isPresenting && !(history.state && PRESENT.test(hash))) action.startsPresent = "";
    return action;
  }

  leave(event) {
    const { session } = this;
    const way = event.target.closest(".page a[href]");
    if (way?.closest("nav")) {
      // The header leads back to each page as this tab left it.
      const isHere = way.pathname.endsWith(`/${session.route}`);
      const left = isHere ? session.link : (tabMemory.get(way.pathname)?.link ?? "");
      way.hash = isHere && session.route === "learn" ? "" : left;
    } else if (way && session.unanswered.length && isPlain(event)) {
      // This link carries the page's work, which is about to change.
      event.preventDefault();
      session.lastAnswer.then(({ link }) => link && way.isConnected && way.click());
    }
    // With no fragment at all, a link to this very page would load its document again.
    if (way?.pathname === location.pathname && !way.hash) way.href = `${way.pathname}#`;
  }

  /** Open a page on the URL's link. */
  async arrive(route) {
    const { app, session } = this;
    const isReload = !this.path && wasReloaded();
    this.path = location.pathname;
    const load = this.read();
    const link = (load.to ||= lastingMemory.get(this.path) ?? "");
    const left = tabMemory.get(this.path) ?? { link, past: [], future: [] };
    // The header leads back to this link in a new entry of the history, and a quick reload may lose the entry's state.
    if (left.isStored && (left.link === link || isReload)) load.stored = "";
    tabMemory.set(this.path, { link, past: [], future: [] });
    const undo = new Undo(left.past, left.future);
    // Back, or a link from another page, replaces the work that was left here. Undo returns to it.
    if (left.link !== link) undo.record(left.link);
    const { actions = [], drafts: texts = [] } = left.link === link ? left : {};
    const answers = [session.begin(route, load, undo), ...actions.map((one) => session.send(one))];
    this.texts = texts;
    answers[0].then((reply) => this.redirect(reply));
    await Promise.all(answers);
    if (this.texts !== texts) return;
    const typed = drafts(app);
    retype(inputs(app).map((input, n) => [input, typed.get(input) ?? texts[n] ?? null]));
    this.texts = [];
  }

  /** Follow a link that has moved. The rest of its work stays on this page, where the header leads back to it. */
  redirect({ redirect, link }) {
    if (!redirect) return;
    this.session.link = link;
    this.replace(new URL(redirect + (this.session.look.isPresenting ? "&present=1" : ""), location.href));
  }

  /** The URL has changed. Only the static site changes page without a new document. */
  follow() {
    clearTimeout(this.timer);
    if (EMBED.test(location.hash)) return Promise.resolve(location.reload());
    if (location.pathname === this.path) {
      return this.session.send(this.read()).then((reply) => this.redirect(reply));
    }
    this.remember();
    const route = location.pathname.split("/").at(-1);
    document.title = `${route[0].toUpperCase()}${route.slice(1)} · tlviz`;
    fade(this.app);
    this.app.querySelector("dialog").close();
    this.onPage(route);
    return this.arrive(route);
  }

  write(delay, tries = TRIES) {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => {
      const { link, look, isStored } = this.session;
      const { letter } = look.screen;
      const hash = [link, letter && `letter=${letter}`, look.isPresenting && "present=1"].filter(Boolean).join("&");
      try {
        history[this.isDue ? "pushState" : "replaceState"](isStored ? "stored" : "tlviz", "", `#${hash}`);
      } catch {}
      // Browsers ignore or refuse a burst of changes, so try again until this one holds.
      if (location.hash.slice(1) !== hash && tries) this.write(500, tries - 1);
      else this.isDue = false;
    }, delay);
  }

  remember() {
    const { link, isStored, undo, unanswered: actions } = this.session;
    const typed = drafts(this.app);
    const texts = this.app.querySelector(`header[data-route=${this.session.route}]`)
      ? inputs(this.app).map((input, n) => typed.get(input) ?? this.texts[n] ?? null)
      : this.texts;
    tabMemory.set(this.path, { link, isStored, ...undo, actions, drafts: texts });
  }
}
