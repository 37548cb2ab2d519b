/** Draws the skeleton. It changes nothing: gestures and keys live in their own files. */

import { spacingOf } from "./camera.js";
import { html, refill, set, svg } from "../dom.js";
import { hasEdge, moveClass, toggleEdge } from "./drawing.js";
import { geometryOf, pathOf } from "./geometry.js";
import { placeLabels } from "./labels.js";
import { briefPieces, classColour, fullNumber, namePieces, widthOf } from "./notation.js";

/** @typedef {import("./drawing.js").Pair} Pair */
/** @typedef {{index: number, position: Pair, onto: number | null}} Drag */

const [SMALLEST_RADIUS, USUAL_RADIUS] = [4.5, 19];
const LONGEST_NAME = 18;
const SCRIPT_SHIFT = { sub: "0.28em", sup: "-0.5em" };

export class Canvas {
  /** @type {Drag | null} */
  drag = null;
  /** @type {import("./geometry.js").Geometry} */
  geometry = geometryOf([], [], USUAL_RADIUS);
  /** @type {(Pair | null)[]} */
  labelCentres = [];
  #shown = [];
  #radius = { key: "", value: USUAL_RADIUS };
  // Edges at rest have a layer of their own, so that a drag need not paint thousands again.
  #resting = svg("path", { class: "edges" });
  #moving = svg("path", { class: "edges" });
  #marked = svg("path", { class: "marked" });
  #ghost = svg("circle", { class: "ghost" });
  #classes = svg("g");

