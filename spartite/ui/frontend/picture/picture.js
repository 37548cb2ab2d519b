/** Draws a Scene as SVG, and moves from one Scene to the next. */

import { svg } from "../dom.js";
import { along } from "./bezier.js";
import { PAINTERS } from "./painters.js";

/** @typedef {import("./types.js").Shape} Shape */
/** @typedef {import("./types.js").Scene} Scene */
/** @typedef {{at: number[], opacity: number, grown: number}} Pose */
/** @typedef {{shape: Shape, node: SVGElement, pose: Pose, look: string}} Item */
/** @typedef {{item: Item, from: Pose, to: Pose, beat: number[], route?: number[][], leaves?: boolean}} Move */

// Past this many moves the frames would stutter, and a cut looks better.
const MOST_MOVES = 1500;
const WHOLE_STEP = [0, 1];
const AT_ONCE = [0, 0.12];
const AT_LAST = [0.7, 1];

export const USUAL_DURATION = 260;
export const prefersStillness = () => matchMedia("(prefers-reduced-motion: reduce)").matches;

export class Picture {
  /** @type {Map<string, Item>} */
  #items = new Map();
  /** @type {SVGElement[]} */
  #layers = [];
  /** @type {Move[]} */
  #moves = [];
  #frame = 0;

  /** @param {Element} element The picture fills it, and keeps its proportions. */
  constructor(element) {
    this.root = svg("g");
    this.svg = element.appendChild(svg("svg", { class: "picture", "aria-hidden": true }, this.root));
  }

