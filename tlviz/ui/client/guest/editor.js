// One view of editor.py's component. Python holds the state, and every view of it is told of changes.

import { HostLook } from "tlviz/host";
import { mount } from "tlviz/main";
import { newApp } from "tlviz/shadow";
import { Socket } from "tlviz/socket";
import { Undo } from "tlviz/undo";

const lines = new WeakMap(); // by view, which Bokeh may render again
const undos = new Map(); // by editor, for when a view is removed and another takes its place

export function render({ model, view, el }) {
  if (!lines.has(view)) lines.set(view, start(model, view, el));
  const line = lines.get(view);
  const { app, look } = line.session;
  el.append(app);
  const follow = () => {
    const isTall = /both|height/.test(model.sizing_mode) || model.height || model.max_height;
    app.classList.toggle("fitted", !!isTall);
    app.style.maxHeight = model.max_height ? `${model.max_height}px` : "";
    app.querySelector(".label").textContent = model.label;
    Object.assign(app, { role: "group", ariaLabel: model.label || "Diagram editor" });
  };
  follow();
  model.on(["height", "max_height", "sizing_mode", "label"], follow);
  model.on("after_render", () => queueMicrotask(look.repaint));
  model.on("remove", () => {
    clearInterval(look.timer);
    undos.set(line.editor, line.session.undo);
  });
}

function start(model, view, el) {
  const page = mount(newApp(el, "app embedded"), HostLook);
  page.app.insertAdjacentHTML("afterbegin", '<p class="label"></p>');
  page.notices.waiting = "Waiting for Python. In a notebook, it must have run this cell.";
  page.session.send({ do: "show" });
  return new Follower(page, { model, view });
}

class Follower extends Socket {
  receive({ editor, version, screen, ...reply }) {
    const { session } = this;
    const isNews = version !== this.version;
    if (!this.editor) {
      session.undo = undos.get(editor) ?? new Undo();
      undos.delete((this.editor = editor));
    }
    if (reply.html) this.version = version;
    if (reply.id === this.id) return super.receive(reply);
    if (!reply.html || !isNews) return;
    session.follow(reply);
    // The picture was made for the view that last asked, which may have another width.
    if (`${screen}` !== `${Object.keys(session.look.screen)}`) session.send({ do: "show" });
  }
}
