/** The editor's panel: its buttons, the canvas, and the line of help below. */

import { Camera } from "./camera.js";
import { Canvas } from "./canvas.js";
import { button, html, set } from "../dom.js";
import { freePlace } from "./geometry.js";
import { listenToPointers } from "./gestures.js";
import { HelpLine } from "./help-line.js";
import { listenToKeys } from "./keyboard.js";
import { SelectionBar } from "./selection-bar.js";

export class EditorPanel {
  camera = new Camera();

  /** @param {import("./editor.js").Editor} editor @param {() => void} tidy */
  constructor(editor, tidy) {
    this.editor = editor;
    this.canvas = new Canvas(editor, this.camera);
    this.bar = new SelectionBar(this.canvas);
    listenToPointers(this.canvas);
    listenToKeys(this.canvas, { add: () => this.#add(), rename: () => this.bar.rename() });

    this.buttons = {
      add: button("Add class", { icon: "plus", text: "Add class", keys: "N" }, () => this.#add()),
      undo: button("Undo", { icon: "undo", keys: "Ctrl+Z" }, () => editor.travel(-1)),
      redo: button("Redo", { icon: "redo", keys: "Ctrl+Shift+Z" }, () => editor.travel(1)),
      fit: button("Fit to view", { icon: "fit" }, () => this.fit()),
      tidy: button("Tidy layout", { text: "Tidy" }, tidy),
      clear: button("Clear", { text: "Clear" }, () => editor.clear()),
    };
    const { add, undo, redo, ...rest } = this.buttons;
    const tools = [add, undo, redo, html("span", { class: "spacer" }), ...Object.values(rest)];
    const stage = html("div", { class: "stage" }, this.canvas.element, this.bar.element);
    this.element = html("div", { class: "editor-panel" }, html("div", { class: "tools" }, ...tools));
    this.element.append(stage);
    this.helpLine = new HelpLine(this.canvas);

    editor.addEventListener("replace", () => this.fit());
    new ResizeObserver(() => this.measure()).observe(stage);
  }

  measure() {
    const { clientWidth: width, clientHeight: height } = this.canvas.element;
    const { camera } = this;
    if (!width || (width === camera.width && height === camera.height)) return;
    Object.assign(camera, { width, height });
    this.fit();
  }

  fit() {
    this.camera.fit(this.editor.drawing.positions);
    this.render();
  }

  render() {
    const { history, drawing } = this.editor;
    const { undo, redo, fit, tidy, clear } = this.buttons;
    // Not `disabled`, which would throw the keyboard's focus away.
    const enable = (element, isOn) => set(element, { "aria-disabled": isOn ? null : true });
    enable(undo, history.canUndo);
    enable(redo, history.canRedo);
    enable(tidy, drawing.names.length > 0);
    enable(clear, drawing.names.length > 0);
    fit.hidden = !this.camera.isMoved && drawing.positions.every((p) => this.camera.sees(p));
    this.helpLine.render();
    this.canvas.render();
    this.bar.render();
  }

  #add() {
    const { camera, editor } = this;
    const place = freePlace(this.canvas.geometry, camera.width, camera.height);
    if (editor.add(camera.toDrawing(place))) {
      editor.select({ index: editor.drawing.names.length - 1 });
    }
  }
}
