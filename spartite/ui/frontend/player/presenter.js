/** Presenter view: the player fills the screen, and its controls show only when wanted. */

import { button, html, set } from "../dom.js";

const PANELS = { pseudocode: ["Pseudocode", "P"], invariants: ["Invariants", "I"] };
const AWAKE_MS = 2500;

export class Presenter {
  element = html("div", { class: "progress", "aria-hidden": true });
  isOn = false;
  isBlank = false;
  /** @type {Set<string>} Those that show while presenting. */
  panels = new Set();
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
    player.element.addEventListener("click", () => this.isBlank && this.blank(false));
  }

  start() {
    this.#turn(true);
    // Where full screen is refused, the player still fills the window.
    this.player.element.requestFullscreen?.().catch(() => {});
  }

  stop() {
    this.#turn(false);
    if (this.player.element.matches(":fullscreen")) document.exitFullscreen();
  }

  toggle() {
    if (this.isOn) this.stop();
    else this.start();
  }

  /** Blacks the screen out, so that the class looks at the speaker. @param {boolean} isBlank */
  blank(isBlank) {
    if (!this.isOn) return;
    this.isBlank = isBlank;
    this.player.element.querySelector(":popover-open")?.hidePopover();
    this.player.pause();
  }

  /** @param {string} panel */
  togglePanel(panel) {
    if (!this.panels.delete(panel)) this.panels.add(panel);
    this.player.refresh();
  }

  update() {
    const { classList } = this.player.element;
    classList.toggle("presenting", this.isOn);
    classList.toggle("blank", this.isBlank);
    for (const toggle of this.toggles) {
      const isShown = this.panels.has(toggle.dataset.panel);
      classList.toggle(`with-${toggle.dataset.panel}`, isShown);
      set(toggle, { "aria-pressed": isShown });
    }
  }

  /** @param {boolean} isOn */
  #turn(isOn) {
    this.isOn = isOn;
    this.isBlank = false;
    this.player.refresh();
  }

  #wake() {
    const { classList } = this.player.element;
    classList.add("awake");
    clearTimeout(this.#sleep);
    this.#sleep = setTimeout(() => classList.remove("awake"), AWAKE_MS);
  }
}
