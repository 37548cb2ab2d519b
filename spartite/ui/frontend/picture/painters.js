/**
 * How each type of shape becomes SVG. `dress` sets what does not move, once a step;
 * `place` sets the tweened numbers, once a frame.
 */

import { set, svg } from "../dom.js";
import { upTo } from "./bezier.js";
import { outline } from "./slab.js";
import { BASE_SIZE, setSvgText } from "./text.js";

/** @typedef {import("./types.js").Shape} Shape */

/**
 * @typedef {object} Painter
 * @property {string} tag
 * @property {(node: SVGElement, shape: Shape) => void} dress
 * @property {(node: SVGElement, at: number[], shape: Shape, grown: number) => void} place
 */

// These agree with scene/shapes.py and scene/metrics.py.
const ARROW_LENGTH = 13;
const RIM = 0.3;
const BASELINE_DROP = 0.27;

/** @type {Painter} A disc of radius 1, scaled. */
const dot = {
  tag: "g",
  dress(node, { fill, tooltip, at }) {
    node.replaceChildren();
    const line = Math.min(0.42, (fill === "ring" ? 2.2 : 1.9) / at[2]);
    if (fill !== "ring") node.append(svg("circle", { r: 1 + RIM, class: "paper" }));
    if (fill === "solid") node.append(svg("circle", { r: 1, class: "solid" }));
    else node.append(svg("circle", { r: 1 - line / 2, class: "line", "stroke-width": line }));
    if (fill === "half") node.append(svg("path", { d: "M0-1A1 1 0 0 0 0 1Z", class: "solid" }));
    if (tooltip) node.append(svg("title", {}, tooltip));
  },
  place(node, [x, y, radius]) {
    node.setAttribute("transform", `translate(${x} ${y}) scale(${radius})`);
  },
};

/** @type {Painter} */
const curve = {
  tag: "g",
  dress(node, { dashed, arrow, at }) {
    node.replaceChildren();
    const stroke = node.appendChild(svg("path", { class: "line" }));
    if (dashed) set(stroke, { "stroke-dasharray": `${1.6 * at[8] + 2} ${2 * at[8] + 1}` });
    if (arrow) {
      const half = ARROW_LENGTH / 2 + at[8] / 2;
      const d = `M${half} 0L${-half} ${0.8 * half}L${-0.6 * half} 0L${-half} ${-0.8 * half}Z`;
      node.append(svg("path", { d, class: "solid" }));
    }
  },
  place(node, at, { arrow }, grown) {
    const [x, y, ...rest] = grown < 1 ? upTo(at, grown) : at.slice(0, 8);
    set(node.children[0], { d: grown ? `M${x} ${y}C${rest}` : "", "stroke-width": at[8] });
    if (!arrow) return;
    const [beforeX, beforeY, tipX, tipY] = upTo(at, arrow).slice(4);
    const angle = (Math.atan2(tipY - beforeY, tipX - beforeX) * 180) / Math.PI;
    const scale = grown >= arrow ? 1 : 0;
    set(node.children[1], { transform: `translate(${tipX} ${tipY}) rotate(${angle}) scale(${scale})` });
  },
};

/** @type {Painter} */
const box = {
  tag: "path",
  dress(node, { tint = 0, dashed }) {
    node.style.setProperty("--tint", `${100 * tint}%`);
    node.style.strokeDasharray = dashed ? "6 4" : "";
  },
  place(node, at) {
    const curves = outline(at).map((curve) => curve.map((value) => value.toFixed(2)));
    set(node, { d: `M${curves[0].slice(0, 2)}${curves.map((curve) => `C${curve.slice(2)}`).join("")}Z`, "stroke-width": at[5] });
  },
};

/** @type {Painter} */
const label = {
  tag: "g",
  dress(node, { text = [], backing, at }) {
    node.replaceChildren();
    if (backing) {
      const width = (backing * BASE_SIZE) / at[2] + 3;
      const height = 0.95 * BASE_SIZE;
      node.append(svg("rect", { x: -width / 2, y: -height / 2, width, height, rx: 6, class: "paper" }));
    }
    setSvgText(node.appendChild(svg("text", { y: BASELINE_DROP * BASE_SIZE, "font-size": BASE_SIZE })), text);
  },
  place(node, [x, y, size]) {
    node.setAttribute("transform", `translate(${x} ${y}) scale(${size / BASE_SIZE})`);
  },
};

export const PAINTERS = { dot, curve, box, label };
