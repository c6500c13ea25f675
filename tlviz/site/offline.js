// The service worker. It stands in for the host when a page cannot be had from there. The page
// itself fills the cache (client/store.js), and takes its other files from it.

const PATIENCE = 3000; // ms
const { scope } = registration;
const cacheName = `tlviz ${scope}`;
// Someone who tries the site on their own machine will later run other programs on that port.
const IS_LOCAL = /^((.+\.)?localhost|127(\.\d+){3}|\[::1\])$/.test(location.hostname);

addEventListener("install", () => skipWaiting());
addEventListener("fetch", (event) => {
  if (event.request.mode !== "navigate" || event.request.method !== "GET") return;
  if (IS_LOCAL) event.waitUntil(leaveIfReplaced());
  const path = new URL(event.request.url).pathname.slice(new URL(scope).pathname.length);
  const route = path.replace(/(^|\/)(index\.html)?$/, "");
  if (route === "" || ROUTES.includes(route)) event.respondWith(page(event.request, route));
});

async function page(request, route) {
  const fresh = fromHost(request, route);
  const kept = await caches.match(`${scope}${route || ROUTES[0]}/`, { cacheName });
  if (!kept) return fresh;
  const standIn = route ? kept : firstPage();
  if (IS_LOCAL) return fresh.catch(() => standIn);
  const late = new Promise((resolve) => setTimeout(resolve, PATIENCE));
  const answer = await Promise.race([fresh.catch(() => null), late]);
  return answer && answer.status < 500 ? answer : standIn;
}

// Safari 16.4 drops a link's fragment at a redirect that a service worker gives or passes on. So
// this asks for the folder that a host would redirect to, and `firstPage` redirects by script.
async function fromHost(request, route) {
  const url = new URL(request.url);
  if (route && !url.pathname.endsWith("/")) {
    const folder = await fetch(`${scope}${route}/${url.search}`, { cache: "no-cache", redirect: "manual" });
    if (folder.ok) return folder;
  }
  return fetch(new Request(request, { cache: "no-cache" }));
}

function firstPage() {
  const html = `<script>location.replace("${ROUTES[0]}" + location.search + location.hash)</script>`;
  return new Response(html, { headers: { "Content-Type": "text/html" } });
}

async function leaveIfReplaced() {
  const answer = await fetch(scope + MANIFEST, { cache: "no-store", redirect: "manual" }).catch(() => null);
  if (!answer || (await answer.json().catch(() => null))?.build) return;
  await Promise.all([registration.unregister(), caches.delete(cacheName)]);
}
