/** Starts a run of the page, through the shell's state, which outlasts a page switch. */

const LONGEST_SWITCH_MS = 3000;
const GLANCE_MS = 30;

/** @type {((edit: object) => void) | null} */
let send = null;
/** @type {object | null} */
let waiting = null;
let switching = { path: "", until: 0 };

// Until the new page has arrived, Streamlit would run the old one, and so undo the switch.
document.addEventListener(
  "click",
  ({ target, ctrlKey, metaKey }) => {
    const link = target.closest?.("a[href]:not([download])");
    if (link && !ctrlKey && !metaKey) switching = { path: link.pathname, until: performance.now() + LONGEST_SWITCH_MS };
  },
  { capture: true },
);

/** @param {(edit: object) => void} setEdit */
export function openOutbox(setEdit) {
  send = setEdit;
  deliver();
}

/** @param {object} [edit] For Python to take first, unless it has it already. */
export function rerun(edit) {
  waiting = edit ?? waiting ?? {};
  deliver();
}

function deliver() {
  if (!waiting || !send) return;
  if (location.pathname !== switching.path && performance.now() < switching.until) setTimeout(deliver, GLANCE_MS);
  else {
    send(waiting);
    waiting = null;
  }
}
