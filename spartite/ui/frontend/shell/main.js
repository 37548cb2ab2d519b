/** The invisible component that is on every page. */

import { guardAddress } from "./address.js";
import { openLine } from "./outbox.js";

guardAddress();

/** @param {{setStateValue: (name: string, value: object) => void}} component */
export default function shell({ setStateValue }) {
  openLine((edit) => setStateValue("edit", edit));
  // Dialogs and popovers stand outside the app's element, and would miss its light or dark.
  const { colorScheme } = getComputedStyle(document.querySelector(".stApp"));
  document.body.style.colorScheme = colorScheme;
}
