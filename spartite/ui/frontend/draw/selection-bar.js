/** The small toolbar that floats beside the selected class or edge. */

import { button, html, set } from "../dom.js";
import { hasEdge } from "./drawing.js";
import { nameField } from "./fields.js";
import { pointOn } from "./geometry.js";

const GAP = 10;

export class SelectionBar {
  /** @type {number | null} */
  #renamed = null;
  #placedFor = "";

  /** @param {import("./canvas.js").Canvas} canvas */
  constructor(canvas) {
    const { editor } = (this.canvas = canvas);
    const index = () => editor.selectedClass;
    const backToCanvas = () => canvas.element.focus({ preventScroll: true });
    this.name = nameField(editor, () => this.#renamed, backToCanvas);
    set(this.name.element, { "aria-label": "New name" });
    this.name.element.addEventListener("blur", () => {
      this.#renamed = null;
      queueMicrotask(() => this.render());
    });
    this.loop = button("Loop", { icon: "loop", keys: "L" }, () => editor.toggle(index(), index()));
    this.classButtons = [
      button("Decrease size", { icon: "minus", keys: "−" }, () => editor.grow(index(), -1)),
      button("Increase size", { icon: "plus", keys: "+" }, () => editor.grow(index(), 1)),
      this.loop,
      button("Rename", { icon: "rename", keys: "F2" }, () => this.rename()),
    ];
    this.remove = button("Delete", { icon: "remove", keys: "Del" }, () => {
      backToCanvas();
      editor.removeSelection();
    });
    this.element = html(
      "div",
      { class: "selection-bar", role: "group", "aria-label": "Selection", hidden: "" },
      this.name.element,
      ...this.classButtons,
      this.remove,
    );
  }

  rename() {
    this.#renamed = this.canvas.editor.selectedClass;
    this.name.render();
    this.name.element.hidden = false;
    this.name.element.focus();
    this.render();
  }

  render() {
    const { selectedClass: index, selectedEdge: edge, joiningFrom, drawing } = this.canvas.editor;
    this.element.hidden = (index === null && !edge) || joiningFrom !== null;
    if (this.element.hidden) return;
    const isRenaming = this.#renamed !== null;
    this.name.element.hidden = !isRenaming;
    this.remove.hidden = isRenaming;
    for (const element of this.classButtons) element.hidden = isRenaming || index === null;
    set(this.loop, { "aria-pressed": index !== null && hasEdge(drawing, index, index) });

    const { centres, strokes, radius } = this.canvas.geometry;
    const stroke = edge && strokes.find(({ ends }) => String(ends) === String(edge));
    if (stroke) this.#place(pointOn(stroke, 0.5), GAP);
    else if (index !== null) this.#place(centres[index], radius + GAP);
  }

  /** Above or below the point, wherever it hides the fewest classes and stays on the canvas. */
  #place([x, y], clearance) {
    const { camera, geometry, editor } = this.canvas;
    const { offsetWidth: width, offsetHeight: height } = this.element;
    const left = Math.max(4, Math.min(camera.width - width - 4, x - width / 2));
    const hides = ([cx, cy], top, margin) =>
      Math.abs(cx - left - width / 2) < width / 2 + margin &&
      Math.abs(cy - top - height / 2) < height / 2 + margin;
    const label = this.canvas.labelCentres[editor.selectedClass];
    const cost = (top) =>
      (top < 0 || top + height > camera.height ? 1000 : 0) +
      2 * geometry.centres.filter((centre) => hides(centre, top, geometry.radius)).length +
      (label && hides(label, top, 8) ? 1 : 0);
    const [above, below] = [y - clearance - height, y + clearance];
    // It must not jump from under a pointer that is pressing + again and again.
    const key = `${x} ${y} ${width}`;
    if (key === this.#placedFor) return;
    this.#placedFor = key;
    const top = cost(above) <= cost(below) ? above : below;
    this.element.style.translate = `${Math.round(left)}px ${Math.round(top)}px`;
  }
}
