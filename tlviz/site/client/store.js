// The site's files, from the browser's cache or else from the host.

export class Store {
  constructor(site, root) {
    Object.assign(this, site, { root });
    // There is none on plain http, in some private windows or in a sandbox. The site then works only online.
    this.cache = new Promise((resolve) => resolve(caches.open(`tlviz ${root}`))).catch(() => null);
    this.arrived = {};
  }

  async get(path) {
    const response = await (await this.cache)?.match(this.root + path).catch(() => null);
    return response?.blob().catch(() => null);
  }

  /** Says whether it was kept. The disk may be full. */
  async put(path, blob) {
    const kept = (await this.cache)?.put(this.root + path, new Response(blob));
    return !!(await kept?.then(
      () => true,
      () => false,
    ));
  }

  /** One file, unpacked. `report` is told what part of all the files has arrived. */
  async file(name, report) {
    const { path, size } = this.assets[name];
    const kept = await this.get(path);
    this.arrived[name] = kept ? size : 0;
    if (kept) return kept;
    const packed = await downloaded(this.root + path, (count) => {
      this.arrived[name] += count;
      const sum = (numbers) => numbers.reduce((a, b) => a + b);
      report(sum(Object.values(this.arrived)) / sum(Object.values(this.assets).map((a) => a.size)));
    });
    const fresh = await unpacked(packed); // which also checks it, before it is kept
    if (!(await this.put(path, fresh))) this.isPartial = true;
    return fresh;
  }

  /** Keep a quicker form of a file in its place. */
  improve(name, blob) {
    return this.put(this.assets[name].path, blob);
  }

  /** A page's HTML in this build, or null if it cannot be had. */
  async page(route) {
    const own = async (source) => {
      const html = await (await source)?.text();
      return html?.includes(this.build) ? html : null;
    };
    const fetched = () => fetch(`${this.root}${route}/`, { cache: "no-cache" });
    return (await own(this.get(`${route}/`))) ?? own(fetched()).catch(() => null);
  }

  /** Once every file is kept, keep this build's pages too, and forget all other builds. */
  async keepPages() {
    const cache = await this.cache;
    const mark = `pages-${this.build}`;
    if (!cache || this.isPartial || (await this.get(mark))) return;
    const paths = this.routes.map((route) => `${route}/`);
    const pages = await Promise.all(this.routes.map((route) => this.page(route)));
    if (!pages.every(Boolean)) return;
    const blobs = pages.map((html) => new Blob([html], { type: "text/html" }));
    if (!(await Promise.all(paths.map((path, n) => this.put(path, blobs[n])))).every(Boolean))
      return;
    const own = [...paths, ...Object.values(this.assets).map(({ path }) => path)];
    for (const { url } of await cache.keys()) {
      if (!own.includes(url.slice(this.root.length))) await cache.delete(url);
    }
    await this.put(mark, "");
  }

  /** Whether the host has another build than this page's, which then came from some cache. */
  async isStale() {
    const manifest = fetch(this.root + this.manifest, { cache: "no-store" }).then((r) => r.json());
    return manifest.then(
      ({ build }) => build !== this.build,
      () => false,
    );
  }
}

const unpacked = (blob) =>
  new Response(blob.stream().pipeThrough(new DecompressionStream("gzip"))).blob();

async function downloaded(url, count) {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`${new URL(url).pathname}: error ${response.status}`);
  const [reader, chunks] = [response.body.getReader(), []];
  for (let part; !(part = await reader.read()).done; count(part.value.length))
    chunks.push(part.value);
  return new Blob(chunks);
}
