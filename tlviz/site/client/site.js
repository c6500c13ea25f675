// Starts a page of the static site. One document serves every page, so Python starts only once.

import { isPlain } from "tlviz/address";
import { takeOver } from "tlviz/document";
import { hasNoOrigin, submitByScript, workerUrl } from "tlviz/frame";
import { wasReloaded } from "tlviz/look";
import { swapOpening } from "tlviz/opening";
import { Python } from "tlviz/python";
import { Store } from "tlviz/store";

const FOR_PLOTS = ["bokeh.js", "plots.json"];

export function start(site) {
  // A host serves this as a folder's index. Links have the same form as on a server.
  const path = location.pathname.replace(/\/+(index\.html)?$/, "");
  const url = new URL(location.href);
  url.pathname = site.isRoot ? `${path}/${site.routes[0]}` : path;
  if (location.protocol !== "file:") {
    const base = document.querySelector("base");
    try {
      history.replaceState(history.state, "", url);
      base.remove();
    } catch {
      base.href = url;
    }
  }
  takeOver((page, address) => connect(page, address, site, new URL(".", url).href), true);
}

async function connect(page, address, site, root) {
  if (location.protocol === "file:") {
    throw new Error("It must come from a web server. Run “python -m http.server” in its folder.");
  }
  if (!self.WebAssembly) {
    throw new Error(
      "WebAssembly is switched off in this browser, as by Lockdown Mode on an iPhone.",
    );
  }
  const store = new Store(site, root);
  if (top !== self) submitByScript(page.app);
  if (address) stayInDocument(page, address, store);
  store.isStale().then((isStale) => isStale && !wasReloaded() && location.reload());
  if (!hasNoOrigin) navigator.serviceWorker?.register(`${store.root}offline.js`).catch(() => {});

  let isFailed = false;
  const report = (part) => isFailed || page.notices.starting("Loading Python…", part);
  const fetched = async (names) => {
    const blobs = await Promise.all(names.map((name) => store.file(name, report))).catch(
      (error) => {
        isFailed = true;
        const remedy = hasNoOrigin
          ? `This frame may not fetch them. Open ${location.href} in a tab of its own, or add ` +
            "allow-same-origin to the frame's sandbox."
          : "Load the page again.";
        throw new Error(`Some of its files did not arrive (${error.message}). ${remedy}`);
      },
    );
    return Object.fromEntries(names.map((name, n) => [name, blobs[n]]));
  };
  const plots = fetched(FOR_PLOTS).then((files) => embed(page, files));
  const others = fetched(Object.keys(site.assets).filter((name) => !FOR_PLOTS.includes(name)));
  const python = others.then(async (files) => {
    new Python(page, store, await workerUrl(files["worker.js"]), files, plots).start();
  });
  await Promise.all([plots, python]);
  await store.keepPages().catch(() => {}); // the next visit tries again
}

async function embed({ embedPlots }, files) {
  const src = URL.createObjectURL(new Blob([files["bokeh.js"]], { type: "text/javascript" }));
  await new Promise((onload, onerror) =>
    document.head.append(Object.assign(document.createElement("script"), { src, onload, onerror })),
  );
  await embedPlots(JSON.parse(await files["plots.json"].text()));
}

/** Follow links to the other pages without loading a document. */
function stayInDocument(page, address, store) {
  const { app, session } = page;
  const pages = store.routes.map((route) => store.root + route);
  let latest;
  address.replace = (url) => {
    try {
      history.replaceState(null, "", url);
    } catch {
      return location.replace(url);
    }
    address.follow();
  };
  address.onPage = async (route) => {
    const own = (latest = !session.line && store.page(route));
    const html = await own;
    if (html && own === latest && !session.line) swapOpening(page, html);
  };
  app.addEventListener("click", (event) => {
    const way = event.target.closest("a[href]");
    if (!isPlain(event) || !pages.includes(way?.href.split("#")[0])) return;
    if (way.href === location.href) return event.preventDefault();
    try {
      history.pushState(null, "", way.href);
    } catch {
      return; // the browser then follows the link itself
    }
    event.preventDefault();
    address.follow().then(() => scrollTo(0, 0));
  });
}
