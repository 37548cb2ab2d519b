/** A script as one row of steps. Any step can be shown at once, without replaying the story. */

/** @typedef {import("./types.js").Film} Film */

/**
 * @typedef {object} Moment
 * @property {import("./types.js").Stage} stage
 * @property {import("./types.js").Step} step
 * @property {number} number Within the stage, from 1.
 * @property {number} index Within the whole story, from 0.
 */

export class Timeline {
  /** @type {Moment[]} */
  moments = [];
  /** @type {Map<Film, import("./types.js").Shape[][]>} */
  #developed = new Map();

  /** @param {import("./types.js").Script} script */
  constructor(script) {
    this.script = script;
    for (const stage of script.stages) {
      stage.steps.forEach((step, k) => this.moments.push({ stage, step, number: k + 1, index: this.moments.length }));
    }
  }

  /**
   * @param {string} stageId
   * @param {number} [number] One past the end means the last step.
   * @returns {Moment | undefined}
   */
  find(stageId, number = 1) {
    return this.moments.findLast((moment) => moment.stage.id === stageId && moment.number <= Math.max(1, number));
  }

  /**
   * @param {Moment} moment
   * @param {boolean} isSwitched Whether to take the stage's second film, if it has one.
   * @returns {import("../picture/types.js").Scene & {note: string}}
   */
  scene({ stage, number }, isSwitched) {
    const film = stage.films.at(isSwitched ? -1 : 0);
    if (!this.#developed.has(film)) this.#developed.set(film, develop(film));
    const { width, height } = this.script;
    const { panel, network, frames } = film;
    return { width, height, panel, network, shapes: this.#developed.get(film)[number - 1], note: frames[number - 1].note };
  }
}

/** @param {Film} film */
function develop({ frames }) {
  const shapes = new Map();
  return frames.map(({ put, drop }) => {
    for (const id of drop) shapes.delete(id);
    for (const shape of put) shapes.set(shape.id, shape);
    return [...shapes.values()];
  });
}
