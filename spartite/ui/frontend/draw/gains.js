/** An invisible component. It brings the table's last column, which follows the answer. */

import { showGains } from "./page.js";

/** @param {{data: any}} component */
export default function gains({ data }) {
  showGains(data);
}
