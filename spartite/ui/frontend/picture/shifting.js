/** What else moves when a dot is dragged: its labels, its edges and the box of its class. */

import { centreOf, holding } from "./slab.js";

/** @typedef {import("./types.js").Shape} Shape */

const BOX_PADDING = 7; // As in scene/cycles/dragged.py.
const UNMOVED = [0, 0];

/**
 * @param {Shape[]} shapes
 * @param {Map<string, number[]>} offsets By the id of the dot.
 * @returns {Shape[]}
 */
export function shifted(shapes, offsets) {
  if (!offsets.size) return shapes;
  const moved = shapes.map((shape) => (shape.type === "box" ? shape : shift(shape, offsets)));
  const dots = moved.filter((shape) => shape.type === "dot");
  return moved.map((shape) => {
    const members = shape.type === "box" ? dots.filter((dot) => dot.origin === shape.origin) : [];
    return members.some((dot) => offsets.has(dot.id)) ? fitted(shape, members) : shape;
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

/** The smallest of an upright box, one of the same form, and a disc. @param {Shape} box @param {Shape[]} dots @returns {Shape} */
function fitted(box, dots) {
  const [places, margin, line] = [dots.map((dot) => dot.at), dots[0].at[2] + BOX_PADDING, box.at[5]];
  const [x, y] = centreOf(box.at);
  const radius = margin + Math.max(...places.map((place) => Math.hypot(place[0] - x, place[1] - y)));
  const forms = [
    holding([0, 0, 0, 0, 0, line, 0, 0], places, margin),
    holding(box.at, places, margin),
    [x - radius, y - radius, 2 * radius, 2 * radius, radius, line, 0, 0],
  ];
  const area = ([, , width, height, corner, , , bend]) =>
    Math.abs(height * bend) < 2 ? width * height - (4 - Math.PI) * corner ** 2 : Infinity;
  return { ...box, at: forms.reduce((best, form) => (area(form) < area(best) ? form : best)) };
}
