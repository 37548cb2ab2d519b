/** Whole numbers as people type them. */

/** Reads 1200, 1,200, 1 200, 1.2e3 and 10^6. @param {string} typed @returns {number | undefined} */
export function wholeNumber(typed) {
  const text = typed.trim().replace("−", "-");
  const power = /^(\d+)\^(\d+)$/.exec(text);
  if (power) return Number(power[1]) ** Number(power[2]);
  const digits = /^-?\d{1,3}([,\s_]\d{3})+$/.test(text) ? text.replace(/[,\s_]/g, "") : text;
  // "1.000" is one to some and a thousand to others, so it is refused.
  const number = /^[+-]?\d+(\.0|(\.\d+)?e\+?\d+)?$/i.test(digits) ? Number(digits) : NaN;
  return number === Math.floor(number) ? number || 0 : undefined;
}
