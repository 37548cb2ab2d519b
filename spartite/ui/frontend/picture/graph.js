/** A vis-network filled with pyvis's data. Its coordinates are the Scene's. */

import { inkMixer } from "./inks.js";

/** @typedef {import("./types.js").Scene} Scene */
/** @typedef {import("./types.js").Shape} Shape */

/**
 * @typedef {object} Listeners
 * @property {(transform: string) => void} onCamera Gets what zoom and pan do to the panel, as SVG.
 * @property {() => void} onDragging
 * @property {(shares: number[][]) => void} onDrag
 */

const ZOOM_RANGE = [0.3, 30];
const WIDEST_BORDER = 1.9;

export class Graph {
  /** @type {import("./types.js").Network | undefined} */
  #data;
  /** @type {Map<string, any>} pyvis's nodes and edges, by id. */
  #records = new Map();
  /** @type {Map<string, string>} How each of them looks now. */
  #looks = new Map();
  #panel = [0, 0, 1, 1];
  #border = WIDEST_BORDER;
  #borderInPixels = 0;
  #isDragged = false;

  /** @param {any} vis @param {HTMLElement} element @param {Listeners} listeners */
  constructor(vis, element, { onCamera, onDragging, onDrag }) {
    this.element = element;
    this.nodes = new vis.DataSet();
    this.edges = new vis.DataSet();
    this.vis = new vis.Network(element, { nodes: this.nodes, edges: this.edges }, { physics: false, autoResize: false });
    // The player's own keys and buttons serve the keyboard.
    element.firstElementChild.removeAttribute("tabindex");
    this.vis.on("afterDrawing", () => onCamera(this.#camera()));
    this.vis.on("zoom", () => this.zoom(1));
    this.vis.on("hoverNode", () => element.classList.add("on-dot"));
    this.vis.on("blurNode", () => element.classList.remove("on-dot"));
    this.vis.on("dragging", ({ nodes }) => {
      this.#isDragged ||= nodes.length > 0;
      // vis moves the dot after it has told us.
      if (nodes.length) queueMicrotask(onDragging);
    });
    this.vis.on("dragEnd", ({ nodes }) => {
      this.vis.unselectAll();
      if (nodes.length) onDrag(this.#shares());
    });
    new ResizeObserver(() => this.home()).observe(element);
    element.graph = this;
  }

  /** @param {import("./types.js").Network | undefined} data */
  holds(data) {
    return data === this.#data;
  }

  /** @param {Shape} shape */
  draws(shape) {
    return this.#records.has(shape.id);
  }

  /** Shows those nodes and edges of the Scene's network that are among its shapes. @param {Scene} scene */
  show({ network, panel, shapes }) {
    if (!this.holds(network)) this.#load(network, panel);
    const mix = inkMixer(this.element);
    const [before, nodes, edges] = [this.#looks, [], []];
    this.#looks = new Map();
    for (const shape of shapes.filter((shape) => this.draws(shape))) {
      const isDot = shape.type === "dot";
      const look = isDot ? this.#nodeLook(shape, mix) : edgeLook(shape, mix);
      this.#looks.set(shape.id, JSON.stringify(look));
      if (before.get(shape.id) === this.#looks.get(shape.id)) continue;
      (isDot ? nodes : edges).push({ ...(before.has(shape.id) ? { id: shape.id } : this.#records.get(shape.id)), ...look });
    }
    const gone = [...before.keys()].filter((id) => !this.#looks.has(id));
    if (gone.length) this.edges.remove(gone);
    if (nodes.length) this.nodes.update(nodes);
    if (edges.length) this.edges.update(edges);
    if (gone.length || nodes.length || edges.length) this.vis.redraw();
  }

  clear() {
    this.#data = undefined;
    this.#isDragged = false;
    this.#records.clear();
    this.#looks.clear();
    this.edges.clear();
    this.nodes.clear();
    this.vis.redraw();
  }

  home() {
    const { clientWidth, clientHeight } = this.element;
    if (!clientWidth) return;
    const [left, top, width, height] = this.#panel;
    this.vis.setSize(`${clientWidth}px`, `${clientHeight}px`);
    this.vis.moveTo({ position: { x: left + width / 2, y: top + height / 2 }, scale: this.#homeScale() });
    this.zoom(1);
  }

  /** @param {number} factor */
  zoom(factor) {
    const [least, most] = ZOOM_RANGE.map((limit) => limit * this.#homeScale());
    const scale = Math.max(least, Math.min(most, factor * this.vis.getScale()));
    if (scale !== this.vis.getScale()) this.vis.moveTo({ scale });
    // vis measures borders on the screen, and all else in the picture.
    const borderWidth = this.#border * scale;
    if (borderWidth !== this.#borderInPixels) this.vis.setOptions({ nodes: { borderWidth, borderWidthSelected: borderWidth } });
    this.#borderInPixels = borderWidth;
    this.vis.redraw();
  }

  /** @returns {Map<string, number[]>} How far each dot was dragged, if it was. */
  offsets() {
    const places = this.#isDragged ? Object.entries(this.vis.getPositions()) : [];
    const offsets = places.map(([id, { x, y }]) => [id, [x - this.#records.get(id).x, y - this.#records.get(id).y]]);
    return new Map(offsets.filter(([, offset]) => Math.hypot(...offset) > 1));
  }

  /** @param {import("./types.js").Network} network @param {number[]} panel */
  #load(network, panel) {
    this.clear();
    this.#data = network;
    // pyvis labels a node with its id, but names are set with real subscripts, on the SVG.
    for (const node of network.nodes) this.#records.set(node.id, { ...node, label: undefined });
    for (const edge of network.edges) this.#records.set(edge.id, edge);
    this.#border = Math.min(WIDEST_BORDER, ...network.nodes.map((node) => 0.36 * node.size));
    this.vis.setOptions(network.options);
    const isElsewhere = String(panel) !== String(this.#panel);
    this.#panel = panel;
    if (isElsewhere) this.home();
    else this.zoom(1);
  }

  /** @param {Shape} dot @param {ReturnType<inkMixer>} mix */
  #nodeLook({ ink, fill, opacity, at: [, , radius] }, mix) {
    const colours = [mix(ink, opacity), mix("paper")];
    const [background, border] = fill === "solid" ? colours : colours.reverse();
    const pointedAt = { background, border: mix("ink") };
    const size = radius + (fill === "solid" ? this.#border : -this.#border) / 2;
    return { size, color: { background, border, hover: pointedAt, highlight: pointedAt } };
  }

  #homeScale() {
    return (this.element.clientWidth || 1) / this.#panel[2];
  }

  #camera() {
    const { x, y } = this.vis.canvasToDOM({ x: 0, y: 0 });
    const unit = this.#homeScale();
    return `translate(${this.#panel[0] + x / unit} ${this.#panel[1] + y / unit}) scale(${this.vis.getScale() / unit})`;
  }

  #shares() {
    const [left, top, width, height] = this.#panel;
    const offsets = this.offsets();
    // By class and index, which is the order of the numbers in their ids.
    const nodes = this.#data.nodes.toSorted((a, b) => a.id.localeCompare(b.id, "en", { numeric: true }));
    return nodes.map(({ id, x, y }) => {
      const [dx, dy] = offsets.get(id) ?? [0, 0];
      return [(x + dx - left) / width, (y + dy - top) / height];
    });
  }
}

/** @param {Shape} curve @param {ReturnType<inkMixer>} mix */
function edgeLook({ ink, opacity = 1, role, at }, mix) {
  const pointedAt = mix(role === "host" ? "faint" : ink);
  return { width: at[8], color: { color: mix(ink), opacity, hover: pointedAt, highlight: pointedAt } };
}
