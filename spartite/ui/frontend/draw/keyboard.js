/** The editor by keyboard alone. */

import { shortcutOf } from "../shortcuts.js";
import { moveClass } from "./drawing.js";

const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };
const NUDGE = 16; // Pixels.

/**
 * Keys that work while the canvas has the focus.
 * @param {import("./canvas.js").Canvas} canvas
 * @param {{add: () => void, rename: () => void}} commands
 */
export function listenToKeys(canvas, commands) {
  const { editor, camera } = canvas;

  function choose(wanted) {
    const { positions } = editor.drawing;
    if (!positions.length) return;
    const index = (wanted + positions.length) % positions.length;
    if (!camera.sees(positions[index])) camera.centre = positions[index];
    editor.select({ index, from: editor.joiningFrom });
  }

  function nudge(index, [dx, dy]) {
    const [x, y] = canvas.geometry.centres[index];
    const point = camera.clamp([x + NUDGE * dx, y + NUDGE * dy], canvas.geometry.radius + 2);
    editor.edit((drawing) => moveClass(drawing, index, camera.toDrawing(point)), `nudge ${index}`);
  }

  function join(index) {
    const from = editor.joiningFrom;
    editor.select({ index, from: from === null ? index : null });
    if (from === null) editor.emit("announce", "Choose the other class, then press E again.");
    else if (from !== index) editor.toggle(from, index);
  }

  /** @param {KeyboardEvent} event @returns {(() => void) | undefined} */
  function actionFor(event) {
    const [key, { shiftKey, repeat }] = [shortcutOf(event), event];
    const index = editor.selectedClass;
    const arrow = ARROWS[key];
    if (arrow && shiftKey && index !== null) return () => nudge(index, arrow);
    if (arrow) return () => choose(index === null ? 0 : index + arrow[0] + arrow[1]);
    const always = { n: commands.add, Home: () => choose(0), End: () => choose(-1) };
    const onClass = {
      e: () => join(index),
      Enter: () => join(index),
      l: () => editor.toggle(index, index),
      "+": () => editor.grow(index, 1, repeat),
      "=": () => editor.grow(index, 1, repeat),
      "-": () => editor.grow(index, -1, repeat),
      F2: commands.rename,
    };
    return (index === null ? always : { ...always, ...onClass })[key];
  }

  canvas.element.addEventListener("keydown", (event) => {
    const action = event.ctrlKey || event.metaKey || event.altKey ? null : actionFor(event);
    if (!action) return;
    event.preventDefault();
    action();
  });
}

/**
 * Keys that work anywhere on the page, except in a text field.
 * @param {import("./editor.js").Editor} editor @param {KeyboardEvent} event
 */
export function onPageKey(editor, event) {
  const [target] = event.composedPath();
  if (target.matches("input, textarea, select, [contenteditable]")) return;
  if (travelsHistory(editor, event)) return;
  if (event.key === "Delete" || event.key === "Backspace") editor.removeSelection();
  if (event.key === "Escape") editor.select();
}

/** @param {import("./editor.js").Editor} editor @param {KeyboardEvent} event
 * @returns {boolean} Whether the key was undo or redo. */
export function travelsHistory(editor, event) {
  const key = shortcutOf(event);
  if (!(event.ctrlKey || event.metaKey) || !["z", "y"].includes(key)) return false;
  event.preventDefault();
  editor.travel(key === "y" || event.shiftKey ? 1 : -1);
  return true;
}
