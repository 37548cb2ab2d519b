/** What can be chosen or tried in the current stage. */

import { button, html, set, textButton } from "../dom.js";

/** @typedef {import("./types.js").Stage} Stage */

const ZOOM_STEP = 1.4;

export class Options {
  element = html("div", { class: "options", role: "group", "aria-label": "Options of this stage" });
  /** @type {{element: HTMLElement, applies: (stage: Stage) => boolean}[]} */
  #offers = [];
  #switches;

  /** Fires the player's "reset" when the dots are to go back. @param {import("./player.js").Player} player */
  constructor(player) {
    this.player = player;
    const hasSecondFilm = (/** @type {string} */ id) => (/** @type {Stage} */ stage) => stage.id === id && stage.films.length > 1;
    const { network } = player.view;
    const switches = (this.#switches = {
      matrices: textButton("Show Z and Ẑ", () => player.switchFilm(!player.switched.has("bipartite"))),
      byClass: textButton("By class", () => player.switchFilm(false)),
      byCycle: textButton("By cycle", () => player.switchFilm(true)),
      walk: textButton("Walk it yourself", () => (player.exercise.isOpen ? player.redraw() : player.exercise.open())),
      tour: textButton("Go round", () => player.tour.toggle()),
    });
    const camera = [
      button("Zoom in", { icon: "plus" }, () => network.zoom(ZOOM_STEP)),
      button("Zoom out", { icon: "minus" }, () => network.zoom(1 / ZOOM_STEP)),
      button("Reset view", { icon: "fit", text: "Reset view" }, () => {
        network.reset();
        player.dispatchEvent(new Event("reset"));
      }),
    ];
    this.offer(switches.matrices, hasSecondFilm("bipartite"));
    this.offer(switches.walk, (stage) => isOnM(stage) && Boolean(player.timeline.script.exercise));
    this.offer(switches.tour, () => player.tour.isPossible);
    this.offer(html("div", { class: "joined" }, switches.byClass, switches.byCycle), hasSecondFilm("cycles"));
    this.offer(html("div", { class: "joined camera" }, ...camera), (stage) => Boolean(stage.films[0].network));
  }

  /** @param {HTMLElement} element @param {(stage: Stage) => boolean} applies */
  offer(element, applies) {
    this.#offers.push({ element, applies });
    this.element.append(element);
  }

  update() {
    const { switched, exercise, tour, moment } = this.player;
    const { matrices, byClass, byCycle, walk } = this.#switches;
    for (const { element, applies } of this.#offers) element.hidden = !applies(moment.stage);
    set(matrices, { "aria-pressed": switched.has("bipartite") });
    set(byClass, { "aria-pressed": !switched.has("cycles") });
    set(byCycle, { "aria-pressed": switched.has("cycles") });
    set(walk, { "aria-pressed": exercise.isOpen });
    set(this.#switches.tour, { "aria-pressed": tour.isOn });
  }
}

/** @param {Stage} stage */
export const isOnM = ({ id }) => id === "multigraph" || id === "euler";
