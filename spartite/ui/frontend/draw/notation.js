/** Names and numbers as the pictures write them; tests/browser/test_twins.py holds this to scene/text.py. */

const CLASS_COLOURS = 8;
const NUMBERS = new Intl.NumberFormat("en-GB");
const THREE_DIGITS = new Intl.NumberFormat("en-GB", { notation: "scientific", maximumFractionDigits: 2, roundingMode: "halfEven" });

/** @typedef {{text: string, kind: "prose" | "variable" | "sub" | "sup"}} Piece */

/** @param {number} index @returns {string} */
export function classColour(index) {
  return `var(--class${index % CLASS_COLOURS})`;
}

/** "u1" becomes u₁ and "a" a variable. Any other stays as typed or, past `longest`, loses its
 * middle, since names that are alike tend to differ at their ends.
 * @param {string} name @param {number} longest @returns {Piece[]} */
export function namePieces(name, longest) {
  const [, letter, index] = /^([A-Za-z])([0-9]{0,4})$/.exec(name) ?? [];
  if (letter) return [piece(letter, "variable"), ...(index ? [piece(index, "sub")] : [])];
  const letters = [...name];
  const tail = Math.floor(longest / 3);
  if (letters.length > longest) letters.splice(longest - tail - 1, letters.length - longest + 1, "…");
  return [piece(letters.join(""))];
}

/** @param {number} value @returns {string} */
export function fullNumber(value) {
  return NUMBERS.format(value);
}

/** Short enough for the canvas; where digits are lost it says so with ≈.
 * @param {number} value @returns {Piece[]} */
export function briefPieces(value) {
  if (value < 1e6) return [piece(fullNumber(value))];
  const rounded = THREE_DIGITS.format(value);
  const [mantissa, exponent] = rounded.split("E").map(Number);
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
