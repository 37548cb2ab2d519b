/** Save the current step as a figure. */

import { button, html, textButton } from "../dom.js";
import { popover } from "../player/popover.js";

/**
 * @param {import("../player/player.js").Player} player @param {import("./main.js").Request} request
 * @param {Record<string, string>} names Of the formats, by extension.
 * @param {(place: {stage: string, step: number}) => void} openFigures
 */
export function exportButton(player, request, names, openFigures) {
  const save = async (/** @type {string} */ extension) => {
    panel.hidePopover();
    const { stage, number } = player.moment;
    const view = { matrices: player.switched.has("bipartite"), byCycle: player.switched.has("cycles") };
    const file = await request("export", { stage: stage.id, step: number, extension, ...view });
    if (file) download(file.name, file.content);
  };
  const opener = button("Export this step", { icon: "download", text: "Export" }, () => {});
  const formats = Object.entries(names).map(([extension, name]) => textButton(name, () => save(extension)));
  const more = textButton("More choices on Figures →", () => {
    panel.hidePopover();
    const { stage, number } = player.moment;
    openFigures({ stage: stage.id, step: number });
  });
  const panel = popover(player.element, opener, "Export this step", html("div", { class: "joined" }, ...formats), more);
  opener.className = "export";
  return opener;
}

/** @param {string} name @param {string} base64 */
function download(name, base64) {
  const bytes = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
  const href = URL.createObjectURL(new Blob([bytes], { type: "application/octet-stream" }));
  html("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
