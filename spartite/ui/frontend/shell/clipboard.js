/** Browsers offer no clipboard over plain HTTP, as in a classroom, and Streamlit's buttons need one. */

import { html } from "../dom.js";

export function provideClipboard() {
  if (!navigator.clipboard) Object.defineProperty(navigator, "clipboard", { value: { writeText } });
}

/** @param {string} text */
async function writeText(text) {
  const focused = document.activeElement;
  const field = html("textarea", { readonly: "", style: "position: fixed; top: 0; opacity: 0" }, text);
  document.body.append(field);
  field.select();
  const isCopied = document.execCommand("copy");
  field.remove();
  focused?.focus({ preventScroll: true });
  if (!isCopied) throw new Error("The browser refused to copy.");
}
