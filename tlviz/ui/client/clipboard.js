// Copies LaTeX that Python has yet to write.

/**
 * Put the text of a reply on the clipboard. Call this during the press, as Safari demands.
 * @param {Promise<{copy?: string}>} reply
 * @param {HTMLElement} place which is not inert, and shows the text if the browser refuses it
 */
export async function copyReply(reply, place) {
  const text = reply.then(({ copy }) => copy ?? Promise.reject());
  try {
    const blob = text.then((own) => new Blob([own], { type: "text/plain" }));
    blob.catch(() => {}); // the reply's own message says why
    await navigator.clipboard.write([new ClipboardItem({ "text/plain": blob })]);
  } catch {
    // A page on a plain http address, as in a classroom, has only the older way.
    await text.then((own) => copySelected(own, place)).catch(() => {});
  }
}

/**
 * @param {string} text
 * @param {HTMLElement} place
 */
function copySelected(text, place) {
  const { activeElement } = /** @type {Document} */ (place.getRootNode());
  const area = Object.assign(document.createElement("textarea"), { value: text, readOnly: true, ariaLabel: "LaTeX" });
  place.prepend(area);
  area.focus();
  area.select();
  if (document.execCommand("copy")) {
    area.remove();
    /** @type {HTMLElement | null} */ (activeElement)?.focus({ preventScroll: true });
  } else place.querySelector("span")?.replaceChildren("This browser did not copy it. Press Ctrl+C.");
}
