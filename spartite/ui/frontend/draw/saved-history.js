/** Carries the editor's history over a reload, in the tab's own storage. */

import { EMPTY } from "./drawing.js";
import { History } from "./history.js";

const KEY = "spartite-history-1"; // Change the number with the format; old entries are ignored.
const ROOM = 200_000; // Classes and edges, over all the drawings kept.

/** @param {History} history @param {boolean} wasShown */
export function keep(history, wasShown) {
  const weights = history.states.map(({ names, edges }) => 5 * names.length + edges.length + 10);
  const reach = Math.floor(ROOM / Math.max(...weights) / 2);
  const first = Math.max(0, history.cursor - reach);
  const states = history.states.slice(first, history.cursor + reach + 1);
  try {
    const cursor = history.cursor - first;
    sessionStorage.setItem(KEY, JSON.stringify({ states, cursor, wasShown }));
  } catch {
    // Storage is full or switched off. The address still holds the drawing.
  }
}

/** @returns {{history: History, wasShown: boolean, isReload: boolean} | null} */
export function takeKept() {
  try {
    const { states, cursor, wasShown } = JSON.parse(sessionStorage.getItem(KEY));
    sessionStorage.removeItem(KEY);
    const isReload = performance.getEntriesByType("navigation")[0]?.type === "reload";
    // Drawings kept by an earlier version lack the later fields.
    const drawings = states.map((/** @type {object} */ state) => ({ ...EMPTY, ...state }));
    return { history: new History(drawings, cursor), wasShown, isReload };
  } catch {
    return null;
  }
}
