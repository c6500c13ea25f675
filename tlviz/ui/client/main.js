// Puts the page together. Python decides everything mathematical; this side handles pointers,
// keys, highlighting and tweening.

import { Anchor } from "tlviz/anchor";
import { attachControls } from "tlviz/controls";
import { Drawing } from "tlviz/drawing";
import { fitTexts } from "tlviz/fit";
import { Lights } from "tlviz/lights";
import { keepFocus, morph } from "tlviz/morph";
import { Motion } from "tlviz/motion";
import { Notices } from "tlviz/notices";
import { guardRepeats } from "tlviz/repeats";
import { Session } from "tlviz/session";
import { Stage } from "tlviz/stage";

/** Bring templates/shell.html to life. It takes edits at once, and keeps them until Python answers. */
export function mount(app, Look) {
  guardRepeats(app);
  const page = app.querySelector(".page");
  const parked = app.querySelector(".parked");
  const stages = [];
  const repaint = () => stages.forEach((stage) => stage.paint());
  const look = new Look(app, repaint, (name = "show") => session.send({ do: name }));
  stages.push(new Stage("diagram", look), new Stage("heap", look));
  parked.append(...stages.map((stage) => stage.element));
  const notices = new Notices(app);
  const lights = new Lights(app, stages, look);
  const motion = new Motion(app);
  const anchor = new Anchor(app);

  const show = ({ html, canvases }) => {
    const refocus = keepFocus(app);
    const rescroll = anchor.hold();
    if (app.matches(".elsewhere")) app.querySelectorAll(".still").forEach((svg) => svg.remove());
    app.classList.remove("elsewhere", "veiled");
    // A menu keeps its own attributes, so it would stay as `fade` left it.
    if (html) page.querySelectorAll("[data-live][inert]").forEach((menu) => (menu.inert = false));
    if (html) morph(page, html);
    fitTexts(app);
    for (const stage of stages) {
      const home = page.querySelector(`[data-plot="${stage.name}"] > .canvas`) ?? parked;
      if (stage.element.parentNode !== home) home.append(stage.element);
      motion.show(stage, canvases[stage.name]);
    }
    lights.clear();
    drawing.refresh();
    session.undo.mark(app);
    rescroll();
    refocus();
  };

  // The full screen comes after Present has begun, and so may the fonts.
  new ResizeObserver(() => requestAnimationFrame(() => fitTexts(app))).observe(app);
  document.fonts.ready.then(() => fitTexts(app));

  const attach = (plotViews) => {
    for (const view of plotViews) stages.find(({ name }) => name === view.model.name).attach(view);
  };

  const embedPlots = async (plots) => {
    const [views] = await Bokeh.embed.embed_items({ plots }, [{ docid: "plots", elementid: parked }]);
    attach(views.roots.filter((view) => view.model.renderers));
  };

  const session = new Session({ app, look, notices, show });
  const drawing = new Drawing(stages[0], session, lights, notices);
  attachControls({ app, session, look, motion, notices });
  return { app, parked, session, look, notices, show, attach, embedPlots };
}
