// For a site in a sandboxed frame, as on a course's page.

/** Without `allow-same-origin`, a frame has no storage, and even its own host is foreign to it. */
export const hasNoOrigin = self.origin === "null";

/**
 * Without `allow-forms`, a browser fires no submit event, so Enter, Check and menus would do nothing.
 * Our forms go nowhere, and need only that event.
 * @param {HTMLElement} app
 */
export function submitByScript(app) {
  HTMLFormElement.prototype.requestSubmit = function (submitter) {
    if (!this.noValidate && !this.reportValidity()) return;
    this.dispatchEvent(new SubmitEvent("submit", { bubbles: true, cancelable: true, submitter }));
  };
  /**
   * @param {Event} cause
   * @param {HTMLFormElement} form
   * @param {HTMLElement | null} submitter
   */
  const submit = (cause, form, submitter) => {
    if (cause.defaultPrevented) return;
    cause.preventDefault();
    form.requestSubmit(submitter);
  };
  app.addEventListener("click", (event) => {
    const button = event.target instanceof Element ? event.target.closest("button") : null;
    if (button?.form && button.type === "submit") submit(event, button.form, button);
  });
  app.addEventListener("keypress", (event) => {
    const form = event.target instanceof HTMLInputElement && event.target.form;
    if (event.key !== "Enter" || !form) return;
    // In a form with a submit button, the browser itself turns Enter into a click on that.
    const hasButton = [...form.querySelectorAll("button")].some(({ type }) => type === "submit");
    if (!hasButton) submit(event, form, null);
  });
}

/**
 * An address for a worker's script. With no origin, Chromium starts no module from a blob.
 * @param {Blob} script
 */
export async function workerUrl(script) {
  if (hasNoOrigin) return `data:text/javascript,${encodeURIComponent(await script.text())}`;
  return URL.createObjectURL(new Blob([script], { type: "text/javascript" }));
}
