/** The answer: the goal, the count, the picture, and the reason why it is no larger. */

import { html, refill, textButton } from "../dom.js";
import { richText } from "../picture/text.js";
import { SceneView } from "../picture/scene-view.js";
import { setGoal } from "./drawing.js";
import { travelsHistory } from "./keyboard.js";

/**
 * @typedef {import("./drawing.js").Goal} Goal
 * @typedef {import("../picture/types.js").Span[]} Text
 * @typedef {object} Count
 * @property {string} headline Such as "42 of 56 vertices".
 * @property {string} detail The rest of that sentence.
 * @property {string} aside The bound, where it is not the answer.
 * @property {Text} reason
 */

const GOALS = {
  most: ["Most vertices", "Cover the most vertices, by the paper's construction"],
  fewest: ["Fewest cycles", "Cover the most vertices with the fewest cycles. This goes beyond the paper."],
  longest: ["One cycle", "Find one cycle that is as long as possible. This goes beyond the paper."],
};

export class Answer {
  #goals = html("div", { class: "goals", role: "radiogroup", "aria-label": "Goal" });
  #result = html("p", { class: "result", role: "status", "aria-label": "Result" });
  #aside = html("p", { class: "aside" });
  #hint = html("p", { class: "goal-hint", role: "status", "aria-label": "Number of cycles" });
  #failure = html("p", { class: "failure", "aria-live": "assertive" });
  #picture = new SceneView();
  #view = html("div", { class: "view" }, this.#picture.element);
  #note = html("p", { class: "note" });
  #reason = html("p", { class: "reason", role: "note", "aria-label": "Reason" });

  /** @param {import("./editor.js").Editor} editor */
  constructor(editor) {
    this.editor = editor;
    this.#picture.element.ariaLabel = "The cycles in the blow-up";
    for (const [goal, [name, title]] of Object.entries(GOALS)) {
      const input = html("input", { type: "radio", name: "goal", value: goal, onchange: () => this.#choose(goal) });
      this.#goals.append(html("label", { title }, input, name));
    }
    this.#goals.addEventListener("keydown", (event) => travelsHistory(editor, event));
    editor.addEventListener("change", () => this.showGoal());
    const top = html("div", { class: "top" }, this.#goals, this.#aside);
    const parts = [top, this.#result, this.#hint, this.#failure, this.#view, this.#note, this.#reason];
    this.element = html("div", { class: "answer" }, ...parts);
  }

  showGoal() {
    this.#goals.querySelector(`[value=${this.editor.drawing.goal}]`).checked = true;
  }

  /** @param {Count} count */
  showCount({ headline, detail, aside, reason }) {
    refill(this.#result, headline + detail, () => [html("b", {}, headline), detail]);
    this.#aside.textContent = aside;
    this.#reason.replaceChildren(richText(reason));
  }

  /** @param {{scene: import("../picture/types.js").Scene, note: string}} picture */
  showPicture({ scene, note }) {
    this.#note.textContent = note;
    this.#picture.show(scene);
  }

  /** @param {{line: Text, reason: Text, offer: Goal | null} | null} hint */
  showHint(hint) {
    refill(this.#hint, JSON.stringify(hint), () => {
      if (!hint) return [];
      const { line, reason, offer } = hint;
      if (!offer) return [html("b", {}, richText(line), "."), " ", richText(reason)];
      const arrow = html("span", { "aria-hidden": true }, " →");
      const button = textButton(html("span", {}, richText(line), arrow), () => {
        this.#choose(offer);
        this.#goals.querySelector(":checked").focus(); // The button is about to go.
      });
      return [button, " ", richText(reason)];
    });
  }

  /** @param {string} message Empty if all is well. */
  showFailure(message) {
    refill(this.#failure, message, () => (message ? [message] : []));
  }

  /** @param {Goal} goal */
  #choose(goal) {
    this.editor.edit((drawing) => setGoal(drawing, goal));
  }
}
