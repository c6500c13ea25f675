// The queue of requests. The state is a link, kept here. Each request carries it, so a request can
// be sent again to any Python, and a restart loses nothing.
//
// A line takes requests to Python. It has `send(request, route)` and `cancel()`, and it calls
// `open` when it can take them and `receive` with each reply.

import { Changes } from "tlviz/changes";
import { drafts, retype } from "tlviz/drafts";
import { download } from "tlviz/files";
import { keepDraft, latestDraft } from "tlviz/shelf";
import { Undo } from "tlviz/undo";

const SLOW = 700; // ms without an answer, after which the page says that it is waiting
const MERGES = ["merge", "catchup"];
const QUERIES = ["reach", "offers", "dialog", "save", "load", "progress", ...MERGES];

export class Session {
  line = null;
  queue = []; // while there is a line, the first has been sent
  link = "";
  isStored = false; // whether the browser has the link's progress, or else something newer
  count = Math.floor(Math.random() * 1e12); // a reply may reach several sessions, so ids differ
  undo = new Undo();
  changes = new Changes();
  leaveFor = null; // goes to another page, if this one has the window
  watchers = []; // each is told of every new state
  credentials = (_action) => ({}); // what a request says of this browser, for a room
  at = undefined; // where the page's room stands, if it has one

  constructor(parts) {
    Object.assign(this, parts);
  }

  /** Start a page afresh, with the action that loads its link. */
  begin(route, action, undo) {
    this.drop();
    Object.assign(this, { route, link: action.to, undo, isStored: "stored" in action });
    return this.enqueue({ action, isFirst: true, typed: new Map() });
  }

  open(line) {
    this.line = line;
    this.notices.started();
    this.next();
  }

  close() {
    this.line = null;
    this.rest();
  }

  /** Queue an action. A fault in it is shown in `form`, if it came from one. */
  async send(action, form) {
    if (!this.line && ["reach", "offers"].includes(action.do)) return {};
    return (this.lastAnswer = this.enqueue({ action, form, typed: drafts(this.app) }));
  }

  /** Queue an action ahead of all that are waiting. */
  interject(action) {
    return this.enqueue({ action, typed: drafts(this.app) }, 1);
  }

  /** Queue an action that follows the pointer. It takes the place of one that is still waiting. */
  chase(action) {
    const last = this.queue.at(-1);
    if (last?.action.do === action.do && (this.queue.length > 1 || !this.line)) last.action = action;
    else this.send(action);
    return this.lastAnswer;
  }

  /** The edits that have had no answer. */
  get unanswered() {
    const actions = this.queue.map(({ action }) => ({ at: this.at, ...action }));
    return actions.filter((action) => !QUERIES.includes(action.do));
  }

  /** Give up the request in hand, and those behind it, which counted on its result. */
  cancel() {
    const [first] = this.queue;
    if (!first) return;
    this.drop();
    this.line?.cancel();
    if (first.isFirst) {
      const why = "Your link was not opened, so this is the first example. Undo tries it again.";
      this.send({ do: "load", to: "" }).then(({ link }) => link && this.notices.problem(why));
    } else if (first.action.do === "load") this.send({ do: "show" });
    else this.next();
  }

  drop() {
    this.rest();
    this.count++;
    for (const { resolve } of this.queue.splice(0)) resolve({});
  }

  enqueue(entry, position = this.queue.length) {
    return new Promise((resolve) => {
      this.queue.splice(position, 0, { ...entry, resolve });
      if (this.queue.length === 1) this.next();
    });
  }

  next() {
    this.app.setAttribute("aria-busy", this.queue.length > 0);
    if (!this.queue.length || !this.line) return;
    let { action } = this.queue[0];
    if (action.do === "undo" || action.do === "redo") {
      action = { do: "restore", to: this.undo.target(action.do) };
      if (action.to === undefined) return this.finish({});
    }
    if (action.do === "collect") action = { ...action, draft: latestDraft() };
    const own = { link: this.link, id: String(++this.count), seen: this.changes.seen };
    const browser = { address: location.href.split("#")[0], ...this.credentials(action) };
    this.line.send({ ...action, ...this.look.screen, ...browser, ...own }, this.route);
    this.slow = setTimeout(() => this.notices.working(), SLOW);
  }

  rest() {
    clearTimeout(this.slow);
    this.notices.idle();
  }

  receive(reply) {
    if (reply.id !== String(this.count) || !this.queue.length) return;
    this.rest();
    const [entry] = this.queue;
    const { form } = entry;
    try {
      this.changes.complete(reply);
      if (reply.opens && this.leaveFor) {
        form?.reset();
        return this.leaveFor(reply.opens);
      }
      if (reply.html) this.advance(entry, reply);
      else if (reply.draft) keepDraft(this.app, reply.draft);
      if (reply.understood) this.notices.understood(reply.understood, form);
      // A dialog that was closed while it waited for its next page stays closed.
      if (reply.dialog && !form?.closest("dialog:not([open])")) this.notices.open(reply.dialog);
      if (reply.file)
        download(reply.file).catch(({ message }) => this.notices.problem(message, form));
      if (reply.problem) this.notices.problem(reply.problem, form, reply.pieces);
      if (reply.notice) this.notices.tell(reply.notice);
    } finally {
      this.finish(reply);
    }
  }

  /** Show a change that this session did not ask for. */
  follow({ isEdit, ...reply }) {
    this.advance({ action: {}, typed: new Map() }, { ...reply, isEdit: isEdit && !!this.link });
  }

  finish(reply) {
    this.queue.shift().resolve(reply);
    this.next();
  }

  advance({ action, form, typed, isFirst }, reply) {
    const isNewLink = action.do === "load" && !isFirst && reply.link !== this.link;
    if (action.do === "undo" || action.do === "redo") this.undo.step(action.do, this.link);
    else if ((reply.isEdit && !MERGES.includes(action.do)) || isNewLink) this.undo.record(this.link);
    if (action.do === "load") this.undo.arrive(reply.link);
    this.link = reply.link;
    this.at = reply.room?.at;
    for (const watch of this.watchers) watch(action, reply);
    if (action.do !== "show") this.notices.clear();
    // What was typed while this request waited is newer than its answer.
    const newer = [...drafts(this.app)].filter(([input, text]) => typed.get(input) !== text);
    this.show(reply);
    form?.closest("dialog")?.close();
    if (form && action.do !== "drop" && action.do !== "lift") form.reset();
    retype(newer);
  }
}
