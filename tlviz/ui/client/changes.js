// Puts back the shapes that changes.py has left out of a reply.

export class Changes {
  seen = ""; // the id of the last reply with scenes
  canvases = {};

  complete({ id, canvases }) {
    if (!canvases) return;
    for (const [name, { frames }] of Object.entries(canvases)) {
      const [scene, before] = [frames.at(-1), this.canvases[name]?.frames.at(-1)];
      for (const [kind, shapes] of Object.entries(scene)) {
        if (!Array.isArray(shapes)) continue;
        scene[kind] = shapes.map((shape) => (Array.isArray(shape) ? shape : before[kind][shape]));
      }
    }
    Object.assign(this, { seen: id, canvases });
  }
}
