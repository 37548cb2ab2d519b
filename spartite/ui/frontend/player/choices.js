/** The viewer's choices, kept for as long as the browser's tab is open. */

import { SPEEDS } from "./pace.js";

/** @typedef {import("./player.js").Player} Player */

// Only the first player after a reload takes up the talk. A link opens the ordinary view.
let isReload = performance.getEntriesByType("navigation").some(({ type, name }) => type === "reload" && new URL(name).pathname === location.pathname);

/** A part of the player that shows nothing. */
export class Choices {
  // Change the number with the format; old entries are ignored.
  #key = `spartite-player-1 ${location.pathname}`;

  /** Gives the player the choices that were kept. @param {Player} player */
  constructor(player) {
    this.player = player;
    const kept = this.#read();
    player.isAsking = Boolean(kept.isAsking);
    if (SPEEDS.includes(kept.speed)) player.speed = kept.speed;
    player.presenter.panels = new Set(kept.panels);
    if (isReload) {
      player.presenter.isOn = Boolean(kept.isPresenting);
      player.switched = new Set(kept.switched);
    }
    isReload = false;
  }

  update() {
    const { isAsking, speed, switched, presenter } = this.player;
    const choices = { isAsking, speed, switched: [...switched], panels: [...presenter.panels], isPresenting: presenter.isOn };
    try {
      sessionStorage.setItem(this.#key, JSON.stringify(choices));
    } catch {
      // Storage is full or forbidden, as in a sandboxed frame. The player works without it.
    }
  }

  #read() {
    try {
      return JSON.parse(sessionStorage.getItem(this.#key)) ?? {};
    } catch {
      return {};
    }
  }
}
