/** The stage's pseudocode with the current line marked, and the step's invariants. */

import { html, refill, set } from "../dom.js";
import { richText } from "../picture/text.js";

const VERDICTS = new Map([
  [true, ["holds", "✓"]],
  [false, ["fails", "✗"]],
  [null, ["count", "•"]],
]);

export class SidePanel {
  #lines = html("ol");
  #facts = html("ul");
  element = html(
    "div",
    { class: "side", tabindex: 0, role: "group", "aria-label": "Pseudocode and invariants" },
    html("section", { class: "pseudocode", "aria-label": "Pseudocode" }, html("h2", {}, "Pseudocode"), this.#lines),
    html("section", { class: "invariants", "aria-label": "Invariants" }, html("h2", {}, "Invariants"), this.#facts),
  );

  /** @param {import("./player.js").Player} player */
  constructor(player) {
    this.player = player;
  }

  update() {
    const { stage, step } = this.player.moment;
    refill(this.#lines, stage.id, () => stage.pseudocode.map(codeLine));
    [...this.#lines.children].forEach((line, k) => set(line, { "aria-current": k === step.line ? "step" : null }));
    refill(this.#facts, step, () => step.invariants.map(fact));
    this.#keepInSight(this.#lines.children[step.line]);
  }

  /** In a low window the panel scrolls. `scrollIntoView` would move the page too. @param {Element} [line] */
  #keepInSight(line) {
    if (!line) return;
    this.element.scrollTop += line.getBoundingClientRect().bottom - this.element.getBoundingClientRect().bottom;
  }
}

/** @param {import("./types.js").Text} text */
function codeLine(text) {
  const line = html("li", {}, richText(text));
  line.style.setProperty("--indent", String(text[0].text.search(/\S|$/) / 2));
  return line;
}

/** @param {import("./types.js").Step["invariants"][0]} invariant */
function fact({ statement, holds }) {
  const [verdict, sign] = VERDICTS.get(holds);
  return html("li", { class: verdict }, html("b", { role: "img", "aria-label": verdict }, sign), html("span", {}, richText(statement)));
}
