/** The invisible component that is on every page. */

import { openLine } from "./outbox.js";

// Streamlit adds a history entry whenever the query changes, which here is on every edit.
// Back should lead to the previous page, so changes within a page replace the entry.
const pushState = history.pushState.bind(history);
history.pushState = (state, unused, url) => {
  const samePage = new URL(url ?? "", location.href).pathname === location.pathname;
  if (samePage) history.replaceState(state, unused, url);
  else pushState(state, unused, url);
};

/** @param {{setStateValue: (name: string, value: object) => void}} component */
export default function shell({ setStateValue }) {
  openLine((edit) => setStateValue("edit", edit));
}
