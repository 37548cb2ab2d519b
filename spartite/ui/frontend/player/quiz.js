/** A question for the class, in the place of the sentence. */

import { html, set, textButton } from "../dom.js";
import { wholeNumber } from "../numbers.js";
import { richText } from "../picture/text.js";
import { showFitted } from "./narration.js";

/** @typedef {import("./types.js").Question} Question */

export class Quiz {
  #text = html("p", { class: "narration", role: "status", "aria-label": "Question" });
  #controls = html("form", { class: "answers" });
  element = html("div", { class: "dialogue", hidden: "" }, this.#text, this.#controls);
  /** @type {Question | undefined} */
  #question;
  isWaiting = false;

  /** @param {import("./player.js").Player} player */
  constructor(player) {
    this.player = player;
    this.#controls.addEventListener("submit", (event) => {
      event.preventDefault();
      this.#check();
    });
  }

  get isOpen() {
    return Boolean(this.#question);
  }

  /** @param {Question} question */
  ask(question) {
    this.#question = question;
    this.isWaiting = true;
    this.element.hidden = false;
    const fields = question.choices.length ? question.choices.map(choice) : [numberField()];
    this.#controls.replaceChildren(...fields, html("button", { class: "primary" }, "Check"), textButton("Show", () => this.reveal()));
    showFitted(this.#text, richText(question.prompt));
    if (question.scene) this.player.view.show(question.scene, { duration: 700, forwards: true });
    if (!question.choices.length && matchMedia("(pointer: fine)").matches) fields[0].focus();
  }

  /** @param {boolean} [isRight] Left out when nobody has answered. */
  reveal(isRight) {
    const { answer, explanation } = this.#question;
    const verdict = isRight === undefined ? "" : isRight ? "Right. " : "Not quite. ";
    const number = Array.isArray(answer) ? "" : `It is ${answer.toLocaleString("en")}. `;
    const hadFocus = this.#controls.matches(":focus-within");
    const onward = textButton("Go on", () => this.player.next());
    this.isWaiting = false;
    this.#controls.replaceChildren(onward);
    showFitted(this.#text, html("b", { class: isRight === false ? "fails" : "holds" }, verdict + number), richText(explanation));
    if (hadFocus) onward.focus();
  }

  close() {
    this.#question = undefined;
    this.isWaiting = false;
    this.element.hidden = true;
    this.#controls.replaceChildren();
  }

  #check() {
    const { answer } = this.#question;
    if (Array.isArray(answer)) {
      const toggles = [...this.#controls.querySelectorAll("[aria-pressed]")];
      return this.reveal(toggles.every((toggle, k) => (toggle.ariaPressed === "true") === answer.includes(k)));
    }
    const field = this.#controls.querySelector("input");
    const given = wholeNumber(field.value);
    if (given !== undefined) return this.reveal(given === answer);
    field.setCustomValidity("Give a whole number.");
    field.reportValidity();
  }
}

/** @param {import("./types.js").Text} text */
function choice(text) {
  const toggle = textButton(html("span", {}, richText(text)), () => set(toggle, { "aria-pressed": toggle.ariaPressed !== "true" }));
  set(toggle, { "aria-pressed": false });
  return toggle;
}

function numberField() {
  const field = html("input", { inputmode: "numeric", autocomplete: "off", "aria-label": "Your answer", placeholder: "?" });
  field.addEventListener("input", () => field.setCustomValidity(""));
  return field;
}
