// Puts back what changes.py has left out of a reply.

const WITH_PATHS = ["areas", "lines"];

export class Changes {
  seen = ""; // the id of the last reply with scenes
  canvases = {};

  complete({ id, canvases }) {
    if (!canvases) return;
    for (const [plot, { frames }] of Object.entries(canvases)) {
      const [scene, earlier] = [frames.at(-1), this.canvases[plot]?.frames.at(-1)];
      for (const name of Object.keys(scene).filter((name) => Array.isArray(scene[name]))) {
        const [before, hasPaths] = [earlier?.[name], WITH_PATHS.includes(name)];
        scene[name] = scene[name].map((shape) => {
          if (typeof shape === "number") return before[shape];
          if (hasPaths && typeof shape[0] === "number") shape[0] = before[shape[0]][0];
          return shape;
        });
      }
    }
    Object.assign(this, { seen: id, canvases });
  }
}
