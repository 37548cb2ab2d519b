/** Presenter view: the player fills the screen, and its controls show only when wanted. */

import { button, html, set } from "../dom.js";

const PANELS = { pseudocode: ["Pseudocode", "P"], invariants: ["Invariants", "I"] };
const AWAKE_MS = 2500;

export class Presenter {
  element = html("div", { class: "progress", "aria-hidden": true });
  isOn = false;
  /** @type {Set<string>} */
  #panels = new Set();
  #sleep = 0;

  /** @param {import("./player.js").Player} player */
  constructor(player) {
    this.player = player;
    this.toggles = Object.entries(PANELS).map(([panel, [text, keys]]) => {
      const toggle = button(text, { text, keys }, () => this.togglePanel(panel));
      toggle.dataset.panel = panel;
      return toggle;
    });
    player.element.addEventListener("fullscreenchange", () => this.#turn(player.element.matches(":fullscreen")));
    for (const type of ["pointermove", "pointerdown"]) player.element.addEventListener(type, () => this.#wake());
  }

  toggle() {
    this.#turn(!this.isOn);
    // Where full screen is refused, the player still fills the window.
    if (this.isOn) this.player.element.requestFullscreen?.().catch(() => {});
    else if (document.fullscreenElement) document.exitFullscreen();
  }

  /** @param {string} panel */
  togglePanel(panel) {
    if (!this.#panels.delete(panel)) this.#panels.add(panel);
    this.update();
  }

  update() {
    const { classList } = this.player.element;
    classList.toggle("presenting", this.isOn);
    for (const toggle of this.toggles) {
      const isShown = this.#panels.has(toggle.dataset.panel);
      classList.toggle(`with-${toggle.dataset.panel}`, isShown);
      set(toggle, { "aria-pressed": isShown });
    }
  }

  /** @param {boolean} isOn */
  #turn(isOn) {
    this.isOn = isOn;
    this.player.refresh();
  }

  #wake() {
    const { classList } = this.player.element;
    classList.add("awake");
    clearTimeout(this.#sleep);
    this.#sleep = setTimeout(() => classList.remove("awake"), AWAKE_MS);
  }
}
