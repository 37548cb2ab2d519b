/**
 * Keeps Python in step with the editor, which never waits for it.
 *
 * Each edit is the whole drawing under a rising revision, so a late or skipped one loses nothing.
 * An instance set from elsewhere (a link, a file, an example) comes with a new `origin`, and edits
 * made under an older origin no longer apply. Origin and revision together are a stamp.
 *
 * @typedef {import("./drawing.js").Drawing} Drawing
 * @typedef {object} PageData What a run of the page brings; see `spartite/ui/draw/page.py`.
 * @property {string} visit
 * @property {string} origin
 * @property {number} revision
 * @property {"address" | "broken link" | "app"} source Where this origin's instance came from.
 * @property {Drawing} drawing
 * @property {Drawing | null} replaced What Undo should bring back, if it was changed on another page.
 * @property {boolean} isFollowed Whether Streamlit shows something that must follow each edit.
 */

import { rerun } from "../shell/outbox.js";
import { looksSame } from "./drawing.js";
import { History } from "./history.js";
import { keep, takeKept } from "./saved-history.js";

export class Sync {
  origin = null;
  revision = 0;
  isShown = false;
  #delivered = 0;
  #flushed = "";

  /** @param {import("./editor.js").Editor} editor */
  constructor(editor) {
    this.editor = editor;
    editor.addEventListener("edit", () => (this.revision += 1));
    addEventListener("pagehide", () => this.origin && keep(editor.history, this.isShown));
  }

  /** Of the drawing on the canvas. */
  get stamp() {
    return `${this.origin} ${this.revision}`;
  }

  /** The latest edit, unless Python is known to have it. */
  get edit() {
    const { origin, revision } = this;
    return this.#delivered < revision ? { origin, revision, drawing: this.editor.drawing } : undefined;
  }

  /** @param {string} stamp Of a reply. @returns {boolean} False if Python has another origin. */
  acknowledge(stamp) {
    const [origin, revision] = stamp.split(" ");
    if (origin === this.origin) this.#delivered = Math.max(this.#delivered, Number(revision));
    return origin === this.origin;
  }

  /** Makes sure that Streamlit's next run has the latest edit. */
  flush() {
    if (!this.edit || this.#flushed === this.stamp) return;
    this.#flushed = this.stamp;
    rerun(this.edit);
  }

  /** @param {PageData} data */
  receive(data) {
    if (data.origin !== this.origin) this.#changeOrigin(data);
    this.isShown = true;
  }

  /** @param {PageData} data */
  #changeOrigin(data) {
    const { editor } = this;
    // A second origin from the address means a restarted server, which may have an old address.
    const isAhead = this.origin ? data.source !== "app" && (this.isShown || Boolean(this.edit)) : this.#begin(data);
    this.origin = data.origin;
    this.revision = this.#delivered = data.revision;
    if (!looksSame(editor.drawing, data.drawing)) {
      if (isAhead) this.revision += 1;
      else {
        if (data.replaced && !looksSame(editor.drawing, data.replaced)) editor.history.record(data.replaced);
        editor.replace(data.drawing);
      }
    } else if (!isAhead) {
      editor.history.states[editor.history.cursor] = data.drawing;
    }
  }

  /** @param {PageData} data @returns {boolean} Whether the tab has a later drawing than Python. */
  #begin(data) {
    const kept = takeKept();
    const { editor } = this;
    editor.history = kept?.history ?? new History([data.replaced ?? data.drawing]);
    if (!kept || data.source === "app") return false;
    if (data.source === "broken link") return true;
    // A reload can come before the last edits have reached the address.
    const isOurs = kept.history.states.some((state) => looksSame(state, data.drawing));
    return kept.isReload && kept.wasShown && isOurs;
  }
}
