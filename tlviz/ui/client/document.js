// Takes over a prerendered document (templates/document.html), from a server or the static site.

import { Address } from "tlviz/address";
import { takeDroppedFiles } from "tlviz/dropping";
import { EmbedLook, Figure } from "tlviz/embed";
import { WindowLook } from "tlviz/look";
import { mount } from "tlviz/main";
import { useOpening } from "tlviz/opening";
import { keepProgress } from "tlviz/progress";
import { keepRoom } from "tlviz/room";
import { keepShelf } from "tlviz/shelf";
import { keepUnsent } from "tlviz/unsent";

/** `connect` is given the page, and finds it a line to Python and its plots. If that `isCostly`, a figure always waits for a touch. */
export async function takeOver(connect, isCostly = false) {
  const app = document.querySelector(".app");
  if ("old" in app.dataset) return;
  const isFigure = app.matches(".embed");
  const page = mount(app, isFigure ? EmbedLook : WindowLook);
  const address = isFigure ? null : takeWindow(page);
  if (isFigure) await new Figure(page).wait(isCostly);
  try {
    await connect(page, address);
  } catch (error) {
    page.notices.offline(`tlviz could not start. ${error.message}`);
  }
}

/** A page that is not a figure has the address, the history and the browser's storage. */
function takeWindow(page) {
  keepProgress(page);
  keepShelf(page);
  keepUnsent(page);
  const address = new Address(page.app, page.session);
  keepRoom(page, address);
  takeDroppedFiles(page);
  address.arrive(page.app.dataset.route);
  useOpening(page, document);
  return address;
}
