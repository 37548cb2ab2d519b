/** The answer: its count, its picture, and the reason why it is no larger. */

import { html, refill } from "../dom.js";
import { Picture, richText } from "../picture/picture.js";

/**
 * @typedef {object} AnswerData
 * @property {string} headline Such as "42 of 56 vertices".
 * @property {string} detail The rest of that sentence.
 * @property {string} aside The bound, where it is not the answer.
 * @property {string} note What the picture condenses.
 * @property {import("../picture/types.js").Span[]} reason
 * @property {import("../picture/types.js").Scene} scene
 */

export class Answer {
  #result = html("p", { class: "result", role: "status", "aria-label": "Result" });
  #aside = html("p", { class: "aside" });
  #view = html("div", { class: "view", role: "img", "aria-label": "The cycles in the blow-up" });
  #note = html("p", { class: "note" });
  #reason = html("p", { class: "reason", role: "note", "aria-label": "Reason" });
  #picture = new Picture(this.#view);

  constructor() {
    const top = html("div", { class: "top" }, this.#result, this.#aside);
    this.element = html("div", { class: "answer" }, top, this.#view, this.#note, this.#reason);
  }

  /** @param {AnswerData} answer */
  show({ headline, detail, aside, note, reason, scene }) {
    refill(this.#result, headline + detail, () => [html("b", {}, headline), detail]);
    this.#aside.textContent = aside;
    this.#note.textContent = note;
    this.#reason.replaceChildren(richText(reason));
    this.#picture.show(scene);
  }
}
