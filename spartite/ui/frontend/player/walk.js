/** Hierholzer's algorithm with someone else choosing the edges. Every state is a new value. */

/** @typedef {{start: number, at: number, arcs: number[]}} Trail A class to a class, by indices of arcs. */

/**
 * @typedef {object} Walk
 * @property {Trail[]} circuits The closed walks so far, one for each component entered.
 * @property {Trail} [loose] The walk under way, or stuck and waiting for its splice.
 */

/** @typedef {number[][]} Ends The two classes of each arc. */

/** @type {Walk} */
export const UNWALKED = { circuits: [] };

/** @param {Ends} ends @param {Walk} walk @param {number} at @returns {number[]} */
export function unusedArcs(ends, { circuits, loose }, at) {
  const used = new Set([...circuits, ...(loose ? [loose] : [])].flatMap((trail) => trail.arcs));
  return [...ends.keys()].filter((arc) => !used.has(arc) && ends[arc].includes(at));
}

/** @param {Ends} ends @param {Trail} trail @returns {number[]} Its classes in turn, both ends included. */
export function visits(ends, { start, arcs }) {
  const classes = [start];
  for (const arc of arcs) classes.push(otherEnd(ends[arc], classes.at(-1)));
  return classes;
}

/** @param {number[]} pair @param {number} end */
export const otherEnd = ([a, b], end) => a + b - end;

/**
 * Where a walk may start: on the latest circuit while that misses an edge, and then anywhere.
 * @param {Ends} ends @param {Walk} walk
 * @returns {{classes: number[], isDetour: boolean}}
 */
export function starts(ends, walk) {
  const open = (/** @type {number[]} */ classes) => [...new Set(classes)].filter((at) => unusedArcs(ends, walk, at).length).sort((a, b) => a - b);
  const onCircuit = walk.circuits.length ? open(visits(ends, walk.circuits.at(-1))) : [];
  return { classes: onCircuit.length ? onCircuit : open(ends.flat()), isDetour: onCircuit.length > 0 };
}

/** @param {Walk} walk @param {number} start @returns {Walk} */
export function begin({ circuits }, start) {
  return { circuits, loose: { start, at: start, arcs: [] } };
}

/** A first walk that is stuck is closed, and becomes a circuit. @param {Ends} ends @param {Walk} walk @param {number} arc @returns {Walk} */
export function take(ends, walk, arc) {
  const { start, at, arcs } = walk.loose;
  const moved = { circuits: walk.circuits, loose: { start, at: otherEnd(ends[arc], at), arcs: [...arcs, arc] } };
  const isStuck = !unusedArcs(ends, moved, moved.loose.at).length;
  return isStuck && !isDetour(ends, moved) ? { circuits: [...walk.circuits, moved.loose] } : moved;
}

/** @param {Ends} ends @param {Walk} walk */
export function isDetour(ends, { circuits, loose }) {
  return circuits.length > 0 && visits(ends, circuits.at(-1)).includes(loose.start);
}

/** @param {Ends} ends @param {Walk} walk @returns {Walk} */
export function splice(ends, { circuits, loose }) {
  const circuit = circuits.at(-1);
  const arcs = circuit.arcs.toSpliced(visits(ends, circuit).indexOf(loose.start), 0, ...loose.arcs);
  return { circuits: circuits.with(-1, { ...circuit, arcs }) };
}
