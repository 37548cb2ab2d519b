/** The player's keys. They are heard on the whole page, so a clicker needs no click first. */

import { button, html } from "../dom.js";
import { popover } from "./popover.js";

/** @typedef {import("./player.js").Player} Player */

/** @type {[string, string, Record<string, (player: Player) => void>][]} As shown, what for, and by `event.key`. */
const KEYS = [
  ["→  PageDown", "Next step", { ArrowRight: (p) => p.next(), PageDown: (p) => p.next() }],
  ["←  PageUp", "Previous step", { ArrowLeft: (p) => p.previous(), PageUp: (p) => p.previous() }],
  ["Space", "Play or pause", { " ": (p) => p.togglePlay() }],
  ["Home  End", "First or last step", { Home: (p) => p.goTo(0), End: (p) => p.goTo(Infinity) }],
  ["1  …  8", "Go to a stage", Object.fromEntries([..."12345678"].map((digit) => [digit, (p) => toStage(p, digit - 1)]))],
  ["−  +", "Slower or faster", { "-": (p) => p.changeSpeed(-1), "+": (p) => p.changeSpeed(1), "=": (p) => p.changeSpeed(1) }],
  ["F", "Present", { f: (p) => p.presenter.toggle(), Escape: (p) => p.presenter.isOn && p.presenter.toggle() }],
  ["P  I", "Pseudocode or invariants, while presenting", { p: (p) => p.presenter.togglePanel("pseudocode"), i: (p) => p.presenter.togglePanel("invariants") }],
  ["A", "Ask the class", { a: (p) => p.toggleAsking() }],
  ["?", "This list", { "?": (p) => p.help.click() }],
];
const ACTIONS = new Map(KEYS.flatMap(([, , actions]) => Object.entries(actions)));
const CLICKER_KEYS = ["PageDown", "PageUp"];

/** @param {Player} player @returns {() => void} Stops listening. */
export function listenToKeys(player) {
  const onKey = (/** @type {KeyboardEvent} */ event) => {
    const key = event.key?.length === 1 ? event.key.toLowerCase() : event.key;
    const action = ACTIONS.get(key) ?? ownerOf(player, key);
    if (!action || !player.moment || !player.element.isConnected || isTaken(event, player)) return;
    event.preventDefault();
    action(player);
  };
  document.addEventListener("keydown", onKey);
  // A control keeps the focus only for someone on the keyboard; after a click, Space means play.
  player.element.addEventListener("click", (event) => event.detail && event.target.closest("button, [type=range]")?.blur());
  player.element.addEventListener("change", ({ target }) => target.matches("select:hover") && target.blur());
  return () => document.removeEventListener("keydown", onKey);
}

/** @param {Player} player */
export function helpButton(player) {
  const opener = button("Keys", { icon: "keys", keys: "?" }, () => {
    const added = [...player.element.querySelectorAll("[aria-keyshortcuts]")].map((tool) => [tool.ariaKeyShortcuts, tool.ariaLabel]);
    list.replaceChildren(...KEYS.toSpliced(-1, 0, ...added).flatMap(entry));
  });
  const list = html("dl", { class: "keys" });
  popover(player.element, opener, "Keys", list);
  return opener;
}

/** @param {any[]} row */
function entry([shown, purpose]) {
  return [html("dt", {}, ...shown.split("  ").map((key) => (key === "…" ? key : html("kbd", {}, key)))), html("dd", {}, purpose)];
}

/** A tool that was added from outside names its own key. @param {Player} player @param {string} key */
function ownerOf(player, key) {
  const tool = /^[a-z]$/.test(key) && player.element.querySelector(`[aria-keyshortcuts="${key}" i]`);
  return tool && (() => tool.click());
}

/** Whether the key belongs to the browser or to what has the focus. @param {KeyboardEvent} event @param {Player} player */
function isTaken(event, player) {
  if (event.defaultPrevented || event.ctrlKey || event.metaKey || event.altKey) return true;
  if (CLICKER_KEYS.includes(event.key)) return false;
  if (event.key === "Escape") return Boolean(player.element.querySelector(":popover-open"));
  const [target] = event.composedPath();
  // An answer is a number, so letters still reach the player.
  if (target.matches?.(".answers input") && /^[a-z]$/i.test(event.key)) return false;
  if (target.matches?.("input:not([type=range]), textarea, select, [contenteditable]")) return true;
  return event.key === " " && Boolean(target.matches?.("button"));
}

/** @param {Player} player @param {number} k */
function toStage(player, k) {
  const stage = player.timeline.script.stages[k];
  if (stage) player.goToStage(stage.id);
}
