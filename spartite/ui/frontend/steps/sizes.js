/** "What if": change the class sizes without leaving the player. */

import { button, html, refill, set } from "../dom.js";
import { MAX_SIZE } from "../draw/drawing.js";
import { wholeNumber } from "../numbers.js";
import { richText } from "../picture/text.js";
import { popover } from "../player/popover.js";
import { stepByArrows } from "../text-field.js";

/** @typedef {{name: string, label: import("../player/types.js").Text, ink: string, size: number}} Class */

export class Sizes {
  opener = button("Class sizes", { icon: "sizes", text: "Sizes", keys: "S" }, () => {});
  #rows = html("div", { class: "rows" });
  #result = html("p", { role: "status", "aria-label": "Result" });
  /** @type {number[]} What the viewer has asked for, which Python may not have answered yet. */
  #sizes = [];
  #resize;

  /** @param {import("../player/player.js").Player} player @param {(sizes: number[]) => void} resize */
  constructor(player, resize) {
    this.#resize = resize;
    set(this.opener, { "aria-keyshortcuts": "S" });
    const panel = popover(player.element, this.opener, "Class sizes", this.#rows, this.#result);
    panel.classList.add("sizes");
    // Over the side panel, so that the picture can be watched while it changes.
    panel.addEventListener("beforetoggle", () => {
      const { top, right, width, height } = player.element.getBoundingClientRect();
      if (width > height) panel.style.inset = `${top + 0.085 * height}px ${Math.max(8, innerWidth - right)}px auto auto`;
    });
  }

  /** @param {{classes: Class[], result: string}} script */
  receive({ classes, result }) {
    refill(this.#rows, JSON.stringify(classes.map(({ name }) => name)), () => {
      this.#sizes = classes.map(({ size }) => size);
      return classes.flatMap((each, i) => this.#row(each, i));
    });
    const isCurrent = classes.every(({ size }, i) => size === this.#sizes[i]);
    if (isCurrent) this.#result.textContent = result;
    set(this.#result, { "aria-busy": !isCurrent });
  }

  /** @param {Class} each @param {number} i */
  #row({ name, label, ink, size }, i) {
    const field = html("input", { inputmode: "numeric", autocomplete: "off", "aria-label": `Size of ${name}` });
    const show = (/** @type {number} */ value) => {
      field.value = value.toLocaleString("en");
      field.style.width = `${Math.max(3, field.value.length) + 1.5}ch`;
      field.setCustomValidity("");
    };
    const change = (/** @type {number} */ value) => {
      show(value);
      if (value === this.#sizes[i]) return;
      this.#sizes = this.#sizes.with(i, value);
      set(this.#result, { "aria-busy": true });
      this.#resize(this.#sizes);
    };
    const add = (/** @type {number} */ amount) => change(Math.max(0, Math.min(MAX_SIZE, this.#sizes[i] + amount)));
    field.addEventListener("change", () => {
      const value = wholeNumber(field.value);
      if (value >= 0 && value <= MAX_SIZE) return change(value);
      field.setCustomValidity("A size is a whole number from 0 to 10¹².");
      field.reportValidity();
    });
    stepByArrows(field, add);
    show(size);
    const title = html("span", { class: "name" }, html("span", {}, richText(label)));
    title.style.setProperty("--own", `var(--${ink})`);
    return [
      title,
      button(`One vertex fewer in ${name}`, { icon: "minus" }, () => add(-1)),
      field,
      button(`One vertex more in ${name}`, { icon: "plus" }, () => add(1)),
    ];
  }
}
