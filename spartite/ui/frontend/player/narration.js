/** The step's sentence. */

import { html } from "../dom.js";
import { richText } from "../picture/text.js";

const SMALLEST = 0.6;

export class Narration {
  element = html("p", { class: "narration", role: "status", "aria-label": "Narration" });

  constructor() {
    new ResizeObserver(() => fitText(this.element)).observe(this.element);
  }

  /** @param {import("./types.js").Text} sentence */
  say(sentence) {
    this.element.hidden = false;
    this.element.replaceChildren(html("span", {}, richText(sentence)));
    fitText(this.element);
  }
}

/** Long names make long sentences; the type shrinks so that the picture need not. @param {HTMLElement} box */
export function fitText(box) {
  for (let scale = 1; scale >= SMALLEST; scale -= 0.05) {
    box.style.setProperty("--fit", String(scale));
    if (box.scrollHeight <= box.clientHeight + 1) break;
  }
}
