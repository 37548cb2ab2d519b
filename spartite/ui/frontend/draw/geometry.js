/**
 * Where everything on the canvas goes, in pixels, and what lies under a pointer.
 *
 * @typedef {import("./drawing.js").Pair} Pair
 * @typedef {{ends: Pair, points: Pair[]}} Stroke A line, or a Bézier curve of degree 2 or 3.
 * @typedef {object} Geometry
 * @property {Pair[]} centres
 * @property {number} radius
 * @property {Stroke[]} strokes One for each edge.
 * @property {number[][]} spokes For each class, the directions in which strokes leave it.
 */

import { gapToSegment } from "../picture/bezier.js";
import { distance } from "./camera.js";

const MOST_EDGES_TO_BEND = 150;
const LOOP_OPENING = 0.62;
const LOOP_LENGTH = 2.5; // In radii, from the centre to the tip.
const UP = -Math.PI / 2;

/** @param {Pair[]} centres @param {Pair[]} edges @param {number} radius @returns {Geometry} */
export function geometryOf(centres, edges, radius) {
  const spokes = centres.map(() => []);
  const obstacles = edges.length <= MOST_EDGES_TO_BEND ? centres : [];
  const strokes = [];
  for (const ends of edges.filter(([i, j]) => i !== j)) {
    const points = around(centres[ends[0]], centres[ends[1]], obstacles, radius);
    spokes[ends[0]].push(direction(points[0], points[1]));
    spokes[ends[1]].push(direction(points.at(-1), points.at(-2)));
    strokes.push({ ends, points });
  }
  for (const ends of edges.filter(([i, j]) => i === j)) {
    const centre = centres[ends[0]];
    const away = widestGap(spokes[ends[0]]);
    const reach = (radius * LOOP_LENGTH * 4) / 3 / Math.cos(LOOP_OPENING);
    const sides = [away - LOOP_OPENING, away + LOOP_OPENING];
    spokes[ends[0]].push(away, ...sides);
    strokes.push({ ends, points: [centre, ...sides.map((a) => step(centre, a, reach)), centre] });
  }
  return { centres, radius, strokes, spokes };
}

/** @param {Stroke} stroke @returns {string} */
export function pathOf({ points }) {
  const [start, ...rest] = points.map(([x, y]) => `${x.toFixed(1)},${y.toFixed(1)}`);
  return `M${start}${" LQC"[rest.length]}${rest.join(" ")}`;
}

/** @param {Stroke} stroke @param {number} t From 0 to 1. @returns {Pair} */
export function pointOn({ points }, t) {
  if (points.length === 1) return points[0];
  const mix = (b, k) => [0, 1].map((axis) => points[k][axis] * (1 - t) + b[axis] * t);
  return pointOn({ points: points.slice(1).map(mix) }, t);
}

/**
 * @param {Geometry} geometry @param {Pair} point @param {number} slack Beyond the disc.
 * @param {number} [except] @returns {number | null}
 */
export function classAt({ centres, radius }, point, slack, except) {
  const gap = (centre, i) => (i === except ? Infinity : distance(centre, point));
  return nearest(centres, gap, radius + slack);
}

/** @param {Geometry} geometry @param {Pair} point @param {number} slack @returns {Pair | null} */
export function edgeAt({ strokes }, point, slack) {
  return strokes[nearest(strokes, (stroke) => gapToStroke(stroke, point), slack)]?.ends ?? null;
}

/** @param {Stroke} stroke @param {Pair} point @returns {number} */
export function gapToStroke(stroke, point) {
  if (stroke.points.length === 2) return gapToSegment(...stroke.points, point);
  const corners = Array.from({ length: 13 }, (_, k) => pointOn(stroke, k / 12));
  return Math.min(...corners.slice(1).map((end, k) => gapToSegment(corners[k], end, point)));
}

/** A place in view that is clear of classes and edges, and near the middle if there is a choice.
 * @param {Geometry} geometry @param {number} width @param {number} height @returns {Pair} */
export function freePlace({ centres, strokes, radius }, width, height) {
  const lines = strokes.length <= MOST_EDGES_TO_BEND ? strokes : [];
  const places = Array.from({ length: 400 }, (_, k) => {
    const [x, y] = step([0, 0], 2.39996 * k, Math.sqrt(k / 400));
    return [width * (0.5 + 0.42 * x), height * (0.5 + 0.42 * y)];
  });
  const room = (place) =>
    Math.min(
      6 * radius,
      ...centres.map((centre) => distance(centre, place)),
      ...lines.map((stroke) => 2 * gapToStroke(stroke, place)),
    );
  return places[nearest(places, (place) => -room(place), Infinity)];
}

/** @param {Pair} from @param {number} angle @param {number} length @returns {Pair} */
export function step([x, y], angle, length) {
  return [x + length * Math.cos(angle), y + length * Math.sin(angle)];
}

/** @returns {number | null} The index of the first item with the least gap below `limit`. */
function nearest(items, gapOf, limit) {
  let found = null;
  items.forEach((item, index) => {
    const gap = gapOf(item, index);
    if (gap < limit) [found, limit] = [index, gap];
  });
  return found;
}

/** The straight edge, or else the gentlest bend that passes every other class. */
function around(start, end, centres, radius) {
  const others = centres.filter((c) => Math.min(distance(c, start), distance(c, end)) > 2 * radius);
  const isClear = (points) => others.every((c) => gapToStroke({ points }, c) > 1.3 * radius);
  if (isClear([start, end]) || centres.length > 30) return [start, end];
  const middle = pointOn({ points: [start, end] }, 0.5);
  for (const bend of [2, -2, 3.5, -3.5, 5, -5, 7, -7]) {
    const points = [start, step(middle, direction(start, end) + UP, bend * radius), end];
    if (isClear(points)) return points;
  }
  return [start, end];
}

function widestGap(angles) {
  if (!angles.length) return UP;
  const sorted = angles.toSorted((a, b) => a - b);
  const gaps = sorted.map((angle, k) => (sorted[k + 1] ?? sorted[0] + 2 * Math.PI) - angle);
  const widest = gaps.indexOf(Math.max(...gaps));
  return sorted[widest] + gaps[widest] / 2;
}

function direction(from, to) {
  return Math.atan2(to[1] - from[1], to[0] - from[0]);
}
