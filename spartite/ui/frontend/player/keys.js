/** The player's keys. They are heard on the whole page, so a clicker needs no click first. */

import { button, html } from "../dom.js";
import { shortcutOf } from "../shortcuts.js";
import { popover } from "./popover.js";

/** @typedef {import("./player.js").Player} Player */
/** @typedef {(player: Player) => void} Action */

/** @param {string[]} keys @param {Action} action @returns {Record<string, Action>} */
const anyOf = (keys, action) => Object.fromEntries(keys.map((key) => [key, action]));

/** @type {[string, string, Record<string, Action>][]} As shown, what for, and by `shortcutOf`. */
const KEYS = [
  ["→  ↓  PageDown", "Next step", anyOf(["ArrowRight", "ArrowDown", "PageDown"], (p) => p.next())],
  ["←  ↑  PageUp", "Previous step", anyOf(["ArrowLeft", "ArrowUp", "PageUp"], (p) => p.previous())],
  ["Space", "Play or pause", { " ": (p) => p.togglePlay() }],
  ["Home  End", "First or last step", { Home: (p) => p.goTo(0), End: (p) => p.goTo(Infinity) }],
  ["1  2  …", "Go to a stage", Object.fromEntries([..."123456789"].map((digit) => [digit, (p) => toStage(p, digit - 1)]))],
  ["−  +", "Slower or faster", { "-": (p) => p.changeSpeed(-1), ...anyOf(["+", "="], (p) => p.changeSpeed(1)) }],
  ["F  F5", "Present", { f: (p) => p.presenter.toggle(), F5: (p) => p.presenter.start(), Escape: (p) => p.presenter.stop() }],
  ["B  .", "Blank the screen, while presenting", anyOf(["b", "."], (p) => p.presenter.blank(true))],
  ["P  I", "Pseudocode or invariants, while presenting", { p: (p) => p.presenter.togglePanel("pseudocode"), i: (p) => p.presenter.togglePanel("invariants") }],
  ["A", "Ask the class", { a: (p) => p.toggleAsking() }],
  ["G", "Go round the cycles, at the end", { g: (p) => p.tour.toggle() }],
  ["?", "This list", { "?": (p) => p.help.click() }],
];
const ACTIONS = new Map(KEYS.flatMap(([, , actions]) => Object.entries(actions)));
const NEVER_TYPED = ["PageDown", "PageUp", "F5"];
const VERTICAL = ["ArrowDown", "ArrowUp"];
// Held down, any other key would flicker between its two states.
const REPEATING = /^(Arrow|Page|[-+=]$)/;

/** @param {Player} player @returns {() => void} Stops listening. */
export function listenToKeys(player) {
  const onKey = (/** @type {KeyboardEvent} */ event) => {
    const key = keyOf(event);
    const action = ACTIONS.get(key) ?? ownerOf(player, key);
    if (!action || !player.moment || !player.element.isConnected || isTaken(event, key, player)) return;
    event.preventDefault();
    if (event.repeat && !REPEATING.test(key)) return;
    // The key that ends a blank screen does nothing else, so the talk goes on where it stopped.
    if (player.presenter.isBlank) player.presenter.blank(false);
    else action(player);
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
  const list = html("dl", { class: "keys", tabindex: 0 });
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

/** A clicker presses the full stop of a US keyboard, which writes ":" in France and "ю" in Russia. @param {KeyboardEvent} event */
function keyOf(event) {
  const key = shortcutOf(event);
  return event.code === "Period" && !ACTIONS.has(key) ? "." : key;
}

/** Whether the key belongs to the browser or to what has the focus. @param {KeyboardEvent} event @param {string} key @param {Player} player */
function isTaken(event, key, player) {
  if (event.defaultPrevented || event.ctrlKey || event.metaKey || event.altKey) return true;
  if (NEVER_TYPED.includes(key) || player.presenter.isBlank) return false;
  if (key === "Escape") return Boolean(player.element.querySelector(":popover-open"));
  const [target] = event.composedPath();
  const isIn = (/** @type {string} */ selector) => Boolean(target.matches?.(selector));
  if (VERTICAL.includes(key)) {
    if (player.presenter.isOn || isIn(".answers input")) return false;
    if (isIn(".side, .keys") || needsScrolling(player.element)) return true;
  }
  // An answer is a number, so keys that cannot be part of it still reach the player.
  if (isIn(".answers input") && (/^[a-z]$/.test(key) || (key === "." && !target.value))) return false;
  return isIn("input:not([type=range]), textarea, select, [contenteditable]") || (key === " " && isIn("button"));
}

/** @param {HTMLElement} element */
function needsScrolling(element) {
  const { top, bottom } = element.getBoundingClientRect();
  return top < 0 || bottom > innerHeight + 1;
}

/** @param {Player} player @param {number} k */
function toStage(player, k) {
  const stage = player.timeline.script.stages[k];
  if (stage) player.goToStage(stage.id);
}
