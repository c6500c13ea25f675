// Starts a page that a server has sent.

import { takeOver } from "tlviz/document";
import { wasReloaded } from "tlviz/look";
import { isServerUp, recover, Socket } from "tlviz/socket";

const TOKEN_LIFE = 240000; // ms. Bokeh allows 5 minutes.

export const start = (item, plots) => takeOver((page) => connect(page, item, plots));

async function connect(page, item, plots) {
  if (self.origin === "null") {
    throw new Error(
      `This frame may not reach the server. Open ${location.href} in a tab of its own, or add ` +
        "allow-same-origin to the frame's sandbox.",
    );
  }
  // A figure connects when it is touched, which may be long after it came.
  if (Date.now() - performance.timeOrigin > TOKEN_LIFE) return location.reload();
  const lose = () => recover(page);
  addEventListener("tlviz", ({ detail }) => new Socket(page, detail, lose), { once: true });
  // A page that Back restores from the browser's memory has a dead socket, and is not told so.
  addEventListener("pageshow", ({ persisted }) => persisted && location.reload());

  if (document.readyState === "loading") {
    await new Promise((done) => addEventListener("DOMContentLoaded", done));
  }
  if (!window.Bokeh?.Panel || !window.importShim) {
    if (!(await isServerUp())) return lose();
    throw new Error("Some of its scripts did not arrive. Load the page again.");
  }
  await page.embedPlots(plots);
  // Bokeh reports a socket that did not open only by returning nothing.
  const [views] = await Bokeh.embed.embed_items({}, [{ ...item, elementid: page.parked }]);
  if (views) return;
  if (!(await isServerUp())) return lose();
  // Back may have taken this document from the cache, with a token that has expired.
  if (!wasReloaded()) return location.reload();
  throw new Error(
    `The server refused a websocket from ${location.host}. Whoever runs it can allow that with ` +
      `--allow-websocket-origin ${location.host}. ` +
      "If it is allowed, a proxy or this network blocks websockets.",
  );
}
