/** A panel that opens beside its button. It lies within the player, so it shows in full screen too. */

import { html } from "../dom.js";

const GAP = 8;

/**
 * @param {HTMLElement} parent
 * @param {HTMLButtonElement} opener
 * @param {string} name
 * @param {...Node} content
 * @returns {HTMLElement}
 */
export function popover(parent, opener, name, ...content) {
  const panel = html("div", { class: "popover", popover: "auto", role: "dialog", "aria-label": name }, ...content);
  opener.popoverTargetElement = panel;
  panel.addEventListener("beforetoggle", () => {
    const { top, bottom, right } = opener.getBoundingClientRect();
    const isLow = top > innerHeight / 2;
    panel.style.inset = isLow
      ? `auto ${innerWidth - right}px ${innerHeight - top + GAP}px auto`
      : `${bottom + GAP}px ${innerWidth - right}px auto auto`;
  });
  parent.append(panel);
  return panel;
}
