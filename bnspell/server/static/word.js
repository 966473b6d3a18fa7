// The panel for the word at the caret: corrections if it is misspelled, or else its analysis.

import { LONGEST_WORD, call } from "./api.js";
import { bengali, button, chips, element } from "./dom.js";
import { say, sayFeatures } from "./messages.js";

const SUGGESTIONS = 6;
const OTHER_READINGS = 3;
const STEPS = { ArrowRight: 1, ArrowDown: 1, ArrowLeft: -1, ArrowUp: -1 };

const note = (name, className = "quiet") => element("p", { className }, say(name));

export class WordPanel {
  #panel;
  #actions;
  #shown = null;

  /** `actions` are `replace(span, text)`, `keep(word)`, `showForms(lemma)` and `leave()`. */
  constructor(panel, actions) {
    this.#panel = panel;
    this.#actions = actions;
    panel.addEventListener("keydown", (event) => this.#onKey(event));
  }

  async show(span, isMisspelled) {
    // Drawing the same word again would take the focus from its buttons.
    const key = JSON.stringify([span, isMisspelled]);
    if (key === this.#shown?.key) return this.#shown.drawn;
    const shown = (this.#shown = { key, span, isMisspelled });
    shown.drawn = this.#draw(shown);
    return shown.drawn;
  }

  redraw() {
    const { span = null, isMisspelled = false } = this.#shown ?? {};
    this.#shown = null;
    this.show(span, isMisspelled);
  }

  focus() {
    this.#panel.querySelector("button")?.focus();
  }

  async #draw(shown) {
    const { span, isMisspelled } = shown;
    this.#panel.inert = true;
    let content = [note("pickWord")];
    try {
      if (span) {
        const heading = element("h2", { lang: "bn" }, span.word.slice(0, LONGEST_WORD));
        content = [heading, ...(await (isMisspelled ? this.#corrections(span) : this.#analysis(span)))];
      }
    } catch {
      content = [note("noAnswer", "wrong")];
      shown.key = null;
    }
    if (shown !== this.#shown) return;
    this.#panel.replaceChildren(...content);
    this.#panel.inert = false;
  }

  async #corrections(span) {
    const { word } = span;
    const { suggestions = [] } =
      word.length > LONGEST_WORD ? {} : await call("suggest", { word, limit: SUGGESTIONS });
    const offers = suggestions.map((text, place) =>
      button(text, () => this.#actions.replace(span, text), { lang: "bn", className: place ? "" : "primary" }),
    );
    return [
      note("misspelled", "wrong"),
      element("h3", {}, say(offers.length ? "didYouMean" : "noSuggestions")),
      chips(offers, { id: "suggestions" }),
      button(say("keep"), () => this.#actions.keep(word), { id: "keep" }),
    ];
  }

  async #analysis({ word }) {
    const { analyses = [], segments } =
      word.length > LONGEST_WORD ? {} : await call("analyze", { word, guess: true });
    const [best, ...others] = analyses;
    if (!best) return [note("noAnalysis")];
    const otherReadings = new Set(
      others
        .filter(({ lemma, pos }) => !best.guessed && (lemma !== best.lemma || pos !== best.pos))
        .map(({ lemma, pos }) => `${lemma} (${say(pos)})`),
    );
    const facts = [
      ["lemma", best.lemma],
      [best.pos === "VERB" ? "verbRoot" : "root", best.root],
      ["grammar", sayFeatures(best.features)],
      ["otherReadings", [...otherReadings].slice(0, OTHER_READINGS).join(", ")],
    ].filter(([, value]) => value);
    // A vowel sign needs a letter to stand on: the dotted circle is the usual one.
    const morphemes = segments.map((text) => bengali(text.replace(/^(?=\p{M})/u, "◌"), "morpheme"));
    return [
      note(best.pos, "right"),
      element("h3", {}, say("morphemes")),
      chips(morphemes.flatMap((morpheme) => ["+", morpheme]).slice(1)),
      element("dl", {}, ...facts.flatMap(([name, value]) => [element("dt", {}, say(name)), element("dd", {}, value)])),
      best.guessed
        ? note("guessed")
        : button(say("allForms"), () => this.#actions.showForms(best.standard), { id: "all-forms" }),
    ];
  }

  #onKey(event) {
    if (event.key === "Escape") this.#actions.leave();
    if (!(event.key in STEPS)) return;
    event.preventDefault();
    const buttons = [...this.#panel.querySelectorAll("button")];
    buttons.at((buttons.indexOf(event.target) + STEPS[event.key]) % buttons.length)?.focus();
  }
}
