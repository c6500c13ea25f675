// A page with `embed=1`: a live figure in a frame of someone's notes.
//
// Its origin's storage is shared with other figures and with the reader's own work, and its history
// with the host. So it stores nothing, and its address never changes.

import { Look, NARROW, wasReloaded } from "tlviz/look";
import { posterRows } from "tlviz/poster";
import { fitFigure } from "tlviz/sizing";
import { Undo } from "tlviz/undo";

/** @typedef {ReturnType<typeof import("tlviz/main").mount>} Page */

const FOR_BROWSER = /^(embed=1|present=1|theme=(dark|light)|picture=.*|letter=[deUEh])$/;
const LONGEST_SUMMARY = 140; // characters

export class EmbedLook extends Look {
  width = matchMedia(`(max-width: ${NARROW}px)`);
  canPresent = false;

  /**
   * @param {HTMLElement} app
   * @param {() => void} repaint
   * @param {() => void} redraw
   */
  constructor(app, repaint, redraw) {
    super(app, repaint, redraw, window);
    this.width.addEventListener("change", () => app.matches(".live") && redraw());
  }

  get isNarrow() {
    return this.width.matches;
  }

  get screen() {
    return { ...super.screen, embed: "" };
  }
}

/** A frame is no phone. The pages' rules for small screens go, and their others give way to embed.css. */
function restyle() {
  for (const style of document.querySelectorAll("style")) {
    const rules = style.textContent?.replace(/@media \((min|max)-(width|height)[^{]*/g, "@media not all");
    style.textContent = `@layer page { ${rules} }`;
  }
}

/** Until a figure is touched, and once it is left, a finger or a wheel on it scrolls the host. @param {HTMLElement} app */
function yieldToHost(app) {
  /** @param {Event} event */
  const onPress = (event) => {
    if (event instanceof PointerEvent && event.pointerType !== "touch") app.classList.add("touched");
    if (!app.matches(".touched")) event.stopPropagation();
  };
  addEventListener("pointerdown", onPress, true);
  addEventListener("touchstart", onPress, true);
  for (const name of ["click", "keydown"]) addEventListener(name, () => app.classList.add("touched"), true);
  addEventListener("blur", () => app.classList.remove("touched"));

  // The browser's own would scroll the host too.
  Element.prototype.scrollIntoView = function () {
    const [page, own] = [part(app, ".page"), this.getBoundingClientRect()];
    if (app.matches(".overfull") && page.contains(this)) {
      page.scrollTop += Math.min(own.top, Math.max(0, own.bottom - page.clientHeight));
    }
  };
}

/**
 * @param {ParentNode} parent
 * @param {string} selector
 */
const part = (parent, selector) => /** @type {HTMLElement} */ (parent.querySelector(selector));

/** @param {string} link */
function summary(link) {
  const text = [...new URLSearchParams(link.replaceAll("+", "%2B"))].map((pair) => pair.join(" = ")).join("\n");
  return text.length > LONGEST_SUMMARY ? `${text.slice(0, LONGEST_SUMMARY)}…` : text;
}

export class Figure {
  /** @param {Page} page */
  constructor({ app, session, look, notices }) {
    /** @type {HTMLElement} */
    this.app = app;
    this.session = session;
    this.notices = notices;
    this.route = app.dataset.route ?? "";
    const fields = location.hash.slice(1).split("&");
    this.link = fields.filter((field) => field && !FOR_BROWSER.test(field)).join("&"); // as the author gave it
    const own = new URLSearchParams(fields.filter((field) => FOR_BROWSER.test(field)).join("&"));
    this.picture = own.get("picture");
    this.letter = own.has("letter") ? `letter=${own.get("letter")}` : "";
    look.setLetter(own.get("letter") ?? look.letter);

    restyle();
    yieldToHost(app);
    part(app, ".page").replaceChildren();
    part(app, ".page").after(/** @type {HTMLTemplateElement} */ (part(document, "#embed")).content);
    app.classList.remove("elsewhere", "veiled");
    app.ariaBusy = "false";
    app.hidden = false;
    notices.started();
    this.leadTo(this.link);

    const fit = () => fitFigure(app);
    addEventListener("resize", fit);
    document.fonts.addEventListener("loadingdone", fit);
    app.addEventListener("toggle", fit, true);
    addEventListener("hashchange", () => location.reload());
    app.addEventListener("click", (/** @type {MouseEvent} */ event) => this.follow(event));
    part(app, ".reset").addEventListener("click", () => {
      app.focus({ preventScroll: true });
      session.send({ do: "load", to: this.firstLink });
    });
    // The field came on demand, and goes when it has done its job.
    const closeField = () => app.querySelector(".field:focus-within") && app.focus({ preventScroll: true });
    addEventListener("keydown", ({ key }) => key === "Escape" && closeField());
    session.watchers.push((/** @type {{do: string}} */ action, /** @type {{link: string, keepsUrl?: boolean}} */ reply) => {
      if (action.do === "type") closeField();
      this.onReply(reply);
      queueMicrotask(fit);
    });
  }

  /**
   * Show the poster, and resolve when the figure needs Python.
   * @param {boolean} isCostly whether to wait for a touch even if there is no poster
   */
  async wait(isCostly) {
    const { app } = this;
    const hasPoster = await this.showPoster();
    // A server's page loads itself again when its connection is lost, or its token is old.
    const left = wasReloaded() ? history.state : null;
    if (left?.link === undefined && (hasPoster || isCostly)) {
      const start = part(app, ".start");
      start.hidden = false;
      await new Promise((done) => [start, part(app, ".poster")].forEach((place) => place.addEventListener("click", done)));
      app.focus({ preventScroll: true });
      start.hidden = true;
    }
    const link = left?.link ?? this.link;
    this.firstLink = left?.firstLink; // as Python writes it, for Reset
    this.keep(link);
    this.notices.starting("Starting…");
    this.session.begin(this.route, { do: "load", to: link }, new Undo()).then((/** @type {{redirect?: string}} */ { redirect }) => {
      const theme = app.matches(".dark") ? "&theme=dark" : "";
      if (redirect) location.replace(`${this.withLetter(redirect)}&embed=1${theme}`);
    });
  }

  /** Without a poster of its own, a figure says what it holds. */
  async showPoster() {
    const { app, picture } = this;
    const rows = picture ? await posterRows(app, picture, this.withLetter(`${this.route}#${this.link}`)) : [];
    if (rows.length) part(app, ".poster").replaceChildren(...rows);
    else {
      part(app, ".stand-in").hidden = false;
      part(app, ".stand-in code").textContent = summary(this.link);
      part(app, ".stand-in .hint").hidden = picture === null;
    }
    fitFigure(app);
    return rows.length > 0;
  }

  /** @param {{link: string, keepsUrl?: boolean}} reply */
  onReply({ link, keepsUrl }) {
    // The reply to a bad link has a message and a sample, which must not pass for the figure.
    if (keepsUrl && !this.app.matches(".live")) return;
    this.app.classList.add("live");
    this.firstLink ??= link;
    part(this.app, ".reset").hidden = link === this.firstLink;
    this.leadTo(link);
    this.keep(link);
  }

  /** Keep the work for a reload of this frame. @param {string} link */
  keep(link) {
    try {
      history.replaceState({ link, firstLink: this.firstLink }, "");
    } catch {
      // Browsers refuse a burst of changes.
    }
  }

  /** @param {string} link */
  leadTo(link) {
    part(this.app, ".whole").setAttribute("href", this.withLetter(`${this.route}#${link}`));
  }

  /** @param {string} address */
  withLetter(address) {
    if (!this.letter || address.includes(this.letter)) return address;
    const [page, link] = address.split("#");
    return `${page}#${link ? `${link}&` : ""}${this.letter}`;
  }

  /** A link to other work on this page changes the figure. Any other opens in a new tab. @param {MouseEvent} event */
  follow(event) {
    /** @type {HTMLAnchorElement | null} */
    const way = /** @type {Element} */ (event.target).closest("a[href]:not([target])");
    if (!way) return;
    event.preventDefault();
    const folder = new URL(".", document.baseURI).href;
    const isHere = way.href.split("#")[0] === folder + this.route && !way.closest("dialog") && !way.hash.startsWith("#edit=");
    if (isHere && !event.ctrlKey && !event.metaKey) this.session.send({ do: "load", to: way.hash.slice(1) });
    else open(way.href.startsWith(folder) ? this.withLetter(way.href) : way.href, "_blank", "noopener");
  }
}
