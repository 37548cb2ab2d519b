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

/**
 * The forms that a box may take round its dragged dots; the twin of that in scene/cycles/dragged.py.
 * @param {number[][]} dots @param {Slab} before @param {number} margin
 * @returns {Slab[]}
 */
export function slabsRound(dots, before, margin) {
  const [, , width, height, corner, line, turn, bend] = before;
  const [length, thickness] = bend ? [width, height] : [Math.max(width, height), Math.min(width, height)];
  const middle = [0, 1].map((k) => mean(dots.map((dot) => dot[k])));
  const offsets = dots.map((dot) => plus(dot, middle, -1));
  const moment = (i, j) => mean(offsets.map(([x, y]) => x ** i * y ** j));
  const gaps = (centre) => dots.map((dot) => Math.hypot(...plus(dot, centre, -1)));
  const through = (centre, angle, curvature) => holding([...centre, 0, 0, 0, line, angle, curvature], dots, margin);

  const [xx, xy, yy] = [moment(2, 0), moment(1, 1), moment(0, 2)];
  const forms = [through(middle, 0, 0), through(middle, Math.atan2(2 * xy, xx - yy) / 2, 0)];
  const centres = bend ? [plus(centreOf(before), turned([0, 1 / bend], turn))] : [];
  // The circle of least squares.
  const [u, v, determinant] = [moment(3, 0) + moment(1, 2), moment(2, 1) + moment(0, 3), xx * yy - xy * xy];
  if (determinant > 1e-6) centres.push(plus(middle, [u * yy - v * xy, v * xx - u * xy], 0.5 / determinant));
  for (const [x, y] of [centreOf(before), middle, ...centres]) {
    const radius = margin + Math.max(...gaps([x, y]));
    forms.push([x - radius, y - radius, 2 * radius, 2 * radius, radius, line, 0, 0]);
  }
  for (const centre of corner < length / 2 - 0.1 ? centres : []) {
    const [x, y] = plus(middle, centre, -1);
    if (Math.hypot(x, y) <= 1 || Math.min(...gaps(centre)) <= thickness) continue;
    const radius = mean(gaps(centre));
    forms.push(through(plus(centre, [x, y], radius / Math.hypot(x, y)), Math.atan2(x, -y), 1 / radius));
  }
  return forms;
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

/** @param {number[]} values */
function mean(values) {
  return values.reduce((sum, value) => sum + value) / values.length;
}
