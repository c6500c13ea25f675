// Hand-ins that are dropped on the Class page, or chosen there.

/** @typedef {[name: string, file: File]} Named */

/** @param {File} file @returns {Promise<string>} */
const base64 = (file) =>
  new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.addEventListener("load", () => resolve(String(reader.result).split(",")[1] ?? ""));
    reader.addEventListener("error", () => reject(new Error(`“${file.name}” cannot be read.`)));
    reader.readAsDataURL(file);
  });

/** @param {FileSystemEntry} entry @returns {Promise<Named[]>} */
async function filesIn(entry) {
  if (entry.isFile) {
    const file = await new Promise((done, fail) => /** @type {FileSystemFileEntry} */ (entry).file(done, fail));
    return [[entry.fullPath.slice(1), file]];
  }
  const reader = /** @type {FileSystemDirectoryEntry} */ (entry).createReader();
  const entries = [];
  for (;;) {
    /** @type {FileSystemEntry[]} */
    const more = await new Promise((done, fail) => reader.readEntries(done, fail));
    if (!more.length) return (await Promise.all(entries.map(filesIn))).flat();
    entries.push(...more);
  }
}

/** A drop's items last only as long as its event. @param {DataTransfer} transfer */
function dropped(transfer) {
  const entries = [...transfer.items].map((item) => item.webkitGetAsEntry()).filter((entry) => !!entry);
  const hasFolder = entries.some((entry) => entry.isDirectory);
  return hasFolder ? Promise.all(entries.map(filesIn)).then((lists) => lists.flat()) : named(transfer.files);
}

/** @param {FileList} files @returns {Named[]} */
const named = (files) => [...files].map((file) => [file.name, file]);

/**
 * @param {{
 *   app: HTMLElement,
 *   session: import("tlviz/session").Session,
 *   notices: import("tlviz/notices").Notices,
 * }} parts
 */
export function takeDroppedFiles({ app, session, notices }) {
  /** @returns {HTMLInputElement | null} */
  const chooser = () => app.querySelector(".choosing input");

  /** A file for which there is no room goes without its bytes, so that it is named. @param {Named[] | Promise<Named[]>} found */
  async function send(found) {
    let room = Number(chooser()?.dataset.most);
    try {
      const files = [];
      for (const [name, file] of await found) {
        const fits = file.size <= room;
        if (fits) room -= file.size;
        files.push([name, fits ? await base64(file) : null]);
      }
      if (files.length) session.send({ do: "files", files: JSON.stringify(files) });
    } catch (error) {
      notices.problem(/** @type {Error} */ (error).message);
    }
  }

  app.addEventListener("change", ({ target }) => {
    const input = chooser();
    if (target !== input || !input?.files) return;
    send(named(input.files));
    input.value = "";
  });
  app.addEventListener("dragover", (event) => {
    if (!chooser() || !event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    app.classList.add("dragging");
  });
  app.addEventListener("dragleave", () => app.classList.remove("dragging"));
  app.addEventListener("drop", (event) => {
    app.classList.remove("dragging");
    if (!chooser() || !event.dataTransfer?.files.length) return;
    event.preventDefault();
    send(dropped(event.dataTransfer));
  });
}
