/** The stage and step in the address bar, so that a link reopens them. It causes no rerun. */

// Browsers refuse an address that changes too often, as it would while scrubbing.
const QUIET_MS = 150;

/** Where the viewer left off, for a return from another page. @type {{instance: string | null, place: object} | undefined} */
let leftOff;

const instanceIn = (/** @type {URLSearchParams} */ query) => query.get("g") ?? query.get("example");

/** @returns {{stage?: string, step: number}} */
export function placeInAddress() {
  const query = new URLSearchParams(location.search);
  if (!query.has("stage") && leftOff?.instance === instanceIn(query)) return leftOff.place;
  return { stage: query.get("stage") ?? undefined, step: Number(query.get("step")) || 1 };
}

/** @param {import("./player.js").Player} player */
export function keepPlaceInAddress(player) {
  const { pathname } = location;
  let timer = 0;
  const write = () => {
    if (location.pathname !== pathname) return;
    const url = new URL(location.href);
    url.searchParams.set("stage", player.moment.stage.id);
    url.searchParams.set("step", String(player.moment.number));
    leftOff = { instance: instanceIn(url.searchParams), place: { stage: player.moment.stage.id, step: player.moment.number } };
    if (url.href !== location.href) history.replaceState(history.state, "", url);
  };
  player.addEventListener("move", () => {
    if (!timer) write();
    clearTimeout(timer);
    timer = setTimeout(() => {
      timer = 0;
      write();
    }, QUIET_MS);
  });
}
