/** The Examples page: one card an example. */

import { html } from "../dom.js";
import { Picture } from "../picture/picture.js";

/**
 * @typedef {object} Card
 * @property {string} name
 * @property {string} title
 * @property {string} lesson
 * @property {string} stage Where the lesson shows.
 * @property {string} answer
 * @property {import("../picture/types.js").Scene} scene
 * @typedef {(choice: {name: string, page: "draw" | "steps"}) => void} Choose
 */

/** @param {{data: {current: string | null, cards: Card[]}, parentElement: any, setTriggerValue: Function}} component */
export default function gallery({ data, parentElement, setTriggerValue }) {
  const choose = (choice) => setTriggerValue("chosen", choice);
  const cards = data.cards.map((card) => cardOf(card, card.name === data.current, choose));
  parentElement.list ??= parentElement.appendChild(html("ul", { class: "gallery" }));
  parentElement.list.replaceChildren(...cards);
}

/** @param {Card} card @param {boolean} isCurrent @param {Choose} choose */
function cardOf({ name, title, lesson, stage, answer, scene }, isCurrent, choose) {
  const thumbnail = html("div", { class: "thumbnail" });
  new Picture(thumbnail).show(scene);
  const watch = { href: `steps?example=${name}&stage=${stage}`, class: "watch" };
  const edit = { href: `./?example=${name}`, class: "edit", "aria-label": `Edit ${title}` };
  return html(
    "li",
    { "data-example": name, "aria-current": isCurrent || null },
    thumbnail,
    html("h2", {}, link(watch, title, () => choose({ name, page: "steps" }))),
    html("p", { class: "lesson" }, lesson),
    html("p", { class: "foot" }, answer, link(edit, "Edit", () => choose({ name, page: "draw" }))),
  );
}

/** A real link, which can be copied or opened in a new tab; a plain click spares the reload. */
function link(attributes, text, follow) {
  const onclick = (event) => {
    if (event.ctrlKey || event.metaKey || event.shiftKey || event.altKey) return;
    event.preventDefault();
    follow();
  };
  return html("a", { ...attributes, onclick }, text);
}
