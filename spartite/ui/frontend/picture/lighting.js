/** What lights up when one points at a vertex or an edge: its cycle, and its edge of M. */

import { along, gapToSegment } from "./bezier.js";

/** @typedef {import("./types.js").Shape} Shape */

const REACH = 9;
const DIMMED = 0.22;
const BOLDER = 1.35;
const GLOW = { width: 9, opacity: 0.35 };
const RING = 4.5; // As in scene/cycles/vertex_labels.py.
const PIECES = 8;

/**
 * @param {Shape[]} shapes
 * @param {number[]} point
 * @returns {Shape | undefined} The vertex of a cycle that is there, or else the nearest edge.
 */
export function pointedAt(shapes, [x, y]) {
  let [nearest, least] = [undefined, REACH];
  for (const shape of shapes.filter(({ cycle }) => cycle !== undefined)) {
    if (shape.type === "dot" && Math.hypot(shape.at[0] - x, shape.at[1] - y) <= shape.at[2] + 2) return shape;
    const distance = shape.type === "curve" ? distanceFrom(shape.at, x, y) : Infinity;
    if (distance < least) [nearest, least] = [shape, distance];
  }
  return nearest;
}

/**
 * @param {Shape[]} shapes
 * @param {Shape} target A vertex stands for the edge by which its cycle comes to it.
 * @returns {Shape[]}
 */
export function lit(shapes, target) {
  const edge = target.type === "dot" ? shapes.find(({ role, ends }) => role === "cycle" && ends[1] === target.id) : target;
  const glowing = edge ? shapes.filter(({ id, twin }) => id === edge.id || id === edge.twin || twin === edge.id) : [];
  const ring = target.type === "dot" ? [ringRound(target, "pointer")] : [];
  return [...shapes.map((shape) => weighted(shape, target.cycle)), ...glowing.map(glow), ...ring];
}

/** @param {Shape} dot @param {string} id @returns {Shape} */
export function ringRound({ at: [x, y, radius], layer, id: follows }, id) {
  return { type: "dot", id, role: "marker", layer: layer + 1, ink: "ink", fill: "ring", at: [x, y, radius + RING], follows };
}

/** @param {Shape} shape @param {number} cycle @returns {Shape} */
function weighted(shape, cycle) {
  if (shape.cycle === undefined) return shape;
  if (shape.cycle !== cycle) return { ...shape, opacity: DIMMED * (shape.opacity ?? 1) };
  return shape.type === "curve" ? { ...shape, at: shape.at.with(8, BOLDER * shape.at[8]) } : shape;
}

/** @param {Shape} curve @returns {Shape} */
function glow({ id, layer, ink, at, ends }) {
  const wide = at.with(8, at[8] + GLOW.width);
  return { type: "curve", id: `${id}:glow`, role: "band", layer: layer - 1, ink, at: wide, ends, opacity: GLOW.opacity };
}

/** @param {number[]} curve @param {number} x @param {number} y */
function distanceFrom(curve, x, y) {
  const stops = Array.from({ length: PIECES + 1 }, (_, k) => along([curve], k / PIECES));
  return Math.min(...stops.slice(1).map((end, k) => gapToSegment(stops[k], end, [x, y])));
}
