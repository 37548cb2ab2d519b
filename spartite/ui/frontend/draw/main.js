/** The Draw page, built once a tab and shown again on each return. */

import { ask, setVisit } from "../direct.js";
import { html } from "../dom.js";
import { addressTurn, writeInstance } from "../shell/address.js";
import { rerun } from "../shell/outbox.js";
import { Answer } from "./answer.js";
import { looksSame } from "./drawing.js";
import { Editor } from "./editor.js";
import { EditorPanel } from "./editor-panel.js";
import { onPageKey } from "./keyboard.js";
import { Part } from "./part.js";
import { SizeTable } from "./size-table.js";
import { Sync } from "./sync.js";

const EXTRAS_PAUSE_MS = 150; // Lets a quick next edit come first.

const editor = new Editor();
const sync = new Sync(editor);
const editorPanel = new EditorPanel(editor, tidy);
const table = new SizeTable(editor);
const answer = new Answer(editor);
const panels = [editorPanel.element, table.element, editorPanel.helpLine.element, answer.element];
const page = html("div", { class: "draw-page" }, ...panels);

const part = (/** @type {string} */ name, /** @type {(data: any) => void} */ show) => new Part(name, sync, show, update);
const count = part("count", showCount);
const picture = part("picture", (data) => answer.showPicture(data));
const gains = part("gains", (data) => table.showGains(data.names, data.gains));
const hint = part("hint", (data) => answer.showHint(data));

/** The link to the instance that was counted last, and whether it waits to be written. */
let [query, isWriting] = [{}, false];
let [path, isFollowed, wantsTidy, extrasTimer] = ["", false, false, 0];

/** Asks for what is out of date, the count first, and marks it as such meanwhile. */
function update() {
  clearTimeout(extrasTimer);
  if (!sync.isShown) return;
  count.refresh();
  if (!sync.edit) picture.refresh(); // An edit must first arrive, with the count's request.
  if (count.isCurrent && wantsTidy) tidy();
  if (picture.isCurrent) extrasTimer = setTimeout(() => [gains, hint].forEach((extra) => extra.refresh()), EXTRAS_PAUSE_MS);
  answer.showFailure([count, picture, gains, hint].find(({ failure }) => failure)?.failure ?? "");
  answer.element.setAttribute("aria-busy", !count.isCurrent || !picture.isCurrent || isWriting);
  page.classList.toggle("awaits-count", !count.isCurrent);
  page.classList.toggle("awaits-picture", picture.stamp !== count.stamp);
  page.classList.toggle("awaits-gains", !gains.isCurrent);
  page.classList.toggle("awaits-hint", !hint.isCurrent);
}

/** @param {any} data See `count_data` in `spartite/ui/draw/answer.py`. */
function showCount(data) {
  answer.showCount(data);
  table.showUsed(data.names, data.used);
  query = data.query;
  writeAddress();
  if (isFollowed && sync.isShown && sync.revision && count.isCurrent) rerun();
}

async function writeAddress() {
  if (isWriting) return;
  isWriting = true;
  await addressTurn();
  isWriting = false;
  if (count.isCurrent && location.pathname === path) writeInstance(query);
  update();
}

/** Python lays out the drawing that it has, so this waits until that is the latest. */
async function tidy() {
  wantsTidy = !count.isCurrent;
  if (wantsTidy) return;
  const { stamp, data: positions } = await ask("layout");
  if (stamp !== sync.stamp) return;
  const tidied = { ...editor.drawing, positions };
  if (!looksSame(tidied, editor.drawing)) editor.edit(() => tidied);
  editor.emit("replace");
}

editor.addEventListener("change", () => {
  table.render();
  editorPanel.render();
});
editor.addEventListener("edit", update);

document.addEventListener("keydown", (event) => page.isConnected && onPageKey(editor, event));
// Whatever the user turns to next, a download or another page, must have the latest drawing.
for (const type of ["pointerdown", "focusin"]) {
  const flushIfOutside = (/** @type {Event} */ event) => event.composedPath().includes(page) || sync.flush();
  document.addEventListener(type, flushIfOutside, { capture: true });
}

/** @param {{data: import("./sync.js").PageData, parentElement: ShadowRoot}} component */
export default function draw({ data, parentElement: root }) {
  const isArriving = page.parentNode !== root;
  if (isArriving) {
    root.append(page);
    path = location.pathname;
  }
  setVisit(data.visit);
  isFollowed = data.isFollowed;
  sync.receive(data);
  update();
  if (isArriving) {
    table.render();
    editorPanel.measure();
    editorPanel.fit();
  }
  answer.showGoal();
  writeAddress(); // The run may have written that of an earlier edit.
  return () => leave(root);
}

/** @param {ShadowRoot} root */
function leave(root) {
  if (page.parentNode !== root) return;
  page.remove();
  sync.isShown = false;
  sync.flush();
  editor.select();
}
