/**
 * The pyvis view. vis-network draws the dots and edges, and lets the viewer drag, zoom and hover.
 * Boxes lie on an SVG under its canvas and labels on one over it, both moving with its camera.
 * Whatever is in flight is drawn on the lower SVG, and handed to vis when it lands: vis redraws
 * everything for any change, which would cost the frame rate.
 */

import { html } from "../dom.js";
import { Graph } from "./graph.js";
import { Picture, prefersStillness, USUAL_DURATION } from "./picture.js";
import { shifted } from "./shifting.js";

/** @typedef {import("./types.js").Scene} Scene */
/** @typedef {import("./types.js").Shape} Shape */

const BEHIND = new Set(["band", "region", "box", "host", "cycle"]);

export class NetworkView {
  element = html("div", { class: "network", hidden: "" });
  #under = new Picture(this.element);
  #canvas = this.element.appendChild(html("div", { class: "canvas" }));
  #over = new Picture(this.element);
  /** @type {Graph | undefined} Until vis has loaded, the SVGs draw everything. */
  #graph;
  /** @type {Scene | undefined} */
  #scene;
  #landing = 0;

  /** @param {() => Promise<any>} getVis @param {(shares: number[][]) => void} [onDrag] */
  constructor(getVis, onDrag) {
    this.prepare = async () => {
      const vis = await getVis();
      this.#graph ??= new Graph(vis, this.#canvas, {
        onCamera: (transform) => [this.#under, this.#over].forEach((p) => p.root.setAttribute("transform", transform)),
        onDragging: () => this.#land(),
        onDrag: (shares) => onDrag?.(shares),
      });
    };
  }

  /** @param {Scene} scene Only the shapes in its panel. @param {import("./types.js").Change} change */
  show(scene, { duration = USUAL_DURATION, forwards = false }) {
    const before = this.#scene;
    if (this.#landing) this.#land();
    const shownBefore = this.shapes;
    this.#scene = scene;
    this.#place(scene);
    if (!this.#graph) this.prepare().then(() => this.#landing || this.#land());
    if (!before || !duration || prefersStillness()) return this.#land();
    if (before.network === scene.network && this.#graph?.holds(scene.network)) {
      const known = new Set(before.shapes.map((shape) => shape.id));
      const inFlight = (/** @type {Shape} */ shape) => forwards && shape.grows && !known.has(shape.id);
      const shapes = this.shapes.filter((shape) => inFlight(shape) || !this.#graph.draws(shape));
      if (!shapes.some(inFlight)) this.#graph.show(scene);
      this.#paint(shapes, { duration, forwards });
    } else {
      this.#graph?.clear();
      this.#paint(shownBefore, { duration: 0 });
      this.#paint(scene.shapes, { duration });
    }
    this.#landing = setTimeout(() => this.#land(), duration + 30);
  }

  hide() {
    clearTimeout(this.#landing);
    this.#landing = 0;
    this.#scene = undefined;
    this.element.hidden = true;
  }

  /** @param {number} factor */
  zoom(factor) {
    this.#graph?.zoom(factor);
  }

  /** Brings back the camera and the dots to where the Scene has them. */
  reset() {
    this.#graph?.clear();
    this.#graph?.home();
    this.#land();
  }

  /** A canvas does not follow the theme by itself. */
  recolour() {
    if (!this.#landing) this.#land();
  }

  /** Shows the Scene at rest. */
  #land() {
    clearTimeout(this.#landing);
    this.#landing = 0;
    if (!this.#scene) return;
    this.#graph?.show(this.#scene);
    this.#paint(this.shapes.filter((shape) => !this.#graph?.draws(shape)), { duration: 0 });
  }

  /** @returns {Shape[]} The Scene's shapes, moved with the dots that were dragged. */
  get shapes() {
    return shifted(this.#scene?.shapes ?? [], this.#graph?.offsets() ?? new Map(), this.#scene?.panel);
  }

  /** @param {MouseEvent} event */
  placeOf(event) {
    return this.#under.placeOf(event);
  }

  /** @param {Shape[]} shapes @param {import("./types.js").Change} change */
  #paint(shapes, change) {
    const [left, top, width, height] = this.#scene.panel;
    const frame = { left, top, width, height };
    this.#under.show({ ...frame, shapes: shapes.filter((shape) => BEHIND.has(shape.role)) }, change);
    this.#over.show({ ...frame, shapes: shapes.filter((shape) => !BEHIND.has(shape.role)) }, change);
  }

  /** @param {Scene} scene */
  #place({ width, height, panel }) {
    const [left, top, across, down] = panel.map((value, k) => `${(100 * value) / (k % 2 ? height : width)}%`);
    Object.assign(this.element.style, { left, top, width: across, height: down });
    this.element.hidden = false;
  }
}
