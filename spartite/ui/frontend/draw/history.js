/** Undo and redo. Drawings share what an edit left alone, so whole ones are cheap to keep. */

import { looksSame } from "./drawing.js";

/** @typedef {import("./drawing.js").Drawing} Drawing */

const DEPTH = 1000;

export class History {
  /** @param {Drawing[]} states Oldest first. @param {number} cursor */
  constructor(states, cursor = states.length - 1) {
    this.states = states;
    this.cursor = cursor;
    this.series = null;
  }

  get current() {
    return this.states[this.cursor];
  }

  get canUndo() {
    return this.cursor > 0;
  }

  get canRedo() {
    return this.cursor < this.states.length - 1;
  }

  /**
   * @param {Drawing} drawing
   * @param {unknown} series Edits in a row that name the same series make one step.
   */
  record(drawing, series = null) {
    if (series !== null && series === this.series) this.cursor -= 1;
    this.states.length = this.cursor + 1;
    const cameBack = series !== null && looksSame(drawing, this.current);
    if (!cameBack) this.states.push(drawing);
    if (this.states.length > DEPTH) this.states.shift();
    this.cursor = this.states.length - 1;
    this.series = cameBack ? null : series;
  }

  /** @param {1 | -1} direction @returns {boolean} Whether there was a step to take. */
  travel(direction) {
    if (!(direction < 0 ? this.canUndo : this.canRedo)) return false;
    this.cursor += direction;
    this.series = null;
    return true;
  }
}
