// Starts a page inside someone else's document, where Bokeh's `server_document` has put it.

import { Address } from "tlviz/address";
import { WindowLook } from "tlviz/look";
import { mount } from "tlviz/main";
import { keepProgress } from "tlviz/progress";
import { keepShelf } from "tlviz/shelf";
import { newApp } from "tlviz/shadow";
import { recover, Socket } from "tlviz/socket";
import { keepUnsent } from "tlviz/unsent";

export function render({ model, view, el }) {
  const page = mount(newApp(el, "app"), WindowLook);
  keepProgress(page);
  keepShelf(page);
  keepUnsent(page);
  new Address(page.app, page.session).arrive(model.route);
  new Socket(page, { model, view }, () => recover(page));
}
