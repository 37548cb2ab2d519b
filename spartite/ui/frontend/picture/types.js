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
 *   width. Box: x, y, width, height, corner, line width, turn, bend. Label: x, y, size.
 * @property {number} [opacity]
 * @property {string} [origin]
 * @property {string} [follows]
 * @property {string} [kind]
 * @property {number} [cycle] The number of the cycle that it belongs to.
 * @property {string} [twin] The edge of M that this edge is lifted from.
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

/** @typedef {{nodes: any[], edges: any[], options: object}} Network What pyvis built. */

/**
 * @typedef {object} Scene
 * @property {number} [left]
 * @property {number} [top]
 * @property {number} width
 * @property {number} height
 * @property {Shape[]} shapes
 * @property {number[]} [panel] Where the pyvis view lies: x, y, width, height.
 * @property {Network} [network]
 */

/**
 * @typedef {object} Change
 * @property {number} [duration] In milliseconds.
 * @property {boolean} [forwards] Only a step forwards follows routes and beats, and draws lines
 *   from their start.
 */

export {};
