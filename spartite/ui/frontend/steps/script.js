/**
 * Fetches the player's script a stage at a time, starting with the film on show. So a change of the
 * instance is seen at once, and the rest follows while the viewer looks at it.
 */

import { ask } from "../direct.js";
import { placeInAddress } from "../player/address.js";
import { Timeline } from "../player/timeline.js";

const OUTLINE = ""; // The part that is no stage.

/** Fires "show" when the player has new pictures, with their sizes and result as its detail. */
export class ScriptLoader extends EventTarget {
  /** @type {string[]} */
  #stages = [];
  /** @type {Record<string, string>} By stage; it changes when dots are dragged there. */
  #dragging = {};
  /** The stamp of the instance that Python has, or "" when that is in doubt. */
  #stamp = "";
  #doubts = 0;
  /** The stamp of the part that came last. */
  #latest = "";
  /** @type {Map<string, {stamp: string, dragging?: string, film?: number, data: any}>} With `film`, only that one has come. */
  #parts = new Map();
  /** @type {Promise<void> | null} */
  #loading = null;

  /** @param {import("../player/player.js").Player} player */
  constructor(player) {
    super();
    this.player = player;
    player.addEventListener("move", () => this.#markOutdated());
  }

  /** @param {{stamp: string, stages: string[], dragging: Record<string, string>}} data From a run of the page. */
  receive({ stamp, stages, dragging }) {
    this.#stages = stages;
    return this.expect(stamp, dragging);
  }

  /** @param {string} stamp It may be old by now. @returns {Promise<void>} Once the script is whole. */
  expect(stamp, dragging = this.#dragging) {
    this.#dragging = dragging;
    if (stamp !== this.#stamp) [this.#stamp, this.#doubts] = ["", this.#doubts + 1];
    return (this.#loading ??= this.#load().finally(() => (this.#loading = null)));
  }

  async #load() {
    for (let name; (name = this.#nextPart()) !== undefined; ) {
      const [doubts, dragging, film] = [this.#doubts, this.#dragging[name], this.#urgentFilm(name)];
      const { stamp, data } = await (name === OUTLINE ? ask("outline") : ask("stage", { stage: name, film }));
      if (!this.player.element.isConnected) return;
      if (doubts === this.#doubts) this.#stamp = stamp;
      this.#latest = stamp;
      const before = this.#parts.get(name);
      // It stands in for the other film too, so that the switch between them stays in place.
      if (film !== undefined) data.stage.films.push(data.stage.films[0]);
      this.#parts.set(name, { stamp, dragging, film, data });
      this.#hand(name, before?.stamp === stamp && before.film === this.#filmOf(name));
    }
  }

  /** @param {string} name @returns {number | undefined} The film to fetch alone, if it is on show and out of date. */
  #urgentFilm(name) {
    const stage = this.player.moment?.stage;
    const isUrgent = stage?.id === name && stage.films.length > 1 && this.#parts.get(name).stamp !== this.#stamp;
    return isUrgent ? this.#filmOf(name) : undefined;
  }

  /** @param {string} name */
  #filmOf(name) {
    return Number(this.player.switched.has(name));
  }

  /** @returns {string | undefined} */
  #nextPart() {
    const order = [this.player.moment?.stage.id ?? OUTLINE, OUTLINE, ...this.#stages];
    return order.find((name) => !this.#isCurrent(name));
  }

  /** @param {string} name */
  #isCurrent(name) {
    const part = this.#parts.get(name);
    return part?.stamp === this.#stamp && part.dragging === this.#dragging[name] && part.film === undefined;
  }

  /**
   * Gives the player the part that has just come. At first it needs them all.
   * @param {string} name @param {boolean} isOnShow Whether its film had come ahead of it.
   */
  #hand(name, isOnShow) {
    const { player } = this;
    const { moment } = player;
    if (!moment && this.#nextPart() !== undefined) return;
    const stages = this.#stages.map((id) => this.#parts.get(id).data.stage);
    const script = { ...this.#parts.get(OUTLINE).data, stages };
    if (moment && (moment.stage.id !== name || isOnShow)) {
      // The step on show is left alone, in the middle of its movement.
      player.timeline = new Timeline(script);
      player.moment = player.timeline.find(moment.stage.id, moment.number);
      player.refresh();
      this.#markOutdated();
    } else {
      player.load(script, moment ? {} : placeInAddress());
      this.dispatchEvent(new CustomEvent("show", { detail: this.#parts.get(player.moment.stage.id).data }));
    }
  }

  #markOutdated() {
    const { element, moment } = this.player;
    element.classList.toggle("outdated", this.#parts.get(moment.stage.id).stamp !== this.#latest);
  }
}
