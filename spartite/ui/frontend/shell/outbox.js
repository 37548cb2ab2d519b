/** The line from the editor to Python. The shell holds it open on every page. */

/** @type {((edit: object) => void) | null} */
let line = null;
/** @type {object | null} */
let waiting = null;

/** @param {(edit: object) => void} send */
export function openLine(send) {
  line = send;
  if (waiting) post(waiting);
}

/** @param {object} edit */
export function post(edit) {
  waiting = line ? null : edit;
  line?.(edit);
}
