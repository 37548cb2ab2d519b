/** A field for a name or a number. */

import { html } from "./dom.js";

/**
 * Enter and leaving commit what was typed; Escape abandons it. Until something is typed, the field
 * shows `text`, and `takesKey` may claim a key.
 */
export function textField({ text, commit, abandon, takesKey, onDone }) {
  const element = html("input", { type: "text", autocomplete: "off", spellcheck: false });
  let isDirty = false;

  function render() {
    if (!isDirty && element.value !== text()) element.value = text();
  }

  function finish(keep = true) {
    if (!isDirty) return;
    isDirty = false;
    if (keep) commit(element.value);
    else abandon?.();
    render();
  }

  element.addEventListener("input", () => (isDirty = true));
  element.addEventListener("focus", () => element.select());
  element.addEventListener("blur", () => finish());
  element.addEventListener("keydown", (event) => {
    // Streamlit cannot see into our fields, and would take their letters for its own shortcuts.
    event.stopPropagation();
    if (event.isComposing || (!isDirty && takesKey?.(event))) return;
    if (event.key !== "Enter" && event.key !== "Escape") return;
    finish(event.key === "Enter");
    element.select();
    onDone?.(event);
  });
  element.addEventListener("keyup", (event) => event.stopPropagation());
  return { element, render, finish };
}

/** @param {HTMLInputElement} input @param {(amount: 1 | -1, isRepeat: boolean) => void} step */
export function stepByArrows(input, step) {
  input.addEventListener("keydown", (event) => {
    const amount = { ArrowUp: 1, ArrowDown: -1 }[event.key];
    if (!amount) return;
    event.preventDefault();
    step(amount, event.repeat);
  });
}
