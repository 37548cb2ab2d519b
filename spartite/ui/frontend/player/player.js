/**
 * The player: a cursor on a script, and the parts that show where it stands.
 * It needs no server. What only a server can do is added from outside, in steps/main.js.
 */

import { html } from "../dom.js";
import { SceneView } from "../picture/scene-view.js";
import { Choices } from "./choices.js";
import { Exercise } from "./exercise.js";
import { helpButton, listenToKeys } from "./keys.js";
import { Narration } from "./narration.js";
import { Options } from "./options.js";
import { JUMP, moveTime, readingTime, SPEEDS } from "./pace.js";
import { Presenter } from "./presenter.js";
import { Quiz } from "./quiz.js";
import { SidePanel } from "./side-panel.js";
import { StageTabs } from "./stage-tabs.js";
import { Timeline } from "./timeline.js";
import { Tour } from "./tour.js";
import { Transport } from "./transport.js";

/** @typedef {import("./timeline.js").Moment} Moment */

/** Fires "move" after each change of step, and "drag" with the dots' places as its detail. */
export class Player extends EventTarget {
  /** @type {Timeline} */
  timeline;
  /** @type {Moment} */
  moment;
  speed = 1;
  isPlaying = false;
  isAsking = false;
  /** @type {Set<string>} The stages that show their second film. */
  switched = new Set();
  #timer = 0;
  /** @type {import("./types.js").Shape[]} */
  #shown = [];

  /** @param {ParentNode} parent @param {() => Promise<any>} getVis */
  constructor(parent, getVis) {
    super();
    this.element = html("section", { class: "player", "aria-label": "Player" });
    this.view = new SceneView(getVis, (detail) => this.dispatchEvent(new CustomEvent("drag", { detail })));
    this.note = html("p", { class: "note" });
    this.narration = new Narration();
    this.quiz = new Quiz(this);
    this.exercise = new Exercise(this);
    this.tour = new Tour(this);
    this.presenter = new Presenter(this);
    this.options = new Options(this);
    this.transport = new Transport(this);
    this.help = helpButton(this);
    this.transport.tools.append(this.help);
    const [tabs, side] = [new StageTabs(this), new SidePanel(this)];
    this.parts = [tabs, this.options, side, this.transport, this.presenter, new Choices(this)];
    const figure = html("div", { class: "figure", id: "figure", role: "tabpanel", "aria-label": "Picture" }, this.view.element);
    const words = html("div", { class: "words" }, this.narration.element, this.quiz.element, this.exercise.element);
    const layout = [tabs.element, figure, this.note, side.element, this.options.element, words, this.transport.element];
    this.element.append(html("div", { class: "layout" }, ...layout), this.presenter.element);
    parent.append(this.element);
    this.stopListening = listenToKeys(this);
  }

  /**
   * Stays in the same stage unless told where to go, and at its end if it was there.
   * @param {import("./types.js").Script} script
   * @param {{stage?: string, step?: number}} [place]
   */
  load(script, place = {}) {
    const before = this.moment;
    const wasAtEnd = before?.number === before?.stage.steps.length;
    const { stage = before?.stage.id, step = wasAtEnd ? Infinity : before.number } = place;
    this.timeline = new Timeline(script);
    this.goTo((this.timeline.find(stage, step) ?? this.timeline.moments[0]).index);
  }

  /** @param {number} index @param {{forwards?: boolean, duration?: number}} [how] */
  goTo(index, { forwards = false, duration = JUMP } = {}) {
    const { moments } = this.timeline;
    this.moment = moments[Math.max(0, Math.min(moments.length - 1, index))];
    this.quiz.close();
    this.exercise.close();
    this.tour.stop();
    const scene = this.timeline.scene(this.moment, this.switched.has(this.moment.stage.id));
    if (forwards) {
      const old = new Set(this.#shown.map((shape) => shape.id));
      duration = moveTime(scene.shapes.filter((shape) => !old.has(shape.id))) / this.speed;
    }
    this.#shown = scene.shapes;
    this.view.show(scene, { duration, forwards });
    this.view.element.ariaLabel = `${this.moment.stage.title}, step ${this.moment.number}`;
    this.note.textContent = this.note.title = scene.note;
    this.narration.say(this.moment.step.sentence);
    this.#wait(duration + readingTime(this.moment.step.sentence) / this.speed);
    this.refresh();
    this.dispatchEvent(new Event("move"));
  }

  get isAtEnd() {
    return this.moment.index === this.timeline.moments.length - 1;
  }

  /** With a question open, the first press gives its answer and the second goes on. */
  next() {
    if (this.quiz.isWaiting) return this.quiz.reveal();
    if (this.exercise.isOpen) return this.exercise.next();
    const coming = this.timeline.moments[this.moment.index + 1];
    if (!coming) return this.pause();
    if (!this.isAsking || !coming.step.question || this.quiz.isOpen) return this.goTo(coming.index, { forwards: true });
    this.quiz.ask(coming.step.question);
    this.pause();
  }

  previous() {
    this.pause();
    if (this.exercise.isOpen) this.exercise.undo();
    else this.goTo(this.moment.index - (this.quiz.isOpen ? 0 : 1));
  }

  /** @param {string} stageId */
  goToStage(stageId) {
    const first = this.timeline.find(stageId);
    this.goTo(first.index, { forwards: first.index === this.moment.index + 1 });
  }

  redraw() {
    this.goTo(this.moment.index, { duration: 2 * JUMP });
  }

  togglePlay() {
    if (this.isPlaying) return this.pause();
    if (this.quiz.isWaiting || this.exercise.isOpen) return this.next();
    this.isPlaying = true;
    if (this.isAtEnd) this.goTo(0);
    else this.next();
  }

  pause() {
    this.isPlaying = false;
    clearTimeout(this.#timer);
    this.refresh();
  }

  /** @param {number} notches */
  changeSpeed(notches) {
    this.speed = SPEEDS[SPEEDS.indexOf(this.speed) + notches] ?? this.speed;
    this.refresh();
  }

  toggleAsking() {
    this.isAsking = !this.isAsking;
    if (this.quiz.isOpen) this.redraw();
    this.refresh();
  }

  /** @param {boolean} isOn */
  switchFilm(isOn) {
    this.switched[isOn ? "add" : "delete"](this.moment.stage.id);
    this.redraw();
  }

  refresh() {
    if (!this.moment) return; // No script has come yet.
    this.narration.element.hidden = this.quiz.isOpen || this.exercise.isOpen;
    for (const part of this.parts) part.update();
  }

  destroy() {
    this.pause();
    this.tour.stop();
    this.stopListening();
  }

  /** @param {number} milliseconds */
  #wait(milliseconds) {
    clearTimeout(this.#timer);
    if (this.isAtEnd) this.isPlaying = false;
    if (this.isPlaying) this.#timer = setTimeout(() => this.next(), milliseconds);
  }
}
