/** "Walk it yourself": the viewer chooses the edges of M, gets stuck, and splices. */

import { button, html, textButton } from "../dom.js";
import { richText } from "../picture/text.js";
import { exerciseScene, nearestChoice } from "./exercise-scene.js";
import { showFitted } from "./narration.js";
import { begin, isDetour, otherEnd, splice, starts, take, UNWALKED, unusedArcs, visits } from "./walk.js";

/** @typedef {import("./walk.js").Walk} Walk */
/** @typedef {{words: (string | Node)[], classes?: number[], arcs?: number[], splices?: boolean}} Prompt */

export class Exercise {
  #text = html("p", { class: "narration", role: "status", "aria-label": "Exercise" });
  #controls = html("div", { class: "answers" });
  element = html("div", { class: "dialogue", hidden: "" }, this.#text, this.#controls);
  /** @type {Walk[]} Empty while the exercise is closed. */
  #history = [];
  /** @type {Prompt} */
  #prompt;

  /** @param {import("./player.js").Player} player */
  constructor(player) {
    this.player = player;
    player.view.element.addEventListener("click", (event) => this.isOpen && this.#point(event));
  }

  get isOpen() {
    return this.#history.length > 0;
  }

  open() {
    this.data = this.player.timeline.script.exercise;
    this.ends = this.data.arcs.map((arc) => arc.ends);
    this.player.quiz.close();
    this.player.note.textContent = "";
    this.element.hidden = false;
    this.#go(UNWALKED);
    this.player.pause();
  }

  close() {
    this.#history = [];
    this.element.hidden = true;
  }

  /** For a clicker: takes the first choice, and leaves when there is none. */
  next() {
    const choice = this.#controls.querySelector("button:not([aria-label])");
    if (choice) choice.click();
    else this.player.redraw();
  }

  undo() {
    if (this.#history.length > 1) this.#go(this.#history.splice(-2)[0]);
    else this.player.redraw();
  }

  get #walk() {
    return this.#history.at(-1);
  }

  /** @param {Walk} walk */
  #go(walk) {
    this.#history.push(walk);
    this.#prompt = this.#promptFor(walk);
    const hadFocus = this.#controls.matches(":has(:focus-visible)");
    this.#controls.replaceChildren(...this.#buttons(this.#prompt));
    if (hadFocus) this.#controls.firstElementChild.focus();
    showFitted(this.#text, ...this.#prompt.words);
    this.player.view.show(exerciseScene(this.data, walk, this.#prompt), { duration: 450, forwards: true });
  }

  /** @param {Walk} walk @returns {Prompt} */
  #promptFor(walk) {
    const { loose, circuits } = walk;
    if (loose) {
      const arcs = unusedArcs(this.ends, walk, loose.at);
      if (arcs.length) return { words: ["You are at ", this.#name(loose.at), ". Choose any unused edge."], arcs };
      const words = ["Closed again. Take this detour when the circuit reaches ", this.#name(loose.start), ", and the two are one closed walk."];
      return { words, splices: true };
    }
    const { classes, isDetour: isStuck } = starts(this.ends, walk);
    if (isStuck) {
      const words = ["Stuck at ", this.#name(circuits.at(-1).start), ": with even degrees, only the start can trap you. "];
      const wasSplice = this.#history.at(-2).loose && isDetour(this.ends, this.#history.at(-2));
      return { words: [...(wasSplice ? ["Spliced. "] : words), "Edges are left, so start another walk on the circuit."], classes };
    }
    if (!circuits.length) return { words: ["Use every edge exactly once. Choose a class to start at."], classes };
    const written = visits(this.ends, circuits.at(-1)).flatMap((at) => [" ", this.#name(at)]);
    const praise = html("b", { class: "holds" }, "An Euler circuit:");
    return { words: [praise, ...written, classes.length ? ". Now the next component." : ". Every edge is used."], classes };
  }

  /** @param {Prompt} prompt */
  #buttons({ classes = [], arcs = [], splices }) {
    const walk = this.#walk;
    const byTarget = new Map(arcs.toReversed().map((arc) => [otherEnd(this.ends[arc], walk.loose.at), arc]));
    const move = (/** @type {number} */ to) => (to === walk.loose.at ? "Loop" : html("span", {}, "To ", this.#name(to)));
    const undo = button("Undo", { icon: "undo" }, () => this.undo());
    return [
      ...classes.map((at) => textButton(this.#name(at), () => this.#go(begin(walk, at)))),
      ...[...byTarget].reverse().map(([to, arc]) => textButton(move(to), () => this.#go(take(this.ends, walk, arc)))),
      ...(splices ? [textButton("Splice it in", () => this.#go(splice(this.ends, walk)))] : []),
      ...(this.#history.length > 1 ? [undo] : []),
    ];
  }

  /** @param {MouseEvent} event */
  #point({ clientX, clientY }) {
    const { left, top, width } = this.player.view.element.getBoundingClientRect();
    const point = [clientX - left, clientY - top].map((value) => (value * this.data.scene.width) / width);
    const choice = nearestChoice(this.data, this.#prompt, point);
    if (choice === undefined) return;
    this.#go(this.#prompt.arcs ? take(this.ends, this.#walk, choice) : begin(this.#walk, choice));
  }

  /** @param {number} at */
  #name(at) {
    return html("span", {}, richText(this.data.names[at]));
  }
}
