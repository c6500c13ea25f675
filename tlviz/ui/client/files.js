// Files in and out, and the clipboard.

export async function download({ name, data, zoom }) {
  const bytes = Uint8Array.from(atob(data), (character) => character.charCodeAt(0));
  const link = document.createElement("a");
  link.href = URL.createObjectURL(zoom ? await rasterized(bytes, zoom) : new Blob([bytes]));
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60000);
}

async function rasterized(svg, zoom) {
  const image = new Image();
  image.src = URL.createObjectURL(new Blob([svg], { type: "image/svg+xml" }));
  await image.decode();
  const [width, height] = [image.width, image.height].map((own) => Math.round(own * zoom));
  const canvas = Object.assign(document.createElement("canvas"), { width, height });
  canvas.getContext("2d").drawImage(image, 0, 0, width, height);
  URL.revokeObjectURL(image.src);
  const png = await new Promise((done) => canvas.toBlob(done));
  if (!png) throw new Error("This browser cannot make so large a PNG. Save it as SVG.");
  return png;
}

/** Ask for a file, and pass on its bytes in base 64: at most one more than the server allows. */
export function choose(most, take) {
  const input = document.createElement("input");
  input.type = "file";
  input.addEventListener("change", () => {
    const reader = new FileReader();
    reader.addEventListener("load", () => take(reader.result.split(",")[1] ?? ""));
    reader.readAsDataURL(input.files[0].slice(0, most + 1));
  });
  input.click();
}

export async function copy(button) {
  const input = button.parentNode.querySelector("input, textarea");
  input.select();
  // A page on a plain http address, as in a classroom, has only the older way.
  const isCopied = await (navigator.clipboard?.writeText(input.value) ?? Promise.reject()).then(
    () => true,
    () => document.execCommand("copy"),
  );
  button.textContent = isCopied ? "Copied" : "Press Ctrl+C";
  setTimeout(() => (button.textContent = "Copy"), 2000);
}
