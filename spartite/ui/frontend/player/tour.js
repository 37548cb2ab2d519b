/** A marker that goes round each cycle in turn, with its shadow on the Euler circuit in M. */

import { backwards } from "../picture/bezier.js";
import { ringRound } from "../picture/lighting.js";

/** @typedef {import("./types.js").Shape} Shape */

// In milliseconds. Many edges are taken faster, so that a tour lasts about so long.
const WHOLE_TOUR = 14000;
const [QUICKEST_HOP, SLOWEST_HOP] = [70, 480];
const BETWEEN_CYCLES = 600;

export class Tour {
  #timer = 0;

  /** @param {import("./player.js").Player} player */
  constructor(player) {
    this.player = player;
  }

  get isOn() {
    return this.#timer !== 0;
  }

  /** At the very end, unless whole classes stand for the vertices. */
  get isPossible() {
    const { isAtEnd, view } = this.player;
    return isAtEnd && this.#edges().length > 0 && !view.scene.shapes.some(({ kind }) => kind === "disc");
  }

  toggle() {
    if (this.isOn) this.player.redraw();
    else if (this.isPossible) this.#hop(this.#edges(), 0, true);
    this.player.refresh();
  }

  stop() {
    clearTimeout(this.#timer);
    this.#timer = 0;
  }

  /** @param {Shape[]} edges @param {number} number @param {boolean} isStart Of a cycle: the marker only appears. */
  #hop(edges, number, isStart) {
    const { view, speed } = this.player;
    if (number === edges.length) return this.player.redraw();
    const edge = edges[number];
    const hop = Math.max(QUICKEST_HOP, Math.min(SLOWEST_HOP, WHOLE_TOUR / edges.length));
    const duration = (isStart ? BETWEEN_CYCLES : hop) / speed;
    const curves = [edge, this.#shape(edge.twin)].filter(Boolean);
    const reached = this.#shape(edge.ends[isStart ? 0 : 1]);
    const dots = [reached, this.#shape(reached.origin)];
    const markers = curves.map(({ at }, k) => ({ ...ringRound(dots[k], `tour${edge.cycle}:${k}`), route: routeTo(at, dots[k]) }));
    view.light(edge, markers, { duration, forwards: true });
    const next = isStart ? number : number + 1;
    this.#timer = setTimeout(() => this.#hop(edges, next, edges[next]?.cycle !== edge.cycle), duration);
  }

  /** @returns {Shape[]} The lifted edges, in the order of their cycles. */
  #edges() {
    const { shapes } = this.player.view.scene;
    const vertices = new Set(shapes.filter(({ role }) => role === "vertex").map(({ id }) => id));
    return shapes.filter(({ role, ends }) => role === "cycle" && vertices.has(ends?.[0]));
  }

  /** @param {string} [key] */
  #shape(key) {
    return this.player.view.scene.shapes.find(({ id }) => id === key);
  }
}

/** One thick arc of M stands for edges that are walked either way. @param {number[]} curve @param {Shape} dot */
function routeTo(curve, { at: [x, y] }) {
  const isRightWay = Math.hypot(curve[6] - x, curve[7] - y) <= Math.hypot(curve[0] - x, curve[1] - y);
  return [isRightWay ? curve : backwards(curve)];
}