  /** @param {import("./editor.js").Editor} editor @param {import("./camera.js").Camera} camera */
  constructor(editor, camera) {
    this.editor = editor;
    this.camera = camera;
    this.element = html(
      "div",
      {
        class: "canvas",
        role: "application",
        "aria-label": "Skeleton editor",
        "aria-describedby": "keys",
        tabindex: 0,
      },
      svg("svg", { class: "resting", "aria-hidden": true }, this.#resting),
      svg("svg", { role: "none" }, this.#marked, this.#moving, this.#ghost, this.#classes),
      html("p", { class: "invitation" }, "Double-click to add a class"),
    );
  }

  render() {
    const { editor, camera, drag } = this;
    const from = drag?.index ?? editor.joiningFrom;
    const onto = drag ? drag.onto : from === null ? null : editor.selectedClass;
    const isJoining = onto !== null && onto !== from;
    const inputs = [editor.drawing, drag, isJoining && onto, camera.scale, ...camera.centre];
    inputs.push(camera.width, camera.height);
    if (inputs.some((input, k) => input !== this.#shown[k])) {
      this.#shown = inputs;
      let drawing = editor.drawing;
      if (drag && !isJoining) drawing = moveClass(drawing, from, drag.position);
      if (isJoining && !hasEdge(drawing, from, onto)) drawing = toggleEdge(drawing, from, onto);
      this.#draw(drawing);
    }
    this.#mark(isJoining ? [Math.min(from, onto), Math.max(from, onto)] : editor.selectedEdge, [
      editor.selectedClass,
      from,
      onto,
    ]);
  }

  /** @param {import("./drawing.js").Drawing} drawing */
  #draw(drawing) {
    const { camera, drag } = this;
    const centres = drawing.positions.map((position) => camera.toScreen(position));
    const radius = this.#fittingRadius();
    const geometry = (this.geometry = geometryOf(centres, drawing.edges, radius));

    const moves = ({ ends }) => ends.includes(drag?.index) || ends[0] === ends[1];
    const paths = (strokes) => strokes.map(pathOf).join("");
    set(this.#resting, { d: paths(geometry.strokes.filter((stroke) => !moves(stroke))) });
    set(this.#moving, { d: paths(geometry.strokes.filter(moves)) });

    // Words need smaller type than symbols such as u₁, or they would crowd each other out.
    const hasWords = drawing.names.some((name) => name.length > 5);
    const fontSize = Math.max(12, (hasWords ? 0.72 : 1.1) * radius);
    const isDense = drawing.edges.length > 150;
    const opacity = Math.min(1, Math.max(0.04, (150 / drawing.edges.length) ** 0.7));
    set(this.element, {
      "data-empty": centres.length ? null : "",
      style:
        `--radius: ${radius}px; font-size: ${fontSize}px; --edge-opacity: ${opacity};` +
        `--edge-width: ${isDense ? 1 : Math.max(1, radius / 9.5)}px`,
    });

    const labels = drawing.names.map((name, i) => labelOf(name, drawing.sizes[i], radius));
    const extents = labels.map(({ lines }) => [
      Math.max(...lines.map(widthOf)) * fontSize,
      lines.length * fontSize * 1.05,
    ]);
    const places = placeLabels(geometry, extents, [camera.width, camera.height]);
    this.labelCentres = places.map((p, i) => p && [centres[i][0] + p[0], centres[i][1] + p[1]]);
    const groups = this.#classes.children;
    while (groups.length > centres.length) this.#classes.lastChild.remove();
    while (groups.length < centres.length) this.#classes.append(classGroup(groups.length));
    descriptionsOf(drawing).forEach((description, i) => {
      const transform = `translate(${centres[i].map((value) => value.toFixed(1))})`;
      set(groups[i], { "data-class": drawing.names[i], "aria-label": description, transform });
      drawLabel(groups[i], labels[i], places[i], radius);
    });
  }

  /** @param {Pair | null} edge @param {(number | null)[]} classes */
  #mark(edge, classes) {
    const { geometry, drag, editor } = this;
    const isMarked = ({ ends }) => ends[0] === edge[0] && ends[1] === edge[1];
    // In a crowd, the edges of the selected class are hard to follow without help.
    const isCrowded = geometry.strokes.length > 40 && !drag;
    const atClass = ({ ends }) => isCrowded && ends.includes(editor.selectedClass);
    const marked = geometry.strokes.filter(edge ? isMarked : atClass);
    set(this.#marked, { d: marked.map(pathOf).join(""), "data-single": edge ? "" : null });
    [...this.#classes.children].forEach((group, i) => {
      group.classList.toggle("selected", classes.includes(i));
    });
    const [cx, cy] = drag ? this.camera.toScreen(editor.drawing.positions[drag.index]) : [0, 0];
    set(this.#ghost, { cx, cy, r: drag?.onto === null ? geometry.radius : 0 });
    const active = editor.selectedClass === null ? null : `class-${editor.selectedClass}`;
    set(this.element, { "aria-activedescendant": active });
  }

  /** Discs shrink in a crowd. They keep their size while classes are only moved. */
  #fittingRadius() {
    const { scale, magnification } = this.camera;
    const { positions } = this.editor.drawing;
    const key = `${scale} ${magnification} ${positions.length}`;
    if (key !== this.#radius.key) {
      const spacing = positions.length > 4 ? (spacingOf(positions) ?? Infinity) : Infinity;
      const value = Math.min(USUAL_RADIUS * magnification, 0.27 * spacing * scale);
      this.#radius = { key, value: Math.max(SMALLEST_RADIUS, value) };
    }
    return this.#radius.value;
  }
}

function classGroup(index) {
  return svg(
    "g",
    { class: "class", id: `class-${index}`, role: "img", style: `color: ${classColour(index)}` },
    svg("circle", { class: "halo" }),
    svg("circle", { class: "disc" }),
    svg("text", { class: "size" }),
    svg("g", { class: "label" }),
  );
}

/** The size stands in the disc if it fits, else under the name; in a crowd, only in the table. */
function labelOf(name, size, radius) {
  const fits = String(size).length <= (radius >= 15 ? 3 : radius >= 10 ? 2 : 0);
  const below = fits || radius < 10 ? [] : [briefPieces(size)];
  return { inside: fits ? String(size) : "", lines: [namePieces(name, LONGEST_NAME), ...below] };
}

function drawLabel(group, { inside, lines }, place, radius) {
  const [halo, disc, size, label] = group.children;
  set(disc, { r: radius });
  set(halo, { r: radius * 1.15 + 3 });
  refill(size, inside, () => [inside]);
  set(size, { "font-size": radius * (inside.length > 2 ? 0.8 : 1) });
  set(label, {
    transform: `translate(${place ?? [0, -radius - 10]})`,
    "data-crowded": place ? null : "",
  });
  refill(label, JSON.stringify(lines), () =>
    lines.map((pieces, k) =>
      svg(
        "text",
        { y: `${(k - (lines.length - 1) / 2) * 1.2 + 0.25}em`, class: k ? "amount" : null },
        ...pieces.map(({ text, kind }) =>
          svg("tspan", { class: kind, dy: SCRIPT_SHIFT[kind] ?? null }, text),
        ),
      ),
    ),
  );
}

/** What a screen reader says of each class. */
function descriptionsOf({ names, sizes, edges }) {
  const neighbours = names.map(() => []);
  for (const [i, j] of edges) {
    neighbours[i].push(i === j ? "itself" : names[j]);
    if (i !== j) neighbours[j].push(names[i]);
  }
  return neighbours.map((others, i) => {
    const joined = others.length > 12 ? `${others.length} classes` : others.join(", ") || "nothing";
    return `${names[i]}, size ${fullNumber(sizes[i])}, joined to ${joined}`;
  });
}
