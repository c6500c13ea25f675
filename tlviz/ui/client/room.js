// What a browser adds to a room: the lecturer's secret, a student's token, and the wait for a Send.

import { drafts } from "tlviz/drafts";
import { lastingMemory } from "tlviz/memory";

const PULSE = 30000; // ms between looks at a quiet room. A connection can die without a word.

/** It names nobody, and lets a second answer take the place of the first. */
function studentToken() {
  if (!lastingMemory.get("student")) {
    const bytes = [...crypto.getRandomValues(new Uint8Array(16))];
    lastingMemory.set("student", bytes.map((byte) => byte.toString(16).padStart(2, "0")).join(""));
  }
  return lastingMemory.get("student");
}

/**
 * @param {{app: HTMLElement, session: import("tlviz/session").Session}} parts
 * @param {import("tlviz/address").Address} address
 */
export function keepRoom({ app, session }, address) {
  const isStudent = app.dataset.route === "join";

  // The lecturer's next question goes to the same room, from any page or tab.
  session.credentials = (/** @type {{do: string}} */ action) => {
    if (isStudent) return { student: studentToken() };
    return action.do === "ask" ? { secret: lastingMemory.get("room") ?? "" } : {};
  };
  session.watchers.push((/** @type {{do: string}} */ action, /** @type {{room?: {secret?: string}}} */ { room }) => {
    if (room?.secret && action.do !== "show") lastingMemory.set("room", room.secret);
    if (action.do !== "show") app.classList.remove("retyping");
  });

  const look = () => session.at && session.line && !session.queue.length && session.send({ do: "show" });
  setInterval(look, PULSE);
  addEventListener("online", look);
  // A phone may discard a hidden tab without warning, and a Send that is waiting must outlast that.
  document.addEventListener("visibilitychange", () => (document.hidden ? session.at && address.remember() : look()));

  if (!isStudent) return;
  app.addEventListener("input", () => app.classList.add("retyping"));
  // A slide's field has its own button, but what is typed there is part of the answer.
  /** @param {Event} event */
  const enterFields = ({ target }) => {
    if (!(target instanceof HTMLElement) || target.dataset.do !== "send") return;
    for (const field of drafts(app).keys()) if (field.form !== target) field.form?.requestSubmit();
  };
  addEventListener("submit", enterFields, true);
  // The controls have queued the Send by the time that its event gets here.
  addEventListener("submit", async () => {
    const isWaiting = () => session.queue.some(({ action }) => action.do === "send");
    app.classList.toggle("sending", isWaiting());
    await session.lastAnswer;
    app.classList.toggle("sending", isWaiting());
    app.querySelector(".receipt")?.scrollIntoView({ block: "nearest" });
  });
}
