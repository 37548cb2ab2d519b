/** What else moves when a dot is dragged: its labels, its edges and the box of its class. */

/** @typedef {import("./types.js").Shape} Shape */

const BOX_PADDING = 8; // As in scene/blowup.py.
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

/** @param {Shape} box @param {Shape[]} dots @returns {Shape} */
function fitted(box, dots) {
  const margin = dots[0].at[2] + BOX_PADDING;
  const [xs, ys] = [0, 1].map((k) => dots.map((dot) => dot.at[k]));
  const [left, top] = [Math.min(...xs) - margin, Math.min(...ys) - margin];
  return { ...box, at: [left, top, Math.max(...xs) + margin - left, Math.max(...ys) + margin - top, ...box.at.slice(4)] };
}
