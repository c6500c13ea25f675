// Takes over a prerendered document (templates/document.html), from a server or the static site.

import { Address } from "tlviz/address";
import { WindowLook } from "tlviz/look";
import { mount } from "tlviz/main";
import { useOpening } from "tlviz/opening";
import { keepProgress } from "tlviz/progress";
import { keepShelf } from "tlviz/shelf";
import { keepUnsent } from "tlviz/unsent";

/** `connect` is given the page, and finds it a line to Python and its plots. */
export async function takeOver(connect) {
  const app = document.querySelector(".app");
  if ("old" in app.dataset) return;
  const page = mount(app, WindowLook);
  keepProgress(page);
  keepShelf(page);
  keepUnsent(page);
  const address = new Address(app, page.session);
  address.arrive(app.dataset.route);
  useOpening(page, document);
  try {
    await connect(page, address);
  } catch (error) {
    page.notices.offline(`tlviz could not start. ${error.message}`);
  }
}
