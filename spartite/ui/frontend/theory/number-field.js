/** A whole number that can be typed as on Draw, or stepped. */

import { button, html, refill, set } from "../dom.js";
import { wholeNumber } from "../numbers.js";
import { richText } from "../picture/text.js";
import { stepByArrows, textField } from "../text-field.js";

/**
 * @typedef {object} Data
 * @property {import("../picture/types.js").Span[]} label
 * @property {string} name The label as plain text.
 * @property {number} value
 * @property {number} most
 * @property {string} range What is allowed, in words.
 * @property {number | null} answered The ticket of the last request that `value` accounts for.
 * @typedef {(request: {value: number, ticket: number}) => void} Ask
 */

/** @param {{data: Data, parentElement: any, setStateValue: Function}} component */
export default function numberField({ data, parentElement, setStateValue }) {
  parentElement.field ??= new NumberField(parentElement);
  parentElement.field.receive(data, (request) => setStateValue("asked", request));
}

class NumberField {
  #label = html("label", { for: "number" });
  #field = textField({
    text: () => this.#value.toLocaleString("en"),
    commit: (typed) => this.#commit(typed.trim()),
    onDone: ({ key }) => key === "Escape" && this.#refusal.replaceChildren(),
  });
  #less = button("Decrease", { icon: "minus" }, () => this.#step(-1));
  #more = button("Increase", { icon: "plus" }, () => this.#step(1));
  #refusal = html("p", { role: "alert" });
  #value = 0;
  /** Of the request that Python has yet to answer; older values are ignored. @type {number | null} */
  #ticket = null;
  /** @type {Data} */
  #data;
  /** @type {Ask} */
  #ask;

  /** @param {ShadowRoot} root */
  constructor(root) {
    const input = this.#field.element;
    set(input, { id: "number", role: "spinbutton" });
    // The arrow keys do their work, so Tab leads straight to the next field.
    this.#less.tabIndex = this.#more.tabIndex = -1;
    const box = html("div", { class: "box" }, this.#less, input, this.#more);
    root.append(html("div", { class: "number-field" }, this.#label, box, this.#refusal));

    stepByArrows(input, (amount) => {
      this.#step(amount);
      input.select();
    });
  }

  /** @param {Data} data @param {Ask} ask */
  receive(data, ask) {
    [this.#data, this.#ask] = [data, ask];
    const { name, label, most, value, answered } = data;
    refill(this.#label, name, () => [richText(label)]);
    set(this.#field.element, { "aria-label": name, "aria-valuemin": 0, "aria-valuemax": most });
    set(this.#less, { "aria-label": `Decrease: ${name}` });
    set(this.#more, { "aria-label": `Increase: ${name}` });
    if (answered === this.#ticket) this.#ticket = null;
    if (this.#ticket !== null) return;
    if (value !== this.#value) this.#refusal.textContent = "";
    this.#value = value;
    this.#show();
  }

  /** @param {string} typed */
  #commit(typed) {
    const value = wholeNumber(typed);
    if (value >= 0 && value <= this.#data.most) return this.#take(value);
    this.#refusal.textContent = `Type a whole number ${this.#data.range}${typed && `, not “${typed}”`}.`;
  }

  /** @param {1 | -1} amount */
  #step(amount) {
    this.#field.finish();
    this.#take(Math.max(0, Math.min(this.#data.most, this.#value + amount)));
  }

  /** @param {number} value */
  #take(value) {
    this.#refusal.textContent = "";
    if (value !== this.#value) {
      [this.#value, this.#ticket] = [value, Math.random()];
      this.#ask({ value, ticket: this.#ticket });
    }
    this.#show();
  }

  #show() {
    set(this.#field.element, { "aria-valuenow": this.#value });
    this.#field.render();
  }
}
