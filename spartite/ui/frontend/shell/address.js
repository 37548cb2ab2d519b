/** Writes the instance into the address bar, and corrects what Streamlit writes there. */

const INSTANCE = ["g", "example"];
const PLACE = ["stage", "step"];

// Browsers refuse an address that changes 100 times in 10 s, as it would under a held key.
const [WINDOW_MS, FREE_WRITES, PAUSE_MS] = [10_000, 50, 250];

/** @type {number[]} When the latest addresses were written. */
let writes = [];

/** Waits only if addresses have been coming too fast. @returns {Promise<void>} */
export async function addressTurn() {
  writes = writes.filter((time) => time > performance.now() - WINDOW_MS);
  if (writes.length >= FREE_WRITES) await new Promise((resolve) => setTimeout(resolve, PAUSE_MS));
}

/** @param {Record<string, string>} query Names the instance. The other parameters stay. */
export function writeInstance(query) {
  const others = [...new URLSearchParams(location.search)].filter(([key]) => !INSTANCE.includes(key));
  const search = `?${new URLSearchParams([...Object.entries(query), ...others])}`;
  if (search === location.search) return;
  writes.push(performance.now());
  history.replaceState(history.state, "", search);
}

/** Streamlit changes the address through `pushState` alone, so that is where this steps in. */
export function guardAddress() {
  const pushState = history.pushState.bind(history);
  history.pushState = (state, unused, target) => {
    const url = new URL(target ?? "", location.href);
    // A page switch drops the query until Python writes it again; a reload must not find it bare.
    if (!INSTANCE.some((key) => url.searchParams.has(key))) carryOver(INSTANCE, url);
    if (url.pathname !== location.pathname) return pushState(state, unused, url);
    // The player moves without telling Streamlit, whose idea of its place is therefore old.
    if (url.pathname.endsWith("/steps")) carryOver(PLACE, url);
    // Every edit changes the query, but Back should lead to the previous page.
    return history.replaceState(state, unused, url);
  };
}

/** @param {string[]} keys @param {URL} url */
function carryOver(keys, url) {
  for (const [key, value] of new URLSearchParams(location.search)) {
    if (keys.includes(key)) url.searchParams.set(key, value);
  }
}
