/** The player in an exported HTML file, which holds the script and vis-network too. */

import { keepPlaceInAddress, placeInAddress } from "../player/address.js";
import { Player } from "../player/player.js";

/** @param {string} packed JSON, gzipped, in Base64. @returns {Promise<import("../player/types.js").Script>} */
function unpack(packed) {
  const bytes = Uint8Array.from(atob(packed), (character) => character.charCodeAt(0));
  return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"))).json();
}

const script = await unpack(document.getElementById("script").textContent);
const main = document.querySelector("main");
main.replaceChildren();
const player = new Player(main, async () => globalThis.vis);
player.load(script, placeInAddress());
// In a notebook the page has no address of its own.
if (location.protocol !== "about:") keepPlaceInAddress(player);
matchMedia("(prefers-color-scheme: dark)").addEventListener("change", () => player.view.network.recolour());
