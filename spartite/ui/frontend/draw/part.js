/** One part of the answer, such as the count or the picture, kept up with the drawing. */

import { ask } from "../direct.js";
import { rerun } from "../shell/outbox.js";

// While a request is open, edits are gathered into one; but none is held back longer than this.
const LONGEST_HOLD_MS = 1000;

export class Part {
  /** Of the drawing that the part on show belongs to. */
  stamp = "";
  /** Why the latest request failed, if it did. */
  failure = "";
  #asked = "";
  #turns = { asked: 0, shown: 0 };
  #holdsUntil = 0;

  /**
   * @param {string} name Of the request.
   * @param {import("./sync.js").Sync} sync
   * @param {(data: any) => void} show
   * @param {() => void} onChange Called when `refresh` may have more to do.
   */
  constructor(name, sync, show, onChange) {
    Object.assign(this, { name, sync, show, onChange });
  }

  get isCurrent() {
    return this.stamp === this.sync.stamp;
  }

  async refresh() {
    const { sync } = this;
    if (this.isCurrent || this.#asked === sync.stamp || performance.now() < this.#holdsUntil) return;
    this.#asked = sync.stamp;
    this.#holdsUntil = performance.now() + LONGEST_HOLD_MS;
    const timer = setTimeout(() => this.#release(), LONGEST_HOLD_MS);
    const turn = ++this.#turns.asked;
    const reply = await ask(this.name, { edit: sync.edit }).catch((/** @type {Error} */ error) => error);
    clearTimeout(timer);
    if (turn < this.#turns.shown) return;
    this.#turns.shown = turn;
    this.#take(reply);
    if (turn === this.#turns.asked) this.#release();
  }

  /** @param {Error | {stamp: string, data: any}} reply */
  #take(reply) {
    this.failure = reply instanceof Error ? reply.message : "";
    if (this.failure) return;
    // Python has refused the edit or has opened something else. A run of the page says which.
    if (!this.sync.acknowledge(reply.stamp)) return rerun();
    this.stamp = reply.stamp;
    this.show(reply.data);
  }

  #release() {
    this.#holdsUntil = 0;
    this.onChange();
  }
}
