/** Places each class's label beside it, where it covers the least. */

import { gapToStroke, step } from "./geometry.js";

/** @typedef {import("./drawing.js").Pair} Pair */

const DIRECTIONS = Array.from({ length: 16 }, (_, k) => (k * Math.PI) / 8 - Math.PI / 2);
const MOST_STROKES_TO_AVOID = 60;
const COVERS = 100; // The cost of hiding a class or a label.

/**
 * @param {import("./geometry.js").Geometry} geometry
 * @param {Pair[]} extents Each label's width and height.
 * @param {Pair} frame The canvas's width and height.
 * @returns {(Pair | null)[]} Each label's centre, from its class's; null where none has room.
 */
export function placeLabels({ centres, radius, strokes, spokes }, extents, frame) {
  const taken = centres.map((centre) => ({ centre, half: [0.8 * radius, 0.8 * radius] }));
  const lines = strokes.length <= MOST_STROKES_TO_AVOID ? strokes : [];
  return centres.map((centre, i) => {
    const half = extents[i].map((side) => side / 2);
    const reach = { centre, half: half.map((side) => 2 * side + radius + 8) };
    const nearby = taken.filter((box) => overlap(box, reach));
    const isInView = centre.every((value, axis) => value >= 0 && value <= frame[axis]);
    const rivals = centres.filter((other) => other !== centre && overlap({ centre: other, half: [0, 0] }, reach));
    const choices = DIRECTIONS.map((angle) => {
      const wanted = step(centre, angle, offset(angle, half, radius));
      const box = { centre: isInView ? heldInside(wanted, half, frame) : wanted, half };
      const isMoved = String(box.centre) !== String(wanted);
      const cost =
        COVERS * nearby.filter((other) => (isMoved || other !== taken[i]) && overlap(other, box)).length +
        6 * Number(rivals.some((rival) => gapTo(box, rival) < gapTo(box, centre) + 4)) +
        2 * Number(isMoved) +
        4 * lines.filter((stroke) => crosses(stroke, box)).length +
        Math.max(-1, ...spokes[i].map((spoke) => Math.cos(spoke - angle))) +
        0.05 * Math.sin(angle);
      return { box, cost };
    });
    const { box, cost } = choices.reduce((best, next) => (next.cost < best.cost ? next : best));
    if (cost > COVERS - 2) return null;
    taken.push(box);
    return [box.centre[0] - centre[0], box.centre[1] - centre[1]];
  });
}

/** How far out a box must stand, in this direction, to clear the disc. */
function offset(angle, half, radius) {
  const [across, down] = [Math.abs(Math.cos(angle)), Math.abs(Math.sin(angle))];
  const clear = radius + 3;
  const corner = clear + across * half[0] + down * half[1];
  return Math.min(corner, (clear + half[0]) / across, (clear + half[1]) / down);
}

/** From the middle half of a box, by which the eye tells whose label it is. */
function gapTo({ centre, half }, point) {
  return Math.hypot(...point.map((value, axis) => Math.max(0, Math.abs(value - centre[axis]) - half[axis] / 2)));
}

function overlap(a, b) {
  const meet = (axis) => Math.abs(a.centre[axis] - b.centre[axis]) < a.half[axis] + b.half[axis];
  return meet(0) && meet(1);
}

/** The nearest centre at which a box lies within the frame. */
function heldInside(centre, half, frame) {
  return centre.map((value, axis) => Math.max(half[axis], Math.min(frame[axis] - half[axis], value)));
}

function crosses(stroke, { centre: [x, y], half }) {
  const spread = Math.max(0, half[0] - half[1]);
  const probes = spread > 4 ? [-1, -0.5, 0, 0.5, 1] : [0];
  return probes.some((share) => gapToStroke(stroke, [x + share * spread, y]) < half[1]);
}
