/** The picture of the viewer's own walk on M, and what a click on it means. */

import { along, backwards } from "../picture/bezier.js";
import { isDetour, visits } from "./walk.js";

/** @typedef {import("./types.js").Exercise} Exercise */
/** @typedef {import("./types.js").Shape} Shape */
/** @typedef {{classes?: number[], arcs?: number[]}} Choices */

export const CYCLE_INKS = 6;
const REACH = 26;

/**
 * @param {Exercise} exercise
 * @param {import("./walk.js").Walk} walk
 * @param {Choices} choices
 * @returns {import("../picture/types.js").Scene}
 */
export function exerciseScene(exercise, walk, { classes = [], arcs = [] }) {
  const { circuits, loose } = walk;
  const open = new Set(arcs.map((arc) => exercise.arcs[arc].curve.id));
  const shapes = exercise.scene.shapes.map((shape) => (open.has(shape.id) ? { ...shape, ink: "ink" } : shape));
  circuits.forEach((trail, k) => shapes.push(...strokes(exercise, trail, `cycle${k % CYCLE_INKS}`)));
  shapes.push(...classes.map((at) => ring(exercise, at, `start${at}`, "accent")));
  if (loose) {
    const isLoose = isDetour(exercise.arcs.map((arc) => arc.ends), walk);
    const own = strokes(exercise, loose, isLoose ? "ink" : `cycle${circuits.length % CYCLE_INKS}`, isLoose);
    const last = own.findLast((shape) => shape.type === "curve");
    shapes.push(...own, { ...ring(exercise, loose.at, "marker", "ink"), route: last && [last.at] });
  }
  return { ...exercise.scene, shapes: [...shapes, circuitLine(exercise, walk)] };
}

/** The walks written out below M, each in its ink. @param {Exercise} exercise @param {import("./walk.js").Walk} walk @returns {Shape} */
function circuitLine({ arcs, names, scene }, walk) {
  const ends = arcs.map((arc) => arc.ends);
  const between = names.every(([span]) => span.kind) ? [] : [{ text: " – " }];
  const spans = [...walk.circuits, ...(walk.loose ? [walk.loose] : [])].flatMap((trail, k) => {
    const ink = trail === walk.loose && isDetour(ends, walk) ? "ink" : `cycle${k % CYCLE_INKS}`;
    const written = visits(ends, trail).flatMap((at, visit) => [...(visit ? between : []), ...names[at]]);
    return [...(k ? [{ text: "  ·  " }] : []), ...written.map((span) => ({ ...span, ink }))];
  });
  const size = 22;
  const width = (/** @type {typeof spans} */ text) => 0.55 * size * text.reduce((sum, span) => sum + span.text.length + (span.sub ?? "").length, 0);
  const first = spans.findIndex((_, k) => width(spans.slice(k)) < scene.width - 40);
  const text = first > 0 ? [{ text: "…" }, ...spans.slice(first)] : spans;
  return { type: "label", id: "circuit", role: "title", layer: 0, ink: "ink", at: [scene.width / 2, scene.height - 16, size], text };
}

/**
 * @param {Exercise} exercise
 * @param {Choices} choices
 * @param {number[]} point
 * @returns {number | undefined} The arc or class on offer that is nearest, if any is near.
 */
export function nearestChoice(exercise, { classes = [], arcs }, [x, y]) {
  const samples = arcs
    ? arcs.flatMap((arc) => Array.from({ length: 41 }, (_, k) => [arc, along([exercise.arcs[arc].curve.at], k / 40)]))
    : classes.map((at) => [at, nodeOf(exercise, at).at]);
  const distances = samples.map(([, place]) => Math.hypot(place[0] - x, place[1] - y));
  const least = Math.min(...distances);
  return least <= REACH ? samples[distances.indexOf(least)][0] : undefined;
}

/**
 * A loose walk is dashed, and has no numbers until it is spliced in.
 * @param {Exercise} exercise @param {import("./walk.js").Trail} trail @param {string} ink @param {boolean} [isLoose]
 * @returns {Shape[]}
 */
function strokes(exercise, trail, ink, isLoose = false) {
  const classes = visits(exercise.arcs.map((arc) => arc.ends), trail);
  return trail.arcs.flatMap((arc, k) => {
    const { curve, label, ends } = exercise.arcs[arc];
    const at = classes[k] === ends[0] ? curve.at : backwards(curve.at);
    const stroke = { ...curve, id: `${curve.id}:own`, at, ink, dashed: isLoose, grows: true, origin: undefined };
    if (isLoose || !label) return [stroke];
    const [span] = label.text;
    return [stroke, { ...label, ink, text: [{ ...span, [span.sub ? "sub" : "text"]: String(k + 1) }] }];
  });
}

/** @param {Exercise} exercise @param {number} at @param {string} id @param {string} ink @returns {Shape} */
function ring(exercise, at, id, ink) {
  const node = nodeOf(exercise, at);
  const [x, y, radius] = node.at;
  return { type: "dot", id, role: "marker", layer: node.layer + 1, ink, fill: "ring", at: [x, y, 1.55 * radius] };
}

/** @param {Exercise} exercise @param {number} at */
function nodeOf({ scene }, at) {
  return scene.shapes.find((shape) => shape.id === `u${at}`);
}
