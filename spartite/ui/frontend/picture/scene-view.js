/** A whole Scene on screen: SVG, and over its `panel`, if it has one, the pyvis view. */

import { html } from "../dom.js";
import { NetworkView } from "./network-view.js";
import { Picture } from "./picture.js";

/** @typedef {import("./types.js").Scene} Scene */

export class SceneView {
  element = html("div", { class: "scene", role: "img" });
  #picture = new Picture(this.element);

  /**
   * @param {() => Promise<any>} getVis
   * @param {(shares: number[][]) => void} [onDrag] Gets every dot's place, as shares of the panel.
   */
  constructor(getVis, onDrag) {
    this.network = new NetworkView(getVis, onDrag);
    this.element.append(this.network.element);
  }

  /** @param {Scene} scene @param {import("./types.js").Change} [change] */
  show(scene, change = {}) {
    const { width, height, shapes, panel } = scene;
    this.element.style.setProperty("--shape", String(width / height));
    const inside = new Set(panel ? shapes.filter((shape) => startsIn(shape, panel)) : []);
    this.#picture.show({ width, height, shapes: shapes.filter((shape) => !inside.has(shape)) }, change);
    if (panel) this.network.show({ ...scene, shapes: [...inside] }, change);
    else this.network.hide();
  }
}

/** @param {import("./types.js").Shape} shape @param {number[]} panel */
function startsIn({ at: [x, y] }, [left, top, width, height]) {
  return x >= left && x <= left + width && y >= top && y <= top + height;
}
