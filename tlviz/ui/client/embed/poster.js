// The poster that `ui/poster.py` packs into a figure's link. Anyone can write a link, so its
// texts are set as text, and its pictures are images, which can neither run nor fetch anything.

/** @typedef {{text: string, ink?: string, isMath?: boolean}} Text */
/** @typedef {{title: string, width: number, height: number, shapes: string, caption?: string, coefficient?: string[]}} Picture */
/** @typedef {{texts?: Text[], pictures?: Picture[]}} Row */

const MOST_BYTES = 400000;
const MOST_PARTS = 1000; // rows, texts and pictures

/** @param {string} text */
function crc32(text) {
  let crc = ~0;
  for (const byte of new TextEncoder().encode(text)) {
    crc ^= byte;
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  }
  return ~crc >>> 0;
}

/** @param {string} code */
async function inflated(code) {
  const bytes = Uint8Array.from(atob(code.replaceAll("-", "+").replaceAll("_", "/")), (c) => c.charCodeAt(0));
  let size = 0;
  const bounded = new TransformStream({
    transform(chunk, stream) {
      if ((size += chunk.length) > MOST_BYTES) throw new RangeError("The poster is too large.");
      stream.enqueue(chunk);
    },
  });
  // A browser inflates all of a chunk at once, so the chunks must be small.
  const packed = new ReadableStream({
    start(stream) {
      for (let at = 0; at < bytes.length; at += 1024) stream.enqueue(bytes.slice(at, at + 1024));
      stream.close();
    },
  });
  return new Response(packed.pipeThrough(new DecompressionStream("deflate")).pipeThrough(bounded)).json();
}

/**
 * @param {string} tag
 * @param {string} className
 * @param {(Node | string)[]} children
 */
function element(tag, className, ...children) {
  const made = Object.assign(document.createElement(tag), { className });
  made.append(...children);
  return made;
}

/** @param {Text} piece */
function textElement({ text, ink, isMath }) {
  const span = element("span", isMath ? "math" : "", `${text}`);
  if (ink && /^[a-z]+$/.test(ink)) span.style.color = `var(--${ink})`;
  return span;
}

/** An image sees nothing of the page, so it needs its own copy of the font and of the inks that it uses. */
class Images {
  /** @param {HTMLElement} app */
  constructor(app) {
    this.theme = getComputedStyle(app);
    this.font = /@font-face{font-family:'tlviz Math'[^}]*}/.exec(document.head.textContent ?? "")?.[0];
  }

  /** @param {Picture} picture */
  of({ title, width, height, shapes, caption, coefficient }) {
    const inked = shapes.replace(/var\((--[a-z-]+)\)/g, (_, name) => this.theme.getPropertyValue(name));
    const svg =
      `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${+width} ${+height}" font-family="'tlviz Math',serif" ` +
      `text-anchor="middle" stroke-linejoin="round"><style>${shapes.includes("<text") ? this.font : ""}</style>${inked}</svg>`;
    const image = Object.assign(new Image(), { alt: title, src: `data:image/svg+xml,${encodeURIComponent(svg)}` });
    image.style.cssText = `--width: ${+width}; --height: ${+height}`;
    if (caption) return element("figure", "", element("figcaption", "", `${caption}`), image);
    if (!coefficient) return image;
    const [sign = "", ...parts] = coefficient.map((text) => `${text} `);
    const fraction = element("span", "fraction", ...parts.map((part) => element("span", "", part)));
    return element("span", "term", element("span", "math", sign, parts.length ? fraction : ""), image);
  }
}

/**
 * The rows of a poster as elements, or none if it is damaged or was made for another address.
 * @param {HTMLElement} app
 * @param {string} code
 * @param {string} address the page's route and link
 */
export async function posterRows(app, code, address) {
  try {
    /** @type {{checksum: number, rows: Row[]}} */
    const { checksum, rows } = await inflated(code);
    if (checksum !== crc32(decodeURIComponent(address))) return [];
    if (rows.flatMap((row) => [row, row.texts, row.pictures].flat()).length > MOST_PARTS) return [];
    const images = new Images(app);
    return rows.map(({ texts = [], pictures }) =>
      pictures
        ? element("div", "pictures", ...pictures.map((picture) => images.of(picture)))
        : element("p", texts.some(({ text, isMath }) => !isMath && /[a-z]{3}/.test(text)) ? "line" : "line equation", ...texts.map(textElement)),
    );
  } catch {
    return [];
  }
}
