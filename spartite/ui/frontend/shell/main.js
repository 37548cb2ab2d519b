/** The invisible component that is on every page. */

import { guardAddress } from "./address.js";
import { openLine } from "./outbox.js";

guardAddress();

/** @param {{setStateValue: (name: string, value: object) => void}} component */
export default function shell({ setStateValue }) {
  openLine((edit) => setStateValue("edit", edit));
}
