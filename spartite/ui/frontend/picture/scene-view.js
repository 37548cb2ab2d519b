/** A whole Scene on screen: SVG, and over its `panel`, if it has one, the pyvis view. */

import { html } from "../dom.js";
import { lit, pointedAt } from "./lighting.js";
import { NetworkView } from "./network-view.js";
import { Picture, prefersStillness, USUAL_DURATION } from "./picture.js";
import { centreOf } from "./slab.js";

/** @typedef {import("./types.js").Scene} Scene */
/** @typedef {import("./types.js").Shape} Shape */
/** @typedef {import("./types.js").Change} Change */

const LIGHTING = { duration: 110 };

export class SceneView {
  element = html("div", { class: "scene", role: "img" });
  #picture = new Picture(this.element);
  /** @type {Scene | undefined} */
  scene;
  /** @type {Shape | undefined} */
  #target;
  #stillFrom = 0;
  #handover = 0;

  /**
   * @param {() => Promise<any>} [getVis] Needed for Scenes with a panel.
   * @param {(shares: number[][]) => void} [onDrag] Gets every dot's place, as shares of the panel.
   */
  constructor(getVis, onDrag) {
    this.network = new NetworkView(getVis, onDrag);
    this.element.append(this.network.element);
    for (const type of ["pointermove", "pointerdown", "pointerleave"]) {
      this.element.addEventListener(type, (event) => this.#point(event));
    }
  }

  /** @param {Scene} scene @param {Change} [change] */
  show(scene, change = {}) {
    const { duration = USUAL_DURATION } = change;
    const moves = Boolean(this.scene) && duration > 0 && !prefersStillness();
    const [hadPanel, hasPanel] = [this.scene?.panel, scene.panel].map(Boolean);
    if (this.#handover) this.#handOver();
    // Shapes cannot fly between the SVG and the pyvis view, so the SVG draws them on the way.
    if (moves && hadPanel && !hasPanel) this.#picture.show(this.scene, { duration: 0 });
    this.scene = scene;
    this.#target = undefined;
    this.#stillFrom = performance.now() + (moves ? duration : 0);
    this.element.style.setProperty("--shape", String(scene.width / scene.height));
    if (!moves || hadPanel || !hasPanel) return this.#draw(scene.shapes, change);
    this.#picture.show(scene, change);
    this.#handover = setTimeout(() => this.#handOver(), duration + 30);
  }

  /**
   * Lights a vertex or edge, or nothing. The pointer waits until the change is over.
   * @param {Shape | undefined} target @param {Shape[]} markers @param {Change} change
   */
  light(target, markers, change) {
    if (this.#handover) this.#handOver();
    this.#target = target;
    this.#stillFrom = performance.now() + (markers.length ? change.duration + LIGHTING.duration : 0);
    this.#draw(target ? [...lit(this.scene.shapes, target), ...markers] : this.scene.shapes, change);
  }

  /** @param {PointerEvent} event */
  #point(event) {
    const isDragging = event.type === "pointermove" && event.buttons;
    const isLifted = event.type === "pointerleave" && event.pointerType === "touch";
    if (!this.scene || this.#handover || isDragging || isLifted || performance.now() < this.#stillFrom) return;
    const view = this.network.element.contains(event.target) ? this.network : this.#picture;
    const found = event.type === "pointerleave" ? undefined : pointedAt(view.shapes, view.placeOf(event));
    if (found?.id !== this.#target?.id) this.light(found && this.scene.shapes.find(({ id }) => id === found.id), [], LIGHTING);
  }

  #handOver() {
    clearTimeout(this.#handover);
    this.#handover = 0;
    this.#draw(this.scene.shapes, { duration: 0 });
  }

  /** @param {Shape[]} shapes @param {Change} change */
  #draw(shapes, change) {
    const { width, height, panel } = this.scene;
    const inside = new Set(panel ? shapes.filter((shape) => liesIn(shape, panel)) : []);
    this.#picture.show({ width, height, shapes: shapes.filter((shape) => !inside.has(shape)) }, change);
    if (panel) this.network.show({ ...this.scene, shapes: [...inside] }, change);
    else this.network.hide();
  }
}

/** @param {Shape} shape @param {number[]} panel */
function liesIn({ type, at }, [left, top, width, height]) {
  const [x, y] = type === "box" ? centreOf(at) : at;
  return x >= left && x <= left + width && y >= top && y <= top + height;
}
