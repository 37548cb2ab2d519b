/** The bar of controls: step, play, scrub, speed, and the tools. */

import { button, html, refill, set, svg } from "../dom.js";
import { SPEEDS } from "./pace.js";

export class Transport {
  #scrubber = html("input", { type: "range", min: 0, "aria-label": "Step" });
  #count = html("span", { class: "count" });
  #speed = html("select", { "aria-label": "Speed", title: "Speed (− +)" }, ...SPEEDS.map((value) => html("option", { value }, `${value}×`)));
  #buttons;

  /** @param {import("./player.js").Player} player */
  constructor(player) {
    this.player = player;
    const buttons = (this.#buttons = {
      previous: button("Previous step", { icon: "previous", keys: "←" }, () => player.previous()),
      play: button("Play", { icon: "play", keys: "Space" }, () => player.togglePlay()),
      next: button("Next step", { icon: "next", keys: "→" }, () => player.next()),
      ask: button("Ask the class", { icon: "ask", text: "Ask the class", keys: "A" }, () => player.toggleAsking()),
      present: button("Present", { icon: "present", text: "Present", keys: "F" }, () => player.presenter.toggle()),
    });
    buttons.play.className = "play";
    buttons.play.append(svg("svg", { viewBox: "0 0 24 24", "aria-hidden": true }, svg("path", { d: "M8 5v14M16 5v14" })));
    buttons.present.className = "present";
    this.#scrubber.addEventListener("input", () => {
      const index = Number(this.#scrubber.value);
      player.pause();
      player.goTo(index, { duration: 120 });
    });
    this.#speed.addEventListener("change", () => player.changeSpeed(this.#speed.selectedIndex - SPEEDS.indexOf(player.speed)));
    this.tools = html("div", { class: "tools" }, buttons.ask, ...player.presenter.toggles);
    const moving = [buttons.previous, buttons.play, buttons.next, this.#scrubber, this.#count, this.#speed];
    this.element = html("div", { class: "transport" }, html("div", { class: "moving" }, ...moving), this.tools, buttons.present);
  }

  update() {
    const { moment, timeline, isPlaying, isAsking, isAtEnd, speed, presenter } = this.player;
    const { previous, play, next, ask, present } = this.#buttons;
    const last = timeline.moments.length - 1;
    const place = `${moment.number} of ${moment.stage.steps.length}`;
    set(this.#scrubber, { max: last, "aria-valuetext": `${moment.stage.title}, step ${place}` });
    this.#scrubber.value = moment.index;
    this.player.element.style.setProperty("--progress", String(moment.index / (last || 1)));
    refill(this.#count, place, () => [place]);
    this.#speed.value = speed;
    set(previous, { "aria-disabled": moment.index === 0 || null });
    set(next, { "aria-disabled": isAtEnd || null });
    set(play, { "aria-pressed": isPlaying, title: `${isPlaying ? "Pause" : "Play"} (Space)` });
    set(ask, { "aria-pressed": isAsking });
    set(present, { "aria-pressed": presenter.isOn });
  }
}
