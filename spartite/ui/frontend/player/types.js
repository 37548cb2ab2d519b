/** The JSON that render/script.py makes of a story. */

/** @typedef {import("../picture/types.js").Span[]} Text */
/** @typedef {import("../picture/types.js").Shape} Shape */

/**
 * @typedef {object} Question
 * @property {Text} prompt
 * @property {number | number[]} answer A number, or the indices of the right `choices`.
 * @property {Text} explanation
 * @property {Text[]} choices
 * @property {import("../picture/types.js").Scene | null} scene Shown with it.
 */

/**
 * @typedef {object} Step
 * @property {Text} sentence
 * @property {number} line
 * @property {{statement: Text, holds: boolean | null}[]} invariants
 * @property {Question | null} question Asked before the step is shown.
 */

/**
 * @typedef {object} Film A stage's pictures, each as its changes from the one before.
 * @property {{put: Shape[], drop: string[], note: string}[]} frames
 * @property {number[] | null} panel
 * @property {import("../picture/types.js").Network | null} network
 */

/**
 * @typedef {object} Stage
 * @property {string} id
 * @property {string} title
 * @property {Text[]} pseudocode
 * @property {Step[]} steps
 * @property {Film[]} films A second one has the matrices, or the vertices by cycle.
 */

/**
 * @typedef {object} Exercise
 * @property {import("../picture/types.js").Scene} scene
 * @property {Text[]} names
 * @property {{ends: number[], curve: Shape, label: Shape | null}[]} arcs
 */

/**
 * @typedef {object} Script
 * @property {number} width
 * @property {number} height
 * @property {Stage[]} stages
 * @property {Exercise | null} exercise
 */

export {};
