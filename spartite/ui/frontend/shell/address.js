/** Corrects what Streamlit writes into the address bar. */

const INSTANCE = ["g", "example"];
const PLACE = ["stage", "step"];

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
