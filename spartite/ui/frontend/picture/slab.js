/** A rounded rectangle that may be turned, and bent along a circle, as in scene/slab.py. */

/** @typedef {number[]} Slab x, y, width, height, corner, line width, turn, bend. */

const LEAST_BEND = 1e-6;
const CORNER_HANDLE = 0.5523;
const OUTWARDS = [[0, -1], [1, 0], [0, 1], [-1, 0]];

/** @param {Slab} slab @returns {number[]} */
export const centreOf = ([x, y, width, height]) => [x + width / 2, y + height / 2];

/** @param {Slab} slab @returns {number[][]} A closed chain of curves. */
export function outline(slab) {
  const [, , width, height, wanted, , , bend] = slab;
  const corner = Math.min(wanted, width / 2, height / 2);
  const [x, y] = [width / 2 - corner, height / 2 - corner];
  const pivots = [[x, -y], [x, y], [-x, y], [-x, -y]];
  return pivots.flatMap((pivot, side) => {
    const [out, ahead] = [OUTWARDS[side], OUTWARDS[(side + 1) % 4]];
    const start = plus(pivots.at(side - 1), out, corner);
    const length = 2 * (side % 2 ? y : x);
    const count = length <= 0.01 ? 0 : side % 2 ? 1 : Math.max(1, Math.ceil(Math.abs(width * bend) / (Math.PI / 2)));
    const [step, sweep] = [length / count, side % 2 ? 0 : Math.abs((length / count) * bend)];
    const handle = step * (sweep ? ((4 / 3) * Math.tan(sweep / 4)) / sweep : 1 / 3);
    const sides = Array.from({ length: count }, (_, k) =>
      piece(slab, plus(start, ahead, k * step), ahead, plus(start, ahead, (k + 1) * step), ahead, handle),
    );
    const rounding = piece(slab, plus(pivot, out, corner), ahead, plus(pivot, ahead, corner), OUTWARDS[(side + 2) % 4], CORNER_HANDLE * corner);
    return [...sides, rounding];
  });
}

/**
 * The least slab, turned and bent alike, that holds the points with a margin.
 * @param {Slab} slab @param {number[][]} points @param {number} margin
 * @returns {Slab}
 */
export function holding(slab, points, margin) {
  const [line, turn, bend] = slab.slice(5);
  const own = points.map((point) => local(slab, point));
  const [along, across] = [0, 1].map((k) => own.map((point) => point[k])).map((all) => [Math.min(...all), Math.max(...all)]);
  const middle = [along, across].map(([low, high]) => (low + high) / 2);
  const shrink = Math.max(1 - middle[1] * bend, LEAST_BEND);
  const [width, height] = [(along[1] - along[0]) * shrink + 2 * margin, across[1] - across[0] + 2 * margin];
  const [x, y] = placed(slab, middle);
  return [x - width / 2, y - height / 2, width, height, margin, line, turn + middle[0] * bend, bend / shrink];
}

/** One curve, from its ends and its directions there before the bending. */
function piece(slab, start, leaving, end, arriving, handle) {
  const [turn, bend] = slab.slice(6);
  const bent = ([x, y], [dx, dy]) => turned([dx * (1 - y * bend), dy], turn + x * bend);
  const [first, last] = [placed(slab, start), placed(slab, end)];
  return [...first, ...plus(first, bent(start, leaving), handle), ...plus(last, bent(end, arriving), -handle), ...last];
}

/** From the slab's own coordinates, along and across, to the picture's. @param {Slab} slab @param {number[]} point */
function placed(slab, [x, y]) {
  const [turn, bend] = slab.slice(6);
  const bent = Math.abs(bend) > LEAST_BEND ? plus([0, 1 / bend], turned([0, y - 1 / bend], x * bend)) : [x, y];
  return plus(centreOf(slab), turned(bent, turn));
}

/** The inverse of `placed`. @param {Slab} slab @param {number[]} point */
function local(slab, point) {
  const [turn, bend] = slab.slice(6);
  const [x, y] = turned(plus(point, centreOf(slab), -1), -turn);
  if (Math.abs(bend) <= LEAST_BEND) return [x, y];
  return [Math.atan2(x * bend, 1 - y * bend) / bend, (1 - Math.hypot(x * bend, 1 - y * bend)) / bend];
}

/** @param {number[]} point @param {number[]} step @param {number} [times] */
function plus([x, y], [dx, dy], times = 1) {
  return [x + times * dx, y + times * dy];
}

/** @param {number[]} point @param {number} angle */
function turned([x, y], angle) {
  return [x * Math.cos(angle) - y * Math.sin(angle), x * Math.sin(angle) + y * Math.cos(angle)];
}
