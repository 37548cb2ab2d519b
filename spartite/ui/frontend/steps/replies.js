/** Requests to Python, and the invisible component that brings the replies. */

/** @typedef {{id: string, notices?: string[], failed?: boolean, name?: string, content?: string}} Reply */

/** @type {Map<string, (reply: Reply) => void>} */
const waiting = new Map();
let count = 0;

/**
 * @param {(request: object) => void} send
 * @param {object} request
 * @returns {Promise<Reply>} Left pending if a later request overtakes it.
 */
export function ask(send, request) {
  const id = `${performance.timeOrigin}:${count++}`;
  send({ ...request, id });
  return new Promise((resolve) => waiting.set(id, resolve));
}

/** @param {{data: Reply | null}} component */
export default function receive({ data }) {
  waiting.get(data?.id)?.(data);
  waiting.delete(data?.id);
}
