/** Mouse, pen and touch on the canvas. */

import { distance } from "./camera.js";
import { moveClass } from "./drawing.js";
import { classAt, edgeAt } from "./geometry.js";

/** @typedef {import("./drawing.js").Pair} Pair */

const DOUBLE_TAP_MS = 400;

/** @param {import("./canvas.js").Canvas} canvas */
export function listenToPointers(canvas) {
  const { element, editor, camera } = canvas;
  /** @type {Map<number, Pair>} */
  const pointers = new Map();
  /** The press under way: it is a tap until it has travelled. */
  let press = null;
  let lastTap = null;
  let slack = 5; // A finger is less exact than a mouse.
  let isMouse = true;

  /** @param {MouseEvent} event @returns {Pair} */
  function pointOf(event) {
    const { left, top } = element.getBoundingClientRect();
    return [event.clientX - left, event.clientY - top];
  }

  function classUnder(event) {
    const named = event.target.closest("[data-class]")?.dataset.class;
    const byName = named === undefined ? null : editor.drawing.names.indexOf(named);
    return classAt(canvas.geometry, pointOf(event), slack) ?? byName;
  }

  function cancel() {
    press = canvas.drag = null;
    editor.emit("change");
  }

  function dragClass(point) {
    const { index, start } = press;
    const home = camera.toScreen(editor.drawing.positions[index]);
    const centre = [0, 1].map((axis) => home[axis] + point[axis] - start[axis]);
    const onto =
      classAt(canvas.geometry, point, slack, index) ??
      classAt(canvas.geometry, centre, slack, index);
    const position = camera.toDrawing(camera.clamp(centre, canvas.geometry.radius + 2));
    canvas.drag = { index, position, onto };
  }

  function drop({ index, position, onto }) {
    if (onto === null) editor.edit((drawing) => moveClass(drawing, index, position));
    else editor.join(index, onto);
  }

  function tap({ index, start }, time) {
    const isSecond =
      lastTap && time - lastTap.time < DOUBLE_TAP_MS && distance(start, lastTap.start) < 2 * slack;
    lastTap = isSecond || isMouse ? null : { time, start };
    if (isSecond) doubleTap(index, start);
    else if (index !== null) editor.select({ index });
    else editor.select({ edge: edgeAt(canvas.geometry, start, slack + 3) });
  }

  function doubleTap(index, point) {
    editor.select();
    if (index === null) editor.add(camera.toDrawing(point));
    else editor.toggle(index, index);
  }

  function pinch(id, point) {
    const [, other] = [...pointers].find(([key]) => key !== id);
    const before = pointers.get(id);
    camera.zoom(distance(point, other) / (distance(before, other) || 1), other);
  }

  element.addEventListener("pointerdown", (event) => {
    if (event.button !== 0) return;
    // Text that is still being typed is committed first, and may rename a class.
    element.focus({ preventScroll: true, focusVisible: false });
    isMouse = event.pointerType === "mouse";
    slack = isMouse ? 5 : 12;
    if (event.isPrimary) pointers.clear();
    pointers.set(event.pointerId, pointOf(event));
    element.setPointerCapture(event.pointerId);
    if (pointers.size > 1) cancel();
    else press = { index: classUnder(event), start: pointOf(event), hasTravelled: false };
  });

  element.addEventListener("pointermove", (event) => {
    const point = pointOf(event);
    const before = pointers.get(event.pointerId);
    if (!before) {
      const isOnEdge = () => edgeAt(canvas.geometry, point, slack + 3);
      element.dataset.over = classUnder(event) !== null ? "class" : isOnEdge() ? "edge" : "";
      return;
    }
    if (pointers.size > 1) pinch(event.pointerId, point);
    else if (!press || !(press.hasTravelled ||= distance(point, press.start) > slack)) return;
    else if (press.index === null) camera.pan(point[0] - before[0], point[1] - before[1]);
    else dragClass(point);
    pointers.set(event.pointerId, point);
    editor.select();
  });

  element.addEventListener("pointerup", (event) => {
    pointers.delete(event.pointerId);
    const [ended, dragged] = [press, canvas.drag];
    press = canvas.drag = null;
    if (dragged) drop(dragged);
    else if (ended && !ended.hasTravelled) tap(ended, event.timeStamp);
    editor.emit("change");
  });

  element.addEventListener("pointercancel", (event) => {
    pointers.delete(event.pointerId);
    cancel();
  });

  // A mouse's double click follows the system's own timing; browsers differ on double taps.
  element.addEventListener("dblclick", (event) => {
    const point = pointOf(event);
    if (isMouse) doubleTap(classAt(canvas.geometry, point, slack) ?? editor.selectedClass, point);
  });

  element.addEventListener("wheel", (event) => {
    // A small drawing needs no zoom, and the wheel is left to the page.
    if (!event.ctrlKey && !event.metaKey && editor.drawing.names.length <= 12) return;
    event.preventDefault();
    const pixels = event.deltaY * (event.deltaMode ? 30 : 1);
    camera.zoom(Math.exp(-Math.max(-30, Math.min(30, pixels)) / 150), pointOf(event));
    editor.emit("change");
  });

  // Escape ends a drag, and so does any edit, since the dragged class may be gone.
  element.addEventListener("keydown", (event) => event.key === "Escape" && press && cancel());
  editor.addEventListener("edit", () => (press = canvas.drag = null));
  editor.addEventListener("replace", () => (press = canvas.drag = null));
}
