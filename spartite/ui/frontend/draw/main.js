/** The Draw page's component. */

import { leave, show } from "./page.js";

/** @param {{data: object, parentElement: ShadowRoot}} component */
export default function draw({ data, parentElement }) {
  show(parentElement, data);
  return () => leave(parentElement);
}
