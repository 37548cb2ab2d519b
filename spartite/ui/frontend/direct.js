/** Requests that go straight to `spartite/ui/direct.py`, with no run of the page. */

// The server is away, or has restarted and waits for Streamlit to begin a new visit.
const PASSING = [410, 502, 503, 504];
const RETRY_MS = 700;
const UNFORESEEN = "Something went wrong here. Your drawing is safe, and the server's log has the details.";

let visit = "";

/** @param {string} id */
export function setVisit(id) {
  visit = id;
}

/**
 * Keeps trying while the server is away.
 * @param {string} name
 * @param {object} [body]
 * @returns {Promise<{stamp: string, data: any}>} The stamp says which instance the data are about.
 * @throws {Error} With a message for the user.
 */
export async function ask(name, body = {}) {
  const url = new URL(`direct/${name}`, document.baseURI);
  for (;;) {
    const reply = await post(url, JSON.stringify({ visit, ...body })).catch(() => null);
    if (reply?.ok) return { stamp: reply.stamp, data: JSON.parse(reply.text) };
    if (reply && !PASSING.includes(reply.status)) throw new Error(reply.status === 400 ? reply.text : UNFORESEEN);
    await new Promise((resolve) => setTimeout(resolve, RETRY_MS));
  }
}

/** @param {URL} url @param {string} body */
async function post(url, body) {
  const response = await fetch(url, { method: "POST", body });
  const { ok, status, headers } = response;
  return { ok, status, stamp: headers.get("Stamp"), text: await response.text() };
}
