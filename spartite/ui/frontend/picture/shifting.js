/** What else moves when a dot is dragged: its labels, its edges and the box of its class. */

import { along } from "./bezier.js";
import { outline, slabsRound } from "./slab.js";

/** @typedef {import("./types.js").Shape} Shape */

const BOX_PADDING = 7; // As in scene/cycles/dragged.py.
const UNMOVED = [0, 0];
const CHECKED = [0, 0.25, 0.5, 0.75]; // Along each curve of a box's outline.

/**
 * @param {Shape[]} shapes
 * @param {Map<string, number[]>} offsets By the id of the dot.
 * @param {number[]} panel
 * @returns {Shape[]}
 */
export function shifted(shapes, offsets, panel) {
  if (!offsets.size) return shapes;
  const moved = shapes.map((shape) => (shape.type === "box" ? shape : shift(shape, offsets)));
  const dots = moved.filter((shape) => shape.type === "dot");
  return moved.map((shape) => {
    const members = shape.type === "box" ? dots.filter((dot) => dot.origin === shape.origin) : [];
    return members.some((dot) => offsets.has(dot.id)) ? fitted(shape, members, panel) : shape;
  });
}

/** @param {Shape} shape @param {Map<string, number[]>} offsets @returns {Shape} */
function shift(shape, offsets) {
  const leaders = shape.ends ?? [shape.follows ?? shape.id.split(":")[0]];
  if (!leaders.some((id) => offsets.has(id))) return shape;
  const [first, last = first] = leaders.map((id) => offsets.get(id) ?? UNMOVED);
  const coordinates = shape.type === "curve" ? 8 : 2;
  const at = shape.at.map((value, k) => {
    const t = Math.floor(k / 2) / 3;
    return k < coordinates ? value + (1 - t) * first[k % 2] + t * last[k % 2] : value;
  });
  return { ...shape, at, route: undefined };
}

/**
 * The smallest form that stays in the panel, which Python will choose too once the dot is dropped.
 * @param {Shape} box @param {Shape[]} dots @param {number[]} panel @returns {Shape}
 */
function fitted(box, dots, [left, top, width, height]) {
  const forms = slabsRound(dots.map((dot) => dot.at), box.at, dots[0].at[2] + BOX_PADDING);
  const isInside = ([x, y]) => Math.max(left - x, x - left - width, top - y, y - top - height) <= BOX_PADDING;
  const inside = forms.filter((form) => outline(form).every((curve) => CHECKED.every((t) => isInside(along([curve], t)))));
  const area = ([, , length, thickness, corner]) => Math.round(length * thickness - (4 - Math.PI) * corner ** 2);
  return { ...box, at: (inside.length ? inside : forms).reduce((best, form) => (area(form) < area(best) ? form : best)) };
}
