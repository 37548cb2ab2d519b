/** Between the drawing's coordinates, y up, and the canvas's pixels, y down. */

/** @typedef {import("./drawing.js").Pair} Pair */

const USUAL_SPACING = 140; // Pixels between neighbouring classes, on a canvas of the usual size.
const USUAL_SIDE = 480;

export class Camera {
  width = USUAL_SIDE;
  height = USUAL_SIDE;
  scale = USUAL_SPACING;
  /** @type {Pair} */
  centre = [0, 0];
  /** Whether the user has panned or zoomed since the last fit. */
  isMoved = false;
  #fittedScale = USUAL_SPACING;

  /** Marks and text grow with the canvas, by this factor. */
  get magnification() {
    return Math.max(1, Math.min(this.width, this.height) / USUAL_SIDE) ** 0.7;
  }

  /** @param {Pair} position @returns {Pair} */
  toScreen([x, y]) {
    return [
      this.width / 2 + (x - this.centre[0]) * this.scale,
      this.height / 2 - (y - this.centre[1]) * this.scale,
    ];
  }

  /** Rounded to about a pixel, which keeps links short. @param {Pair} point @returns {Pair} */
  toDrawing(point) {
    const decimals = Math.max(0, Math.min(100, Math.ceil(Math.log10(this.scale))));
    return this.#exactly(point).map((value) => Number(value.toFixed(decimals)) || 0);
  }

  /** @param {Pair} point @param {number} margin @returns {Pair} The nearest point in view. */
  clamp([x, y], margin) {
    const within = (value, side) => Math.max(margin, Math.min(side - margin, value));
    return [within(x, this.width), within(y, this.height)];
  }

  /** @param {Pair} position @returns {boolean} */
  sees(position) {
    const [x, y] = this.toScreen(position);
    return x >= 0 && y >= 0 && x <= this.width && y <= this.height;
  }

  /** @param {Pair[]} positions */
  fit(positions) {
    const ranges = [0, 1].map((axis) => {
      const values = positions.length ? positions.map((position) => position[axis]) : [0];
      return [Math.min(...values), Math.max(...values)];
    });
    const margin = (positions.length > 40 ? 26 : 68) * this.magnification;
    const room = (side) => Math.max(side - 2 * margin, side / 2);
    this.centre = ranges.map(([low, high]) => (low + high) / 2);
    this.scale = this.#fittedScale = Math.min(
      room(this.width) / (ranges[0][1] - ranges[0][0]),
      room(this.height) / (ranges[1][1] - ranges[1][0]),
      (USUAL_SPACING * this.magnification ** 1.5) / (spacingOf(positions) ?? 1),
    );
    this.isMoved = false;
  }

  /** @param {number} dx @param {number} dy In pixels. */
  pan(dx, dy) {
    this.centre = [this.centre[0] - dx / this.scale, this.centre[1] + dy / this.scale];
    this.isMoved = true;
  }

  /** @param {number} factor @param {Pair} point The pixel that stays put. */
  zoom(factor, point) {
    const position = this.#exactly(point);
    const fitted = this.#fittedScale;
    this.scale = Math.max(fitted / 4, Math.min(fitted * 40, this.scale * factor));
    const [x, y] = this.toScreen(position);
    this.pan(point[0] - x, point[1] - y);
  }

  /** @param {Pair} point @returns {Pair} */
  #exactly([x, y]) {
    return [
      this.centre[0] + (x - this.width / 2) / this.scale,
      this.centre[1] - (y - this.height / 2) / this.scale,
    ];
  }
}

/** @param {Pair} a @param {Pair} b @returns {number} */
export function distance(a, b) {
  return Math.sqrt((a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2);
}

/** @param {Pair[]} points @returns {number | null} The median distance to the nearest other. */
export function spacingOf(points) {
  const nearest = points
    .map((a) => points.reduce((least, b) => Math.min(least, distance(a, b) || least), Infinity))
    .filter(Number.isFinite)
    .sort((a, b) => a - b);
  return nearest[nearest.length >> 1] ?? null;
}
