/**
 * What the editor holds, and the commands that buttons, gestures and keys share.
 * There is one editor a browser tab, so its history outlives a page switch.
 *
 * Events: "edit" when the user changed the drawing, "replace" when all of it is new,
 * "change" when anything needs drawing again, and with a message as detail "refuse", "announce"
 * and "hint", which is about the selected edge.
 */

import {
  EMPTY,
  MAX_SIZE,
  Refusal,
  addClass,
  hasEdge,
  removeClass,
  resizeClass,
  toggleEdge,
} from "./drawing.js";
import { History } from "./history.js";

/** @typedef {import("./drawing.js").Drawing} Drawing */
/** @typedef {import("./drawing.js").Pair} Pair */

export class Editor extends EventTarget {
  history = new History([EMPTY]);
  /** @type {number | null} */
  selectedClass = null;
  /** @type {Pair | null} */
  selectedEdge = null;
  /** The class from which the keyboard is drawing an edge. @type {number | null} */
  joiningFrom = null;

  /** @returns {Drawing} */
  get drawing() {
    return this.history.current;
  }

  /** @param {string} type @param {string} [detail] */
  emit(type, detail) {
    this.dispatchEvent(new CustomEvent(type, { detail }));
  }

  /** @param {{index?: number | null, edge?: Pair | null, from?: number | null}} [selection] */
  select({ index = null, edge = null, from = null } = {}) {
    [this.selectedClass, this.selectedEdge, this.joiningFrom] = [index, edge, from];
    this.emit("change");
  }

  /**
   * @param {(drawing: Drawing) => Drawing} change
   * @param {unknown} [series] See `History.record`.
   * @returns {boolean} False if the change was refused, which the user has then been told.
   */
  edit(change, series) {
    let next;
    try {
      next = change(this.drawing);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      this.emit("refuse", error.message);
      return false;
    }
    if (next !== this.drawing) {
      const isShorter = next.names.length < this.drawing.names.length;
      this.history.record(next, series);
      if (isShorter) this.select();
      this.emit("edit");
      this.emit("change");
    }
    return true;
  }

  /** Take a drawing from elsewhere, as one step. @param {Drawing} drawing */
  replace(drawing) {
    this.history.record(drawing);
    this.#deselect();
    this.emit("replace");
    this.emit("change");
  }

  /** @param {1 | -1} direction Back is undo, forward redo. */
  travel(direction) {
    const before = this.drawing;
    if (!this.history.travel(direction)) return;
    const { names, positions } = this.drawing;
    const moved = positions.filter((p, i) => String(p) !== String(before.positions[i]));
    const index = names.length === before.names.length ? this.selectedClass : null;
    this.#deselect();
    if (moved.length > 1) this.emit("replace");
    this.select({ index });
    this.emit("edit");
  }

  /** @param {Pair} position @returns {boolean} */
  add(position) {
    const isAdded = this.edit((drawing) => addClass(drawing, position));
    if (isAdded) this.emit("announce", `Added ${this.drawing.names.at(-1)}.`);
    return isAdded;
  }

  /** @param {number} i @param {number} j Equal to `i` for a loop. */
  toggle(i, j) {
    const { names, edges } = this.drawing;
    this.edit((drawing) => toggleEdge(drawing, i, j));
    const what = i === j ? `the loop at ${names[i]}` : `the edge from ${names[i]} to ${names[j]}`;
    const verb = this.drawing.edges.length > edges.length ? "Added" : "Removed";
    this.emit("announce", `${verb} ${what}.`);
  }

  /** An edge that is there already is selected, not removed. @param {number} i @param {number} j */
  join(i, j) {
    if (!hasEdge(this.drawing, i, j)) return this.toggle(i, j);
    this.select({ edge: [Math.min(i, j), Math.max(i, j)] });
    this.emit("hint", "These two are already joined. Delete removes their edge.");
  }

  /** @param {number} index @param {1 | -1} step @param {boolean} isRepeat Of a held key. */
  grow(index, step, isRepeat = false) {
    const size = Math.max(0, Math.min(MAX_SIZE, this.drawing.sizes[index] + step));
    if (!isRepeat) this.history.series = null;
    this.edit((drawing) => resizeClass(drawing, index, size), `grow ${index}`);
  }

  removeSelection() {
    const { selectedClass, selectedEdge } = this;
    this.select();
    if (selectedEdge) this.toggle(...selectedEdge);
    if (selectedClass !== null) {
      this.emit("announce", `Removed ${this.drawing.names[selectedClass]}.`);
      this.edit((drawing) => removeClass(drawing, selectedClass));
    }
  }

  clear() {
    if (!this.drawing.names.length) return;
    this.edit(({ goal }) => ({ ...EMPTY, goal }));
    this.emit("replace");
  }

  /** Before any listener draws, since the selected class or edge may be gone. */
  #deselect() {
    this.selectedClass = this.selectedEdge = this.joiningFrom = null;
  }
}
