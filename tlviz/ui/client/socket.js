// The line to a server, through the Panel component.

const PATIENCE = 20000; // ms without a word, after which the connection counts as lost
const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
let isRecovering = false;

export class Socket {
  /** `lose` is called if the connection breaks. */
  constructor({ session, notices, attach }, { model, view }, lose) {
    Object.assign(this, { model, session, notices, lose });
    model.get_child("plots"); // which tells Panel to render them
    attach(view.model.data.plots.map((plot) => view.get_child_view(plot)));
    model.on("msg:custom", (text) => this.receive(JSON.parse(text)));
    if (lose) view.model.document.on_event("connection_lost", lose);
    session.open(this);
  }

  receive(message) {
    if ("ahead" in message) {
      if (this.session.queue.length) this.wait();
      this.notices.behind(message.ahead, message.progress);
    } else if ("changed" in message) this.session.chase({ do: "show" });
    else {
      if (message.id === this.id) clearTimeout(this.timer);
      this.session.receive(message);
    }
  }

  send(request) {
    this.id = request.id;
    this.model.send_msg(request);
    this.wait();
  }

  cancel() {
    clearTimeout(this.timer);
    this.model.send_msg("cancel");
  }

  wait() {
    clearTimeout(this.timer);
    if (this.lose) this.timer = setTimeout(() => this.giveUp(), PATIENCE);
  }

  giveUp() {
    // The request itself may be what the server cannot answer, so it gets just one more try.
    // An answer to a room is little work, and must arrive.
    const { action } = this.session.queue[0];
    if ("retried" in action && action.do !== "send") this.session.queue.shift();
    action.retried = "";
    this.lose();
  }
}

export async function isServerUp() {
  const signal = AbortSignal.timeout(5000);
  const reply = await fetch("liveness", { cache: "no-store", signal }).catch(() => null);
  // A proxy answers 5xx for a server that is down. Plain `panel serve` answers 404 when up.
  return !!reply && reply.status < 500;
}

/** Say that the connection is lost, and load the page again when the server is back. */
export async function recover({ session, notices }) {
  if (isRecovering) return;
  isRecovering = true;
  session.close();
  // Leaving the page also closes the socket, and that deserves no alarm.
  await sleep(300);
  notices.offline("The connection is lost. Your work is safe: this page will come back by itself.");
  // The pause varies, so that a whole class does not come back in the same instant.
  while (!(await isServerUp())) await sleep(700 + 1300 * Math.random());
  location.reload();
}
