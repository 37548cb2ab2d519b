/** The line under the canvas: the gestures, the keys while those are in use, a hint or a refusal. */

import { html } from "../dom.js";
import { shortcutOf } from "../shortcuts.js";

const GESTURES = [
  ["Double-click", "to add a class, or on one for a loop"],
  ["Drag", "a class to move it, or onto another to join them"],
  ["Click", "to select"],
];
const KEYS = [
  ["N", "new class"],
  ["← →", "choose"],
  ["Shift+arrows", "move"],
  ["E", "join"],
  ["L", "loop"],
  ["− +", "size"],
  ["F2", "rename"],
  ["Del", "delete"],
];
const JOINING = [
  ["← →", "choose the other class"],
  ["E", "add or remove the edge"],
  ["Esc", "cancel"],
];

export class HelpLine {
  #lists = { gestures: list(GESTURES), keys: list(KEYS), joining: list(JOINING) };
  #refusal = html("p", { class: "refusal", role: "alert" });
  #hint = html("p", { class: "hint" });
  /** The selection that the hint is about, and with which it goes. */
  #hinted = null;
  #usesKeys = false;

  /** @param {import("./canvas.js").Canvas} canvas */
  constructor({ editor, element: canvas }) {
    this.editor = editor;
    this.#lists.keys.id = "keys"; // The canvas's description.
    const spoken = html("p", { class: "spoken", "aria-live": "polite" });
    const parts = [this.#refusal, this.#hint, ...Object.values(this.#lists), spoken];
    this.element = html("div", { class: "help" }, ...parts);

    const refuse = (message) => {
      this.#refusal.textContent = message;
      this.render();
    };
    editor.addEventListener("announce", ({ detail }) => (spoken.textContent = detail));
    editor.addEventListener("refuse", ({ detail }) => refuse(detail));
    editor.addEventListener("hint", ({ detail }) => {
      this.#hint.textContent = spoken.textContent = detail;
      this.#hinted = editor.selectedEdge;
      refuse("");
    });
    for (const type of ["edit", "replace"]) editor.addEventListener(type, () => refuse(""));
    for (const type of ["keyup", "pointerdown", "blur"]) {
      canvas.addEventListener(type, (event) => {
        const key = shortcutOf(event);
        if (key && !/^(Tab|Arrow|n$)/.test(key)) return;
        this.#usesKeys = type === "keyup";
        this.render();
      });
    }
  }

  render() {
    const usual = this.#usesKeys ? "keys" : "gestures";
    const isHinting = this.#hinted !== null && this.#hinted === this.editor.selectedEdge;
    const shown = isHinting ? "hint" : this.editor.joiningFrom === null ? usual : "joining";
    for (const [name, element] of Object.entries({ ...this.#lists, hint: this.#hint })) {
      element.hidden = name !== shown || this.#refusal.textContent !== "";
    }
  }
}

function list(entries) {
  const entry = ([how, what]) => html("span", {}, html("b", {}, how), ` ${what} `);
  return html("p", {}, ...entries.map(entry));
}
