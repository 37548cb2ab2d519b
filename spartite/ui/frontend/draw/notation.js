/** Names and numbers as the pictures write them; this mirrors `spartite/scene/text.py`. */

const CLASS_COLOURS = 8;
const LONGEST_SHOWN_NAME = 16;
const NUMBERS = new Intl.NumberFormat("en-GB");

/** @typedef {{text: string, kind: "prose" | "variable" | "sub" | "sup"}} Piece */

/** @param {number} index @returns {string} */
export function classColour(index) {
  return `var(--class${index % CLASS_COLOURS})`;
}

/** "u1" becomes u₁ and "a" a variable; any other stays as typed.
 * @param {string} name @returns {Piece[]} */
export function namePieces(name) {
  const [, letter, index] = /^([A-Za-z])([0-9]{0,4})$/.exec(name) ?? [];
  if (letter) return [piece(letter, "variable"), ...(index ? [piece(index, "sub")] : [])];
  const letters = [...name];
  const isLong = letters.length > LONGEST_SHOWN_NAME;
  return [piece(isLong ? `${letters.slice(0, LONGEST_SHOWN_NAME - 1).join("")}…` : name)];
}

/** @param {number} value @returns {string} */
export function fullNumber(value) {
  return NUMBERS.format(value);
}

/** Short enough for the canvas; where digits are lost it says so with ≈.
 * @param {number} value @returns {Piece[]} */
export function briefPieces(value) {
  if (value < 1e6) return [piece(fullNumber(value))];
  const rounded = value.toExponential(2);
  const [mantissa, exponent] = rounded.split("e+").map(Number);
  const lead = (Number(rounded) === value ? "" : "≈") + (mantissa === 1 ? "" : `${mantissa}×`);
  return [piece(`${lead}10`), piece(String(exponent), "sup")];
}

/** @param {Piece[]} pieces @returns {number} About how many ems wide they are. */
export function widthOf(pieces) {
  const ems = (text) => [...text].reduce((sum, c) => sum + (/[MWmw\u2e80-\u{10ffff}]/u.test(c) ? 0.95 : 0.55), 0);
  const isScript = (kind) => kind === "sub" || kind === "sup";
  return pieces.reduce((sum, { text, kind }) => sum + ems(text) * (isScript(kind) ? 0.7 : 1), 0);
}

function piece(text, kind = "prose") {
  return { text, kind };
}
