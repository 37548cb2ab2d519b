/**
 * Keeps Python in step with the editor, which never waits for it.
 *
 * Each edit sends the whole drawing under a rising revision, and each reply names the revision
 * it answers. An instance set from elsewhere (a link, a file, an example) comes with a new
 * `origin`, and edits made under an older origin no longer apply.
 *
 * @typedef {import("./drawing.js").Drawing} Drawing
 * @typedef {object} Reply
 * @property {string} origin
 * @property {"address" | "broken link" | "app"} source Where this origin's instance came from.
 * @property {number} revision
 * @property {Drawing} drawing
 * @property {Drawing | null} replaced What Undo should bring back, if it was changed on another page.
 * @property {import("./drawing.js").Pair[] | null} tidied The layout that was asked for.
 */

import { post } from "../shell/outbox.js";
import { looksSame } from "./drawing.js";
import { History } from "./history.js";
import { keepOnLeaving, takeKept } from "./saved-history.js";

// While Python is busy, edits are gathered into one; but none is held back longer than this.
const LONGEST_HOLD_MS = 1000;

export class Sync {
  origin = null;
  revision = 0;
  isShown = false;
  #sent = 0;
  #answered = 0;
  #timer = 0;
  #wantsTidy = false;

  /** @param {import("./editor.js").Editor} editor */
  constructor(editor) {
    this.editor = editor;
    editor.addEventListener("edit", () => this.#queue());
    keepOnLeaving(() => this.origin && { history: editor.history, wasShown: this.isShown });
  }

  get isSettled() {
    return this.#answered === this.revision;
  }

  requestTidy() {
    this.#wantsTidy = true;
    this.#queue();
  }

  /** Send whatever is being held back. */
  flush() {
    clearTimeout(this.#timer);
    this.#timer = 0;
    if (this.#sent === this.revision) return;
    this.#sent = this.revision;
    const { origin, revision } = this;
    post({ origin, revision, drawing: this.editor.drawing, tidy: this.#wantsTidy });
  }

  /** @param {Reply} reply */
  receive(reply) {
    if (reply.origin !== this.origin) this.#changeOrigin(reply);
    this.#answered = reply.revision;
    if (this.#answered === this.#sent) this.flush();
    if (this.isSettled && this.#wantsTidy && reply.tidied) {
      this.#wantsTidy = false;
      const tidy = { ...this.editor.drawing, positions: reply.tidied };
      if (!looksSame(tidy, this.editor.drawing)) this.editor.edit(() => tidy);
      this.editor.emit("replace");
    }
  }

  #queue() {
    this.revision += 1;
    if (this.#answered === this.#sent) this.flush();
    else this.#timer ||= setTimeout(() => this.flush(), LONGEST_HOLD_MS);
  }

  /** @param {Reply} reply */
  #changeOrigin(reply) {
    const { editor } = this;
    // A second origin from the address means a restarted server, which missed any open edits.
    const isAhead = this.origin ? reply.source !== "app" && !this.isSettled : this.#begin(reply);
    this.origin = reply.origin;
    this.revision = this.#sent = this.#answered = reply.revision;
    this.#wantsTidy = false;
    if (!looksSame(editor.drawing, reply.drawing)) {
      if (isAhead) this.#queue();
      else {
        if (reply.replaced && !looksSame(editor.drawing, reply.replaced)) editor.history.record(reply.replaced);
        editor.replace(reply.drawing);
      }
    } else if (!isAhead) {
      editor.history.states[editor.history.cursor] = reply.drawing;
    }
  }

  /** @param {Reply} reply @returns {boolean} Whether the tab has a later drawing than Python. */
  #begin(reply) {
    const kept = takeKept();
    const { editor } = this;
    editor.history = kept?.history ?? new History([reply.replaced ?? reply.drawing]);
    if (!kept || reply.source === "app") return false;
    if (reply.source === "broken link") return true;
    // A reload can come before the last edits have reached the address.
    const isOurs = kept.history.states.some((state) => looksSame(state, reply.drawing));
    return kept.isReload && kept.wasShown && isOurs;
  }
}
