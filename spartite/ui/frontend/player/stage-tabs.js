/** One tab a stage. The line under each fills as its steps go by. */

import { html, refill, set } from "../dom.js";

export class StageTabs {
  element = html("div", { class: "tabs", role: "tablist", "aria-label": "Stages" });

  /** @param {import("./player.js").Player} player */
  constructor(player) {
    this.player = player;
    this.element.addEventListener("keydown", (event) => {
      const direction = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
      if (!direction) return;
      const tabs = [...this.element.children];
      const tab = tabs.at((tabs.indexOf(event.target) + direction) % tabs.length);
      event.preventDefault();
      tab.click();
      tab.focus();
    });
  }

  update() {
    const { stages } = this.player.timeline.script;
    const { stage, number } = this.player.moment;
    refill(this.element, stages.map(({ id }) => id).join(), () => stages.map((each, k) => this.#tab(each, k)));
    [...this.element.children].forEach((tab, k) => {
      const isCurrent = stages[k] === stage;
      set(tab, { "aria-selected": isCurrent, tabindex: isCurrent ? 0 : -1 });
      tab.style.setProperty("--done", String(isCurrent ? number / stage.steps.length : Number(k < stages.indexOf(stage))));
    });
  }

  /** @param {import("./types.js").Stage} stage @param {number} k */
  #tab({ id, title }, k) {
    const attributes = { type: "button", role: "tab", "data-stage": id, "aria-controls": "figure" };
    const number = html("b", { "aria-hidden": true }, String(k + 1));
    return html("button", { ...attributes, onclick: () => this.player.goToStage(id) }, number, title);
  }
}
