/** A canvas knows no CSS variables, so the inks are looked up for it. */

/**
 * @param {HTMLElement} element Its theme decides.
 * @returns {(ink: string, share?: number) => string} The colour of paper with that share of ink.
 */
export function inkMixer(element) {
  /** @type {Map<string, number[]>} */
  const known = new Map();
  const channels = (/** @type {string} */ ink) => {
    if (!known.has(ink)) {
      element.style.color = `var(--${ink})`;
      known.set(ink, (getComputedStyle(element).color.match(/[\d.]+/g) ?? [0, 0, 0]).slice(0, 3).map(Number));
    }
    return known.get(ink);
  };
  return (ink, share = 1) => {
    const paper = channels("paper");
    return `rgb(${channels(ink).map((value, k) => Math.round(paper[k] + share * (value - paper[k])))})`;
  };
}
