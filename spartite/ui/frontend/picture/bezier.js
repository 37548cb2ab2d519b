/** Cubic Bézier curves, each as eight numbers: x and y of its four points. */

/**
 * The part of the curve from its start to the parameter t.
 * @param {number[]} curve
 * @param {number} t
 * @returns {number[]}
 */
export function upTo(curve, t) {
  const part = [curve[0], curve[1]];
  let points = curve.slice(0, 8);
  while (points.length > 2) {
    points = points.slice(2).map((next, k) => points[k] + (next - points[k]) * t);
    part.push(points[0], points[1]);
  }
  return part;
}

/**
 * Where one is after the share t of a chain of curves.
 * @param {number[][]} route
 * @param {number} t
 * @returns {number[]}
 */
export function along(route, t) {
  const leg = Math.min(route.length - 1, Math.floor(t * route.length));
  return upTo(route[leg], t * route.length - leg).slice(6);
}

/** @param {number[]} curve Any numbers after its eight stay. @returns {number[]} */
export function backwards(curve) {
  return [...[6, 7, 4, 5, 2, 3, 0, 1].map((k) => curve[k]), ...curve.slice(8)];
}

/** @param {number[]} a @param {number[]} b Its ends. @param {number[]} point @returns {number} */
export function gapToSegment(a, b, point) {
  const [dx, dy] = [b[0] - a[0], b[1] - a[1]];
  const share = ((point[0] - a[0]) * dx + (point[1] - a[1]) * dy) / (dx * dx + dy * dy || 1);
  const t = Math.max(0, Math.min(1, share));
  return Math.sqrt((a[0] + t * dx - point[0]) ** 2 + (a[1] + t * dy - point[1]) ** 2);
}