  /** @returns {Shape[]} */
  get shapes() {
    return [...this.#items.values()].map(({ shape }) => shape);
  }

  /** @param {MouseEvent} event @returns {number[]} Where it happened, in the Scene's units. */
  placeOf({ clientX, clientY }) {
    const { x, y } = new DOMPoint(clientX, clientY).matrixTransform(this.root.getScreenCTM().inverse());
    return [x, y];
  }

  /** @param {Scene} scene @param {import("./types.js").Change} [change] */
  show(scene, { duration = USUAL_DURATION, forwards = false } = {}) {
    this.#advance(1);
    const isFirst = !this.svg.hasAttribute("viewBox");
    this.svg.setAttribute("viewBox", `${scene.left ?? 0} ${scene.top ?? 0} ${scene.width} ${scene.height}`);
    const before = this.#items;
    // New shapes are made first, while their origins are still where they were.
    const itemOf = (/** @type {Shape} */ shape) => (before.get(shape.id)?.shape.type === shape.type ? before.get(shape.id) : this.#create(shape, before, forwards));
    this.#items = new Map(scene.shapes.map((shape) => [shape.id, itemOf(shape)]));
    for (const shape of scene.shapes) {
      const item = this.#items.get(shape.id);
      const isNew = item !== before.get(shape.id);
      if (isNew || item.shape !== shape) this.#update(item, shape, isNew, forwards);
    }
    const leaving = [...before.values()].filter((item) => this.#items.get(item.shape.id) !== item);
    // What others go back into appears only when they have nearly arrived.
    const awaited = new Set(leaving.map(({ shape }) => shape.origin).filter((id) => !before.has(id)));
    for (const move of this.#moves) if (awaited.has(move.item.shape.id)) move.beat = AT_LAST;
    for (const item of leaving) this.#dismiss(item);
    const isStill = isFirst || !duration || this.#moves.length > MOST_MOVES || prefersStillness();
    if (isStill) return this.#advance(1);
    const start = performance.now();
    const tick = () => {
      this.#advance(Math.min(1, (performance.now() - start) / duration));
      if (this.#moves.length) this.#frame = requestAnimationFrame(tick);
    };
    tick();
  }

  /**
   * @param {Shape} shape
   * @param {Map<string, Item>} before
   * @param {boolean} forwards
   * @returns {Item}
   */
  #create(shape, before, forwards) {
    const node = svg(PAINTERS[shape.type].tag);
    node.dataset.id = shape.id;
    const source = placeAt(shape, before.get(shape.origin ?? "")?.shape);
    const grows = forwards && shape.grows;
    const opacity = grows ? (shape.opacity ?? 1) : source ? 0.6 * (shape.opacity ?? 1) : 0;
    return { shape, node, look: "", pose: { at: source ?? shape.at, opacity, grown: grows ? 0 : 1 } };
  }

  /**
   * @param {Item} item
   * @param {Shape} shape
   * @param {boolean} isNew
   * @param {boolean} forwards
   */
  #update(item, shape, isNew, forwards) {
    if (isNew || item.shape.layer !== shape.layer) this.#layer(shape.layer).append(item.node);
    item.shape = shape;
    const { type, role, ink, fill, tooltip, dashed, arrow, tint, text, backing, at } = shape;
    const look = JSON.stringify([role, ink, fill, tooltip, dashed, arrow, tint, text, backing, at.at(-1)]);
    const to = { at, opacity: shape.opacity ?? 1, grown: 1 };
    const route = forwards && !isNew ? shape.route : undefined;
    if (look === item.look && !route && isSame(item.pose, to)) return;
    if (look !== item.look) {
      item.look = look;
      item.node.setAttribute("class", `${type} ${role}`);
      item.node.style.color = `var(--${ink})`;
      PAINTERS[type].dress(item.node, shape);
    }
    const beat = (forwards && isNew && shape.beat) || WHOLE_STEP;
    this.#moves.push({ item, from: item.pose, to, beat, route });
  }

  /** @param {Item} item */
  #dismiss(item) {
    const target = placeAt(item.shape, this.#items.get(item.shape.origin ?? "")?.shape);
    const to = { at: target ?? item.pose.at, opacity: 0, grown: 1 };
    item.node.removeAttribute("data-id");
    this.#moves.push({ item, from: item.pose, to, beat: target ? WHOLE_STEP : AT_ONCE, leaves: true });
  }

  /** @param {number} time The share of the change that has passed. */
  #advance(time) {
    cancelAnimationFrame(this.#frame);
    for (const { item, from, to, beat, route, leaves } of this.#moves) {
      if (leaves && time === 1) item.node.remove();
      const [start, end] = beat;
      const t = time === 1 ? 1 : Math.max(0, Math.min(1, (ease(time) - start) / (end - start)));
      if (item.pose === to) continue;
      item.pose = t === 1 ? to : between(from, to, t, route);
      item.node.style.opacity = item.pose.opacity === 1 ? "" : String(item.pose.opacity);
      PAINTERS[item.shape.type].place(item.node, item.pose.at, item.shape, item.pose.grown);
    }
    if (time === 1) this.#moves = [];
  }

  /** @param {number} number */
  #layer(number) {
    while (this.#layers.length <= number) this.#layers.push(this.root.appendChild(svg("g")));
    return this.#layers[number];
  }
}

/** @param {number} t */
function ease(t) {
  return t * t * (3 - 2 * t);
}

/**
 * @param {Pose} a
 * @param {Pose} b
 */
function isSame(a, b) {
  return a.opacity === b.opacity && a.at.every((value, k) => value === b.at[k]);
}

/**
 * @param {Pose} from
 * @param {Pose} to
 * @param {number} t
 * @param {number[][]} [route]
 * @returns {Pose}
 */
function between(from, to, t, route) {
  const mix = (/** @type {number} */ a, /** @type {number} */ b) => a + (b - a) * t;
  const at = from.at.map((value, k) => mix(value, to.at[k]));
  if (route) at.splice(0, 2, ...along(route, t));
  return { at, opacity: mix(from.opacity, to.opacity), grown: mix(from.grown, to.grown) };
}

/**
 * The numbers that lay `shape` over `other`, if it can take that form.
 * @param {Shape} shape
 * @param {Shape | undefined} other
 * @returns {number[] | undefined}
 */
function placeAt(shape, other) {
  if (other?.type === shape.type) return other.at;
  if (shape.type !== "box" || other?.type !== "dot") return undefined;
  const [x, y, radius] = other.at;
  return [x - radius, y - radius, 2 * radius, 2 * radius, radius, shape.at[5], shape.at[6], 0];
}
