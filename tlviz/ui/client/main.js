// Puts the page together. The server decides everything mathematical; this side handles pointers,
// keys, highlighting and tweening.

import { attachControls } from "tlviz/controls";
import { Drawing } from "tlviz/drawing";
import { Lights } from "tlviz/lights";
import { Look } from "tlviz/look";
import { keepFocus, morph } from "tlviz/morph";
import { Motion } from "tlviz/motion";
import { Notices } from "tlviz/notices";
import { Session } from "tlviz/session";
import { Stage } from "tlviz/stage";

export function render({ model, view, el }) {
  const app = document.createElement("div");
  Object.assign(app, { className: "app", tabIndex: -1 });
  app.innerHTML = `
    <div class="page"></div>
    <div class="parked" inert></div>
    <dialog aria-labelledby="dialog-title"></dialog>
    <p class="tip" aria-hidden="true" hidden></p>
    <div class="notices">
      <p class="offline" role="alert"></p><p class="problem" role="alert"></p>
    </div>
    <p class="spoken" role="status"></p>`;
  el.append(app);
  const page = app.querySelector(".page");
  const isEmbedded = model.opening !== null;
  app.classList.toggle("embedded", isEmbedded);

  model.get_child("plots"); // which tells Panel to render them
  const repaint = () => stages.forEach((stage) => stage.paint());
  const look = new Look(app, model.fonts, repaint, () => session.send({ do: "show-again" }));
  const stages = view.model.data.plots.map((plot) => new Stage(view.get_child_view(plot), look));
  const parked = app.querySelector(".parked");
  parked.append(...stages.map((stage) => stage.element));
  const notices = new Notices(app);
  const lights = new Lights(app, stages);
  const motion = new Motion(app);

  const show = ({ html, canvases }) => {
    const refocus = keepFocus(app);
    morph(page, html);
    for (const stage of stages) {
      const home = page.querySelector(`[data-plot="${stage.name}"] > .canvas`) ?? parked;
      if (stage.element.parentNode !== home) home.append(stage.element);
      motion.show(stage, canvases[stage.name]);
    }
    lights.clear();
    drawing?.refresh();
    refocus();
  };

  const session = new Session({ model, document: view.model.document, app, look, notices, show });
  const canvas = stages.find((stage) => stage.name === "diagram");
  const drawing = canvas && new Drawing(canvas, session, lights, notices);
  attachControls({ app, session, look, motion, notices });
  session.start(isEmbedded ? model.opening : null);
}
