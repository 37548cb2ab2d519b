/** The invisible component that is on every page. */

import { guardAddress } from "./address.js";
import { provideClipboard } from "./clipboard.js";
import { openOutbox } from "./outbox.js";

/** @typedef {(name: string, value: object) => void} SetState */

const CONNECTION = "data-test-connection-state";
const app = document.querySelector(".stApp");
/** @type {SetState} */
let setState;

guardAddress();
provideClipboard();

// The rerun that this causes brings a returning server the edit that it missed. A restarted one
// also needs the query, which Streamlit would not send if a page switch came first.
new MutationObserver(() => {
  if (app.getAttribute(CONNECTION) !== "CONNECTED") return;
  setState?.("query", Object.fromEntries(new URLSearchParams(location.search)));
}).observe(app, { attributeFilter: [CONNECTION] });

/** @param {{setStateValue: SetState}} component */
export default function shell({ setStateValue }) {
  setState = setStateValue;
  openOutbox((edit) => setStateValue("edit", edit));
  // Dialogs and popovers stand outside the app's element, and would miss its light or dark.
  document.body.style.colorScheme = getComputedStyle(app).colorScheme;
}
