/** The text fields for a class's name and size, in the table and on the canvas. */

import { html, set } from "../dom.js";
import { MAX_SIZE, Refusal, parseSize, renameClass, resizeClass } from "./drawing.js";
import { travelsHistory } from "./keyboard.js";
import { fullNumber } from "./notation.js";

/** @typedef {import("./editor.js").Editor} Editor */
/** @typedef {{element: HTMLInputElement, render: () => void}} Field */

const PAUSE_MS = 350; // After which a size that is still being typed is tried.

/** @param {Editor} editor @param {() => number} index @param {() => void} [onDone] @returns {Field} */
export function nameField(editor, index, onDone) {
  const field = textField(editor, onDone, {
    text: () => editor.drawing.names[index()],
    commit: (typed) => editor.edit((drawing) => renameClass(drawing, index(), typed)),
  });
  set(field.element, { class: "name" });
  return field;
}

/** @param {Editor} editor @param {number} index @returns {Field} */
export function sizeField(editor, index) {
  /** The typing under way, which is one step to undo. @type {{before: number} | null} */
  let typing = null;
  let timer = 0;
  const size = () => editor.drawing.sizes[index];

  /** @returns {string | null} Why `typed` is no size, if it is none. */
  function attempt(typed) {
    clearTimeout(timer);
    try {
      const { drawing } = editor;
      const next = resizeClass(drawing, index, parseSize(typed, drawing.names[index]));
      editor.edit(() => next, typing);
      return null;
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      return error.message;
    }
  }

  function abandon() {
    attempt(String(typing.before));
    typing = null;
  }

  function commit(typed) {
    const refusal = attempt(typed);
    if (refusal) {
      abandon();
      editor.emit("refuse", refusal);
    }
    typing = null;
  }

  const field = textField(editor, undefined, { text: () => fullNumber(size()), commit, abandon });
  const { element } = field;
  set(element, { role: "spinbutton", inputmode: "numeric" });
  set(element, { "aria-valuemin": 0, "aria-valuemax": MAX_SIZE });

  element.addEventListener("input", () => {
    typing ??= { before: size() };
    clearTimeout(timer);
    timer = setTimeout(() => attempt(element.value), PAUSE_MS);
  });

  element.addEventListener("keydown", (event) => {
    const step = { ArrowUp: 1, ArrowDown: -1 }[event.key];
    if (!step) return;
    event.preventDefault();
    field.finish();
    editor.grow(index, step, event.repeat);
  });

  return {
    element,
    render() {
      field.render();
      set(element, { "aria-valuenow": size() });
    },
  };
}

/** Enter and leaving commit what was typed; Escape abandons it. */
function textField(editor, onDone, { text, commit, abandon }) {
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
    if (event.isComposing || (!isDirty && travelsHistory(editor, event))) return;
    if (event.key !== "Enter" && event.key !== "Escape") return;
    finish(event.key === "Enter");
    element.select();
    onDone?.();
  });
  element.addEventListener("keyup", (event) => event.stopPropagation());
  return { element, render, finish };
}
