/** The text fields for a class's name and size, in the table and on the canvas. */

import { set } from "../dom.js";
import { stepByArrows, textField } from "../text-field.js";
import { MAX_SIZE, Refusal, parseSize, renameClass, resizeClass } from "./drawing.js";
import { travelsHistory } from "./keyboard.js";
import { fullNumber } from "./notation.js";

/** @typedef {import("./editor.js").Editor} Editor */
/** @typedef {{element: HTMLInputElement, render: () => void}} Field */

const PAUSE_MS = 350; // After which a size that is still being typed is tried.

/** @param {Editor} editor @param {() => number} index @param {() => void} [onDone] @returns {Field} */
export function nameField(editor, index, onDone) {
  const field = textField({
    text: () => editor.drawing.names[index()],
    commit: (typed) => editor.edit((drawing) => renameClass(drawing, index(), typed)),
    takesKey: (event) => travelsHistory(editor, event),
    onDone,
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

  const takesKey = (event) => travelsHistory(editor, event);
  const field = textField({ text: () => fullNumber(size()), commit, abandon, takesKey });
  const { element } = field;
  set(element, { role: "spinbutton", inputmode: "numeric" });
  set(element, { "aria-valuemin": 0, "aria-valuemax": MAX_SIZE });

  element.addEventListener("input", () => {
    typing ??= { before: size() };
    clearTimeout(timer);
    timer = setTimeout(() => attempt(element.value), PAUSE_MS);
  });

  stepByArrows(element, (step, isRepeat) => {
    field.finish();
    editor.grow(index, step, isRepeat);
  });

  return {
    element,
    render() {
      field.render();
      set(element, { "aria-valuenow": size() });
    },
  };
}
