/** Small builders. Text always goes in as text, never as markup. */

const SVG = "http://www.w3.org/2000/svg";

const ICONS = {
  plus: "M12 5v14M5 12h14",
  minus: "M5 12h14",
  undo: "M8 5 4 9l4 4M4 9h10.5a5 5 0 0 1 0 10H10",
  redo: "m16 5 4 4-4 4M20 9H9.5a5 5 0 0 0 0 10H14",
  fit: "M4 9V4h5M15 4h5v5M20 15v5h-5M9 20H4v-5",
  loop: "M10 16C0 1 24 1 14 16M15 18.5a3 3 0 1 1-6 0 3 3 0 0 1 6 0",
  rename: "m4 20 1-5L16 4l4 4L9 19zM13.5 6.5l4 4",
  previous: "m15 5-7 7 7 7",
  next: "m9 5 7 7-7 7",
  play: "M7 4.5v15L19 12z",
  present: "M3 4h18v12H3zM12 16v4M8 20h8",
  download: "M12 4v11M7 10.5l5 5 5-5M5 20h14",
  sizes: "M4 8h9M17 8h3M15 5.5v5M4 16h3M11 16h9M9 13.5v5",
  ask: "M4 4h16v12H11l-4.5 4v-4H4zM10 8.5a2 2 0 1 1 2 2M12 13v.1",
  keys: "M3 6h18v12H3zM7 10v.1M12 10v.1M17 10v.1M8 14.5h8",
  remove: "M4 7h16M9 7V4h6v3M6 7l1 13h10l1-13M10 11v5M14 11v5",
};

/**
 * @param {string} tag
 * @param {Record<string, unknown>} [attributes] And listeners, such as `onclick`.
 * @param {...(Node | string)} children
 * @returns {HTMLElement}
 */
export function html(tag, attributes = {}, ...children) {
  return fill(document.createElement(tag), attributes, children);
}

/** As `html`. @returns {SVGElement} */
export function svg(tag, attributes = {}, ...children) {
  return fill(document.createElementNS(SVG, tag), attributes, children);
}

/** Touches only what differs; null removes an attribute.
 * @param {Element} element @param {Record<string, unknown>} attributes */
export function set(element, attributes) {
  for (const [name, value] of Object.entries(attributes)) {
    if (value === null) element.removeAttribute(name);
    else if (typeof value === "function") element[name] = value;
    else if (element.getAttribute(name) !== String(value)) element.setAttribute(name, value);
  }
}

/** Rebuilds an element's content only when `key` has changed.
 * @param {Element & {key?: unknown}} element @param {unknown} key
 * @param {() => (Node | string)[]} content */
export function refill(element, key, content) {
  if (element.key === key) return;
  element.key = key;
  element.replaceChildren(...content());
}

/**
 * @param {string} name What a screen reader says, and the tooltip.
 * @param {{icon?: keyof ICONS, text?: string, keys?: string}} look
 * @param {(event: MouseEvent) => void} onclick
 * @returns {HTMLButtonElement}
 */
export function button(name, { icon, text, keys }, onclick) {
  const title = keys ? `${name} (${keys})` : name;
  const element = html("button", { type: "button", "aria-label": name, title, onclick });
  if (icon) {
    const picture = svg("path", { d: ICONS[icon] });
    element.append(svg("svg", { viewBox: "0 0 24 24", "aria-hidden": true }, picture));
  }
  if (text) element.append(text);
  return element;
}

/** A button that its content names. @param {string | Node} content @param {() => void} onclick */
export function textButton(content, onclick) {
  return html("button", { type: "button", onclick }, content);
}

function fill(element, attributes, children) {
  set(element, attributes);
  element.append(...children);
  return element;
}
