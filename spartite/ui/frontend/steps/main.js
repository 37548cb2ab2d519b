/** The player as a Streamlit component, with the tools that need Python behind them. */

import { html } from "../dom.js";
import { loadVis } from "../picture/vis.js";
import { keepPlaceInAddress, placeInAddress } from "../player/address.js";
import { exportButton } from "./export.js";
import { offerOtherRuns } from "./other-runs.js";
import { Player } from "../player/player.js";
import { ask } from "./replies.js";
import { Sizes } from "./sizes.js";

/** @typedef {(name: string, request: object) => Promise<import("./replies.js").Reply>} Request */

const NOTICE_MS = 9000;

/** @param {{data: {script: any, vis: string}, parentElement: any, setTriggerValue: (name: string, value: object) => void}} component */
export default function showPlayer({ data, parentElement, setTriggerValue }) {
  parentElement.connection ??= new Connection(parentElement, data.vis);
  const { connection } = parentElement;
  connection.trigger = setTriggerValue;
  connection.receive(data.script);
  // Streamlit also runs this when a newer call overtakes this one.
  return () => setTimeout(() => parentElement.isConnected || connection.player.destroy());
}

class Connection {
  /** @type {(name: string, value: object) => void} */
  trigger;
  #notice = html("p", { class: "notice", role: "alert" });
  #noticeTimer = 0;
  #requests = 0;

  /** @param {ShadowRoot} root @param {string} visUrl */
  constructor(root, visUrl) {
    const player = (this.player = new Player(root, () => loadVis(visUrl)));
    const request = this.#request.bind(this);
    const drag = (/** @type {number[][]} */ shares) => request("dragged", { byCycle: player.switched.has("cycles"), shares });
    this.sizes = new Sizes(player, request);
    this.writeAddress = keepPlaceInAddress(player);
    player.transport.tools.prepend(this.sizes.opener);
    player.help.before(exportButton(player, request));
    player.element.append(this.#notice);
    player.addEventListener("drag", (event) => drag(event.detail));
    player.addEventListener("reset", () => drag([]));
    offerOtherRuns(player, request);
    // Fetched while the viewer reads the first step, so that the last stage need not wait.
    setTimeout(() => player.view.network.prepare().catch((error) => this.#tell([error.message])), 600);
  }

  /** @param {import("../player/types.js").Script & {edition: string}} script */
  receive(script) {
    const { player } = this;
    const shown = player.timeline?.script;
    // The same edition means that only the theme has changed.
    if (shown?.edition === script.edition) player.view.network.recolour();
    else player.load(script, shown ? {} : placeInAddress());
    this.sizes.receive(script);
  }

  /** @type {Request} */
  async #request(name, request) {
    const { classList } = this.player.element;
    classList.add("busy");
    const turn = ++this.#requests;
    const reply = await ask((value) => this.trigger(name, value), request);
    if (turn === this.#requests) classList.remove("busy");
    this.#tell(reply.notices ?? []);
    // Python has rewritten the address, from what it last knew.
    this.writeAddress();
    return reply;
  }

  /** @param {string[]} notices */
  #tell(notices) {
    this.#notice.textContent = notices.join(" ");
    clearTimeout(this.#noticeTimer);
    this.#noticeTimer = setTimeout(() => this.#notice.replaceChildren(), NOTICE_MS);
  }
}
