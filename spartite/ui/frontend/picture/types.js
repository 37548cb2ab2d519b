/** The JSON that render/wire.py makes of scenes and text. */

/**
 * @typedef {object} Span Prose, unless it has a `kind`.
 * @property {string} text
 * @property {"variable" | "symbol"} [kind]
 * @property {string} [sub]
 * @property {string} [sup]
 * @property {number} [primes]
 * @property {string} [ink]
 */

/**
 * @typedef {object} Shape
 * @property {"dot" | "curve" | "box" | "label"} type
 * @property {string} id
 * @property {string} role
 * @property {number} layer
 * @property {string} ink
 * @property {number[]} at The numbers that are tweened. Dot: x, y, radius. Curve: four points,
 *   width. Box: x, y, width, height, corner, line width. Label: x, y, size.
 * @property {number} [opacity]
 * @property {string} [origin]
 * @property {string} [follows]
 * @property {[number, number]} [beat]
 * @property {"solid" | "hollow" | "half" | "ring"} [fill]
 * @property {string} [tooltip]
 * @property {number[][]} [route]
 * @property {boolean} [dashed]
 * @property {number} [arrow]
 * @property {string[]} [ends]
 * @property {boolean} [grows]
 * @property {number} [tint]
 * @property {Span[]} [text]
 * @property {number} [backing] The width of the patch of paper behind a label.
 */

/** @typedef {{width: number, height: number, shapes: Shape[]}} Scene */

export {};
