/** One row a class: its name, its size, how much of it the cycles use, and what one more adds. */

import { button, html, refill, set } from "../dom.js";
import { nameField, sizeField } from "./fields.js";
import { classColour, fullNumber, namePieces } from "./notation.js";

const LONGEST_NAME = 12;
const UNKNOWN = "Not found within the time limit";

export class SizeTable {
  #rows = [];
  #body = html("tbody");
  #totalSize = html("td", { class: "total" });
  #totalUsed = html("td", { class: "found" });
  /** Python's latest figures, by the names that the classes had then. */
  #used = new Map();
  #gains = new Map();
  #selected = null;

  /** @param {import("./editor.js").Editor} editor */
  constructor(editor) {
    this.editor = editor;
    const heading = (text, title = null) => html("th", { scope: "col", title }, text);
    const head = html(
      "tr",
      {},
      heading("Class"),
      heading("Size"),
      heading("Used", "Vertices of this class on the cycles"),
      heading("+1 adds", "What one more vertex in this class would add to the answer"),
    );
    const total = html("th", { scope: "row" }, "Total");
    const foot = html("tr", {}, total, this.#totalSize, this.#totalUsed, html("td"));
    const parts = [html("thead", {}, head), this.#body, html("tfoot", {}, foot)];
    const table = html("table", { "aria-label": "Class sizes" }, ...parts);
    this.element = html("div", { class: "sizes" }, table);
  }

  /** @param {string[]} names @param {number[]} used */
  showUsed(names, used) {
    this.#used = new Map(names.map((name, i) => [name, used[i]]));
    refill(this.#totalUsed, used, () => [fullNumber(sum(used))]);
    this.render();
  }

  /** @param {string[]} names @param {(number | null)[]} gains */
  showGains(names, gains) {
    this.#gains = new Map(names.map((name, i) => [name, gains[i]]));
    this.render();
  }

  render() {
    const { drawing, selectedClass } = this.editor;
    const rows = this.#rows;
    while (rows.length > drawing.names.length) rows.pop().element.remove();
    while (rows.length < drawing.names.length) {
      rows.push(this.#row(rows.length));
      this.#body.append(rows.at(-1).element);
    }
    rows.forEach((row) => row.render());
    const total = fullNumber(sum(drawing.sizes));
    refill(this.#totalSize, total, () => [total]);
    const digits = fullNumber(Math.max(100, ...drawing.sizes)).length;
    set(this.element, { style: `--digits: ${digits}`, "data-wide": digits > 7 ? "" : null });
    if (selectedClass !== this.#selected) this.#reveal(rows[selectedClass]?.element);
    this.#selected = selectedClass;
  }

  /** Scrolls the table alone; `scrollIntoView` could move the canvas from under a finger. */
  #reveal(row) {
    if (!row) return;
    const { scrollTop, clientHeight } = this.element;
    const [top, margin] = [row.offsetTop, row.offsetHeight];
    const isHidden = top < scrollTop + margin || top > scrollTop + clientHeight - 2 * margin;
    if (isHidden) this.element.scrollTop = top - clientHeight / 2;
  }

  #row(index) {
    const { editor } = this;
    const name = nameField(editor, () => index);
    const size = sizeField(editor, index);
    const shownName = html("span", { class: "notation", "aria-hidden": true });
    const fewer = button("Fewer", { icon: "minus" }, () => editor.grow(index, -1));
    const more = button("More", { icon: "plus" }, () => editor.grow(index, 1));
    const used = html("td", { class: "found" });
    const gain = html("td", { class: "found gain" });
    const swatch = { class: "class-name", style: `--colour: ${classColour(index)}` };
    const element = html(
      "tr",
      {},
      html("th", { scope: "row" }, html("div", swatch, name.element, shownName)),
      html("td", {}, html("div", { class: "stepper" }, fewer, size.element, more)),
      used,
      gain,
    );

    const render = () => {
      const text = editor.drawing.names[index];
      name.render();
      size.render();
      refill(shownName, text, () => {
        set(name.element, { "aria-label": `Name of ${text}`, title: text });
        set(size.element, { "aria-label": `Size of ${text}` });
        // The arrow keys do this in the field, so the buttons are no tab stops.
        set(fewer, { "aria-label": `One fewer in ${text}`, title: null, tabindex: -1 });
        set(more, { "aria-label": `One more in ${text}`, title: null, tabindex: -1 });
        const pieces = namePieces(text, LONGEST_NAME);
        return pieces.map((piece) => html("span", { class: piece.kind }, piece.text));
      });
      element.classList.toggle("selected", index === editor.selectedClass);

      const count = this.#used.get(text);
      refill(used, count, () => (count === undefined ? [] : [fullNumber(count)]));
      used.classList.toggle("short", count < editor.drawing.sizes[index]);
      const added = this.#gains.get(text);
      refill(gain, added, () => [added === null ? "?" : added ? `+${added}` : String(added ?? "")]);
      set(gain, { title: added === null ? UNKNOWN : null });
      gain.classList.toggle("positive", added > 0);
    };
    return { element, render };
  }
}

function sum(values) {
  return values.reduce((total, value) => total + value, 0);
}
