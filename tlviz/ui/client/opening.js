// A prerendered page (templates/document.html), which stands in until Python has answered.

/** Make the page on show usable, if it is what the session is opening. `source` is its document. */
export function useOpening({ app, session, look, show }, source) {
  const own = JSON.parse(source.querySelector(".app").dataset.own);
  const isOwn = own.includes(session.link) && !look.isPresenting && !look.screen.letter;
  if (!isOwn || session.unanswered.length) return fade(app, ".field");
  app.classList.remove("elsewhere");
  show(JSON.parse(source.getElementById("opening").textContent)[app.dataset.screen]);
}

/** Put another document's page in place of this one. */
export function swapOpening(page, html) {
  const { app, parked } = page;
  const source = new DOMParser().parseFromString(html, "text/html");
  const part = source.querySelector(app.dataset.screen === "narrow" ? ".app > template" : ".page");
  parked.append(...app.querySelectorAll(".plot"));
  app.querySelector(".page").innerHTML = part.innerHTML;
  useOpening(page, source);
}

/** What is on show is not what the address names, so its controls would act on the wrong work. */
export function fade(app, spared) {
  app.classList.add("elsewhere");
  app.classList.toggle("veiled", app.matches(".presenting") || /[#&](step|hide)=/.test(location.hash));
  for (const part of app.querySelectorAll("main > :not(.toolbar), .toolbar > *")) {
    part.inert = !spared || !part.matches(spared);
  }
}
