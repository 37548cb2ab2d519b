/** The offers of another run: a different matching, one that needs rounding, or a fitter example. */

import { html, textButton } from "../dom.js";
import { isOnM } from "../player/options.js";

/** @param {import("../player/player.js").Player} player @param {import("./main.js").Request} request */
export function offerOtherRuns(player, request) {
  const offers = () => player.timeline.script.offers;
  const isAbout = (/** @type {{id: string}} */ { id }) => id === "matching" || id === "rounding";
  const reseed = async (/** @type {boolean} */ needsRounding) => {
    const reply = await request("seed", { needsRounding });
    if (!reply) return;
    const { timeline, moment } = player;
    player.goTo((needsRounding ? timeline.find("rounding", 2) : moment).index);
  };
  const instead = (/** @type {string} */ reason, /** @type {string} */ example, /** @type {string} */ stage) => {
    const link = html("a", { href: `?example=${example}&stage=${stage}`, target: "_blank" }, "See an example");
    return html("p", {}, `${reason} `, link);
  };
  const { options } = player;
  options.offer(textButton("Another optimal matching", () => reseed(false)), (stage) => isAbout(stage) && offers().another);
  options.offer(html("p", {}, "This is the only optimal matching."), (stage) => stage.id === "matching" && !offers().another);
  options.offer(textButton("Find a run that needs rounding", () => reseed(true)), (stage) => isAbout(stage) && offers().rounding);
  options.offer(
    instead("No optimal matching here needs rounding.", "half-point", "rounding"),
    (stage) => stage.id === "rounding" && !offers().rounding && !offers().isRounded,
  );
  options.offer(
    instead("Only a small M can be walked by hand.", "splice", "euler"),
    (stage) => isOnM(stage) && stage.steps.length > 1 && !player.timeline.script.exercise,
  );
}
