/** The Draw page, built once a tab and shown again on each return. */

import { Answer } from "./answer.js";
import { html } from "../dom.js";
import { Editor } from "./editor.js";
import { onPageKey } from "./keyboard.js";
import { SizeTable } from "./size-table.js";
import { Sync } from "./sync.js";
import { EditorPanel } from "./editor-panel.js";

const editor = new Editor();
const sync = new Sync(editor);
const editorPanel = new EditorPanel(editor, () => sync.requestTidy());
const table = new SizeTable(editor);
const answer = new Answer();
const parts = [editorPanel.element, table.element, editorPanel.helpLine.element, answer.element];
const page = html("div", { class: "draw-page" }, ...parts);

/** Which drawing the answer and the gains on show belong to. */
const stamps = { answer: "", gains: "" };

function markStale() {
  const isAnswered = sync.isSettled;
  answer.element.setAttribute("aria-busy", !isAnswered);
  page.classList.toggle("awaits-answer", !isAnswered);
  page.classList.toggle("awaits-gains", !isAnswered || stamps.gains !== stamps.answer);
}

editor.addEventListener("change", () => {
  table.render();
  editorPanel.render();
});
editor.addEventListener("edit", markStale);

document.addEventListener("keydown", (event) => page.isConnected && onPageKey(editor, event));
// Whatever the user turns to next, a download or another page, must have the latest drawing.
for (const type of ["pointerdown", "focusin"]) {
  const flushIfOutside = (event) => event.composedPath().includes(page) || sync.flush();
  document.addEventListener(type, flushIfOutside, { capture: true });
}

/** @param {ShadowRoot} root @param {any} data See `spartite/ui/draw/page.py`. */
export function show(root, data) {
  const isArriving = page.parentNode !== root;
  if (isArriving) root.append(page);
  sync.isShown = true;
  sync.receive(data.editor);
  table.showUsed(data.editor.drawing.names, data.used);
  if (isArriving) {
    editorPanel.measure();
    editorPanel.fit();
  }
  answer.show(data.answer);
  stamps.answer = data.stamp;
  markStale();
}

/** @param {ShadowRoot} root */
export function leave(root) {
  if (page.parentNode !== root) return;
  page.remove();
  sync.isShown = false;
  sync.flush();
  editor.select();
}

/** @param {{stamp: string, names: string[], gains: (number | null)[]}} data */
export function showGains({ stamp, names, gains }) {
  stamps.gains = stamp;
  table.showGains(names, gains);
  markStale();
}
