/** Which shortcut a key press means, on any keyboard layout. */

const OTHER_SCRIPT = /^[^\p{ASCII}\p{Script=Latin}]+$/u;

/**
 * `event.key`, with letters in lower case. A Latin letter means itself, wherever the layout puts
 * it. A key that writes another script, such as Cyrillic, means what a US keyboard has in its place.
 * @param {{key?: string, code?: string}} event Autofill sends events that have neither.
 * @returns {string}
 */
export function shortcutOf({ key = "", code = "" }) {
  const [, inItsPlace] = /^(?:Key|Digit)(.)$/.exec(code) ?? [];
  const meant = inItsPlace && OTHER_SCRIPT.test(key) ? inItsPlace : key;
  return meant.length === 1 ? meant.toLowerCase() : meant;
}
