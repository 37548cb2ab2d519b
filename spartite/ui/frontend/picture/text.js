/** Text with maths in it, for HTML and for SVG. It is always set as text, never as markup. */

import { html, svg } from "../dom.js";

/** @typedef {import("./types.js").Span} Span */

/** The size at which SVG text is set; a label scales it from there. */
export const BASE_SIZE = 20;
const RAISED = -0.38 * BASE_SIZE;
const LOWERED = 0.2 * BASE_SIZE;
const PRIME_WIDTH = 0.2 * BASE_SIZE;

/**
 * @param {Span[]} spans
 * @returns {DocumentFragment}
 */
export function richText(spans) {
  const fragment = document.createDocumentFragment();
  for (const span of spans) {
    const element = fragment.appendChild(html("span", { class: span.kind ?? "prose" }, span.text));
    if (span.ink) element.style.color = `var(--${span.ink})`;
    for (const [tag, script] of scripts(span)) {
      const small = element.appendChild(html(tag, { class: scriptKind(script) }, script));
      if (tag === "sub" && span.primes) small.style.marginLeft = `${-0.28 * span.primes}em`;
    }
  }
  return fragment;
}

/**
 * @param {SVGElement} text An empty one.
 * @param {Span[]} spans
 */
export function setSvgText(text, spans) {
  let level = 0;
  for (const span of spans) {
    for (const [tag, content] of [["", span.text], ...scripts(span)]) {
      const kind = tag ? `script ${scriptKind(content)}` : (span.kind ?? "prose");
      const part = text.appendChild(svg("tspan", { class: kind }, content));
      const wanted = { sup: RAISED, sub: LOWERED }[tag] ?? 0;
      if (wanted !== level) part.setAttribute("dy", String(wanted - level));
      if (tag === "sub" && span.primes) part.setAttribute("dx", String(-PRIME_WIDTH * span.primes));
      if (span.ink) part.style.fill = `var(--${span.ink})`;
      level = wanted;
    }
  }
}

/**
 * @param {Span} span
 * @returns {string[][]} The tag and the text of each script.
 */
function scripts(span) {
  const above = "′".repeat(span.primes ?? 0) + (span.sup ?? "");
  return [["sup", above], ["sub", span.sub ?? ""]].filter(([, script]) => script);
}

/** @param {string} script */
function scriptKind(script) {
  return /^\p{L}+$/u.test(script) ? "variable" : "symbol";
}
