/** The player as a Streamlit component, with the tools that need Python behind them. */

import { ask, setVisit } from "../direct.js";
import { html } from "../dom.js";
import { loadLibrary } from "../libraries.js";
import { keepPlaceInAddress } from "../player/address.js";
import { Player } from "../player/player.js";
import { writeInstance } from "../shell/address.js";
import { rerun } from "../shell/outbox.js";
import { exportButton } from "./export.js";
import { offerOtherRuns } from "./other-runs.js";
import { ScriptLoader } from "./script.js";
import { Sizes } from "./sizes.js";

/** @typedef {(name: string, body: object) => Promise<any>} Request Gives nothing if it fails, and tells the viewer why. */

const NOTICE_MS = 9000;

/** @param {{data: any, parentElement: any, setTriggerValue: (name: string, value: object) => void}} component */
export default function showPlayer({ data, parentElement, setTriggerValue }) {
  setVisit(data.visit);
  parentElement.connection ??= new Connection(parentElement, data);
  const { connection } = parentElement;
  connection.trigger = setTriggerValue;
  connection.receive(data);
  return () => connection.player.destroy();
}

class Connection {
  /** @type {(name: string, value: object) => void} */
  trigger;
  #notice = html("p", { class: "notice", role: "alert" });
  #placeholder = html("p", { class: "placeholder" }, "Drawing the steps…");
  #noticeTimer = 0;
  #requests = 0;
  #sending = Promise.resolve();

  /** @param {ShadowRoot} root @param {{vis: string, formats: Record<string, string>}} data */
  constructor(root, { vis, formats }) {
    const player = (this.player = new Player(root, () => loadLibrary("vis", vis)));
    const request = this.#request.bind(this);
    const drag = (/** @type {number[][]} */ shares) => request("dragged", { byCycle: player.switched.has("cycles"), shares });
    this.sizes = new Sizes(player, (sizes) => this.#send("sizes", { sizes }));
    this.loader = new ScriptLoader(player);
    this.loader.addEventListener("show", ({ detail }) => {
      this.#placeholder.remove();
      this.sizes.receive(detail);
    });
    keepPlaceInAddress(player);
    player.transport.tools.prepend(this.sizes.opener);
    player.help.before(exportButton(player, request, formats, (place) => this.trigger("figures", place)));
    player.element.append(this.#notice, this.#placeholder);
    player.addEventListener("drag", (event) => drag(event.detail));
    player.addEventListener("reset", () => drag([]));
    offerOtherRuns(player, request);
    // Fetched while the viewer reads the first step, so that the last stage need not wait.
    setTimeout(() => player.view.network.prepare().catch((error) => this.#tell([error.message])), 600);
  }

  /** @param {any} data See `spartite/ui/steps/page.py`. It also comes when the theme changes. */
  receive(data) {
    if (this.player.moment) this.player.view.network.recolour();
    this.loader.receive(data).catch((error) => {
      this.#placeholder.textContent = error.message;
      if (this.player.moment) this.#tell([error.message]);
    });
  }

  /** The picture fades if the wait is long. @type {Request} */
  async #request(name, body) {
    const { classList } = this.player.element;
    const turn = ++this.#requests;
    classList.add("busy");
    this.#tell([]);
    const reply = await this.#send(name, body);
    if (turn === this.#requests) classList.remove("busy");
    return reply;
  }

  /** In the order of the clicks. It ends once the player shows the outcome. @type {Request} */
  async #send(name, body) {
    const sent = this.#sending.then(() => ask(name, body));
    this.#sending = sent.catch(() => {});
    try {
      const { stamp, data } = await sent;
      const loaded = this.loader.expect(stamp, data.dragging);
      if (data.query && this.player.element.isConnected) writeInstance(data.query);
      await loaded;
      if (data.query) rerun(); // So that Streamlit has the new address, should the server restart.
      if (data.notices) this.#tell(data.notices);
      return data;
    } catch (error) {
      this.#tell([error.message]);
      rerun(); // Python may have another instance than the player shows.
    }
  }

  /** @param {string[]} notices */
  #tell(notices) {
    this.#notice.textContent = notices.join(" ");
    clearTimeout(this.#noticeTimer);
    this.#noticeTimer = setTimeout(() => this.#notice.replaceChildren(), NOTICE_MS);
  }
}
