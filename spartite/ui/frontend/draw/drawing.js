/**
 * The drawing and the edits to it. A drawing never changes: each edit returns a new one, or the
 * same one if there is nothing to do. The rules mirror `spartite/instance.py`, which checks again.
 *
 * @typedef {[number, number]} Pair
 * @typedef {object} Drawing
 * @property {string[]} names
 * @property {number[]} sizes
 * @property {Pair[]} positions With y pointing up.
 * @property {Pair[]} edges Sorted, each as [i, j] with i ≤ j.
 * @property {number | null} seed
 * @property {string} title
 * @property {Goal} goal
 * @typedef {"most" | "fewest" | "longest"} Goal
 */

import { wholeNumber } from "../numbers.js";

const MAX_CLASSES = 200;
export const MAX_SIZE = 1e12;
const MAX_NAME_LENGTH = 200;
const DEFAULT_SIZE = 3;

/** An edit that cannot be made. The message is for the user. */
export class Refusal extends Error {}

/** @type {Drawing} */
export const EMPTY = { names: [], sizes: [], positions: [], edges: [], seed: null, title: "", goal: "most" };

/** @param {Drawing} drawing @param {Pair} position @returns {Drawing} */
export function addClass(drawing, position) {
  const { names, sizes, positions } = drawing;
  if (names.length >= MAX_CLASSES) throw new Refusal(`The limit is ${MAX_CLASSES} classes.`);
  let number = names.length + 1;
  while (names.includes(`u${number}`)) number += 1;
  return {
    ...drawing,
    names: [...names, `u${number}`],
    sizes: [...sizes, DEFAULT_SIZE],
    positions: [...positions, position],
  };
}

/** @param {Drawing} drawing @param {number} index @returns {Drawing} */
export function removeClass(drawing, index) {
  const others = (_, i) => i !== index;
  return {
    ...drawing,
    names: drawing.names.filter(others),
    sizes: drawing.sizes.filter(others),
    positions: drawing.positions.filter(others),
    edges: drawing.edges
      .filter((edge) => !edge.includes(index))
      .map((edge) => edge.map((end) => (end > index ? end - 1 : end))),
  };
}

/** @param {Drawing} drawing @param {number} index @param {Pair} position @returns {Drawing} */
export function moveClass(drawing, index, position) {
  return { ...drawing, positions: drawing.positions.with(index, position) };
}

/** @param {Drawing} drawing @param {number} index @param {number} size @returns {Drawing} */
export function resizeClass(drawing, index, size) {
  if (size === drawing.sizes[index]) return drawing;
  const place = `Class ${quoted(drawing.names[index])}`;
  if (size < 0) throw new Refusal(`${place}: a size cannot be negative.`);
  if (size > MAX_SIZE) throw new Refusal(`${place}: a size can be at most 10¹².`);
  return { ...drawing, sizes: drawing.sizes.with(index, size) };
}

/** @param {Drawing} drawing @param {number} index @param {string} typed @returns {Drawing} */
export function renameClass(drawing, index, typed) {
  const name = typed.trim();
  if ([typed, name].includes(drawing.names[index])) return drawing;
  if (!name) throw new Refusal("A class cannot have an empty name.");
  if (drawing.names.includes(name)) throw new Refusal(`There is a class ${quoted(name)} already.`);
  if ([...name].length > MAX_NAME_LENGTH) {
    throw new Refusal(`A name can be at most ${MAX_NAME_LENGTH} characters long.`);
  }
  if (/[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\ufffe\uffff]/u.test(name)) {
    throw new Refusal("A name cannot hold a line break or another control character.");
  }
  return { ...drawing, names: drawing.names.with(index, name) };
}

/** @param {Drawing} drawing @param {number} i @param {number} j @returns {boolean} */
export function hasEdge(drawing, i, j) {
  return drawing.edges.some(([a, b]) => a === Math.min(i, j) && b === Math.max(i, j));
}

/** @param {Drawing} drawing @param {number} i @param {number} j @returns {Drawing} */
export function toggleEdge(drawing, i, j) {
  const [low, high] = [Math.min(i, j), Math.max(i, j)];
  const edges = drawing.edges.filter(([a, b]) => a !== low || b !== high);
  if (edges.length === drawing.edges.length) {
    edges.push([low, high]);
    edges.sort((e, f) => e[0] - f[0] || e[1] - f[1]);
  }
  return { ...drawing, edges };
}

/** @param {Drawing} drawing @param {Goal} goal @returns {Drawing} */
export function setGoal(drawing, goal) {
  return goal === drawing.goal ? drawing : { ...drawing, goal };
}

/** Titles are left out: Python drops an example's title once it has been edited.
 * @param {Drawing} a @param {Drawing} b @returns {boolean} */
export function looksSame(a, b) {
  const same = (key) => a[key] === b[key] || JSON.stringify(a[key]) === JSON.stringify(b[key]);
  return ["goal", "seed", "sizes", "names", "positions", "edges"].every(same);
}

/** @param {string} typed @param {string} name The class, for the message. @returns {number} */
export function parseSize(typed, name) {
  const [text, size] = [typed.trim(), wholeNumber(typed)];
  if (!text) throw new Refusal(`Class ${quoted(name)} needs a size.`);
  if (size !== undefined) return size;
  throw new Refusal(`Class ${quoted(name)}: a size must be a whole number, not ${quoted(text)}.`);
}

/** @param {string} text @returns {string} */
function quoted(text) {
  const letters = [...text];
  return `“${letters.length <= 40 ? text : `${letters.slice(0, 39).join("")}…`}”`;
}
