/** How long a step moves, and how long it then stays, in milliseconds. */

export const SPEEDS = [0.5, 0.75, 1, 1.5, 2, 4];
export const JUMP = 350;

const MOVE = 700;
const EXTRA_PER_BEAT = 190;
const LONGEST_MOVE = 2600;
const GLANCE = 350;
const READING_PER_LETTER = 24;

/** Things that happen in turn need more time. @param {import("./types.js").Shape[]} arriving */
export function moveTime(arriving) {
  const beats = new Set(arriving.map((shape) => shape.beat?.[0] ?? 0)).size;
  return Math.min(LONGEST_MOVE, MOVE + EXTRA_PER_BEAT * Math.max(0, beats - 1));
}

/** @param {import("./types.js").Text} sentence */
export function readingTime(sentence) {
  return GLANCE + READING_PER_LETTER * sentence.reduce((sum, span) => sum + span.text.length, 0);
}
