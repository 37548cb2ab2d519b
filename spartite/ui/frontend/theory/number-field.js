/** A whole number that can be typed as on Draw, or stepped. */

import { button, html, refill, set } from "../dom.js";
import { wholeNumber } from "../numbers.js";
import { richText } from "../picture/text.js";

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
  #input = html("input", { id: "number", role: "spinbutton", autocomplete: "off", spellcheck: false });
  #less = button("Decrease", { icon: "minus" }, () => this.#step(-1));
  #more = button("Increase", { icon: "plus" }, () => this.#step(1));
  #refusal = html("p", { role: "alert" });
  #value = 0;
  #isDirty = false;
  /** Of the request that Python has yet to answer; older values are ignored. @type {number | null} */
  #ticket = null;
  /** @type {Data} */
  #data;
  /** @type {Ask} */
  #ask;

  /** @param {ShadowRoot} root */
  constructor(root) {
    const input = this.#input;
    // The arrow keys do their work, so Tab leads straight to the next field.
    this.#less.tabIndex = this.#more.tabIndex = -1;
    const box = html("div", { class: "box" }, this.#less, input, this.#more);
    root.append(html("div", { class: "number-field" }, this.#label, box, this.#refusal));

    input.addEventListener("input", () => (this.#isDirty = true));
    input.addEventListener("focus", () => input.select());
    input.addEventListener("blur", () => this.#commit());
    input.addEventListener("keydown", (event) => this.#press(event));
    input.addEventListener("keyup", (event) => event.stopPropagation());
  }

  /** @param {Data} data @param {Ask} ask */
  receive(data, ask) {
    [this.#data, this.#ask] = [data, ask];
    const { name, label, most, value, answered } = data;
    refill(this.#label, name, () => [richText(label)]);
    set(this.#input, { "aria-label": name, "aria-valuemin": 0, "aria-valuemax": most });
    set(this.#less, { "aria-label": `Decrease: ${name}` });
    set(this.#more, { "aria-label": `Increase: ${name}` });
    if (answered === this.#ticket) this.#ticket = null;
    if (this.#ticket !== null) return;
    if (value !== this.#value) this.#refusal.textContent = "";
    this.#value = value;
    this.#show();
  }

  /** @param {KeyboardEvent} event */
  #press(event) {
    // Streamlit cannot see into the field, and would take its letters for shortcuts.
    event.stopPropagation();
    const amount = { ArrowUp: 1, ArrowDown: -1 }[event.key];
    if (amount) this.#step(amount);
    else if (event.key === "Enter") this.#commit();
    else if (event.key === "Escape") this.#take(this.#value);
    else return;
    event.preventDefault();
    this.#input.select();
  }

  #commit() {
    if (!this.#isDirty) return;
    const typed = this.#input.value.trim();
    const value = wholeNumber(typed);
    const isAllowed = value >= 0 && value <= this.#data.most;
    this.#take(isAllowed ? value : this.#value);
    if (isAllowed) return;
    this.#refusal.textContent = `Type a whole number ${this.#data.range}${typed && `, not “${typed}”`}.`;
  }

  /** @param {1 | -1} amount */
  #step(amount) {
    this.#commit();
    this.#take(Math.max(0, Math.min(this.#data.most, this.#value + amount)));
  }

  /** @param {number} value */
  #take(value) {
    this.#isDirty = false;
    this.#refusal.textContent = "";
    if (value !== this.#value) {
      [this.#value, this.#ticket] = [value, Math.random()];
      this.#ask({ value, ticket: this.#ticket });
    }
    this.#show();
  }

  #show() {
    const text = this.#value.toLocaleString("en");
    set(this.#input, { "aria-valuenow": this.#value });
    if (!this.#isDirty && this.#input.value !== text) this.#input.value = text;
  }
}
