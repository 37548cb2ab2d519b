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
    const sentences = split(sentence).map((text) => html("span", { class: "sentence" }, richText(text)));
    showFitted(this.element, ...sentences.flatMap((each, k) => (k ? [" ", each] : [each])));
    // Lines break between sentences, unless that would take smaller type.
    if (this.element.style.getPropertyValue("--fit") === "1") return;
    for (const each of sentences) each.removeAttribute("class");
    fitText(this.element);
  }
}

/** @param {import("./types.js").Text} text @returns {import("./types.js").Text[]} Its sentences. */
function split(text) {
  const sentences = [[]];
  for (const span of text) {
    const parts = span.kind || span.primes ? [span.text] : span.text.split(/(?<=\.) /);
    parts.forEach((part, k) => (k ? sentences.push([{ ...span, text: part }]) : sentences.at(-1).push({ ...span, text: part })));
  }
  return sentences;
}

/** @param {HTMLElement} box @param {...(Node | string)} content */
export function showFitted(box, ...content) {
  box.replaceChildren(html("span", {}, ...content));
  fitText(box);
}

/** Long names make long sentences; the type shrinks so that the picture need not. @param {HTMLElement} box */
function fitText(box) {
  for (let scale = 1; scale >= SMALLEST; scale -= 0.05) {
    box.style.setProperty("--fit", String(scale));
    if (box.scrollHeight <= box.clientHeight + 1) break;
  }
}
