/** Whole numbers as people type them: the twin of `whole_number` in formats/numbers.py. */

const GROUPED = /^[-+]?[1-9]\d{0,2}([ ,.'’_])\d{3}(?:\1\d{3}){0,6}(?:(?!\1)[.,]0+)?$/;
const DECIMAL = /^[-+]?(?=\.?\d)(\d{0,40})(?:\.(\d{0,60}))?(?:e([-+]?\d{1,3}))?$/i;

/**
 * Reads 1200, 1,200, 1 200, 1200.0, 1.2e3, 10^6, 10**6 and 10⁶.
 * @param {string} typed
 * @returns {number | undefined}
 */
export function wholeNumber(typed) {
  const text = plain(typed);
  const power = /^(\d{1,3})(?:\^|\*\*)(\d\d?)$/.exec(text);
  if (power) return Number(BigInt(power[1]) ** BigInt(power[2]));
  // "1.200" is a decimal to some and thousands to others.
  if (/^[-+]?[1-9]\d{0,2}\.\d{3}$/.test(text)) return undefined;
  const mark = GROUPED.exec(text)?.[1];
  const digits = mark ? text.replaceAll(mark, "").replace(",", ".") : text;
  const parts = DECIMAL.exec(digits);
  if (!parts) return undefined;
  const [, whole, fraction = "", exponent = 0] = parts;
  const afterPoint = (whole + fraction).slice(Math.max(whole.length + Number(exponent), 0));
  return /[1-9]/.test(afterPoint) ? undefined : Number(digits) || 0;
}

/** Without typography. @param {string} text @returns {string} */
function plain(text) {
  return text
    .replace(/[\u200b-\u200f\u2060\ufeff\xad]/g, "")
    .replace(/(\d)([⁰¹²³⁴-⁹])/g, "$1^$2")
    .normalize("NFKC")
    .replace(/[−–]/g, "-")
    .replace(/\s+/g, " ")
    .trim();
}
