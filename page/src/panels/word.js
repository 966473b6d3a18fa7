// The analysis of the word at the caret.

import { LONGEST_WORD, call } from "../api.js";
import { bengali, button, chips, element } from "../dom.js";
import { say, sayFeatures } from "../language.js";

const OTHER_READINGS = 3;
const PAUSE_MILLISECONDS = 150;

const note = (name, className = "quiet") => element("p", { className }, say(name));

function wordAtCaret(state) {
  const { head } = state.selection.main;
  const [before] = state
    .sliceDoc(Math.max(head - LONGEST_WORD, 0), head)
    .match(/[\u0980-\u09ff\u200c\u200d]*$/);
  const [after] = state.sliceDoc(head, head + LONGEST_WORD).match(/^[\u0980-\u09ff\u200c\u200d]*/);
  return before + after;
}

export class WordPanel {
  #view;
  #panel;
  #showForms;
  #word = null;
  #timer;

  /** `panel` lies in a <details>, and asks the server nothing while that is closed. */
  constructor(view, panel, showForms) {
    this.#view = view;
    this.#panel = panel;
    this.#showForms = showForms;
    panel.parentElement.ontoggle = () => this.redraw();
  }

  follow() {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.#draw(), PAUSE_MILLISECONDS);
  }

  redraw() {
    this.#word = null;
    this.#draw();
  }

  async #draw() {
    const word = wordAtCaret(this.#view.state);
    if (!this.#panel.parentElement.open || word === this.#word) return;
    this.#word = word;
    const content = word
      ? [
          element("h3", { lang: "bn" }, word),
          ...(await this.#analysis(word).catch(() => [note("noAnswer", "wrong")])),
        ]
      : [note("pickWord")];
    if (word === this.#word) this.#panel.replaceChildren(...content);
  }

  async #analysis(word) {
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
      chips(morphemes.flatMap((morpheme) => ["+", morpheme]).slice(1), {
        role: "group",
        "aria-label": say("morphemes"),
      }),
      element(
        "dl",
        {},
        ...facts.flatMap(([name, value]) => [
          element("dt", {}, say(name)),
          element("dd", {}, value),
        ]),
      ),
      best.guessed
        ? note("guessed")
        : button(say("allForms"), () => this.#showForms(best.standard), { id: "all-forms" }),
    ];
  }
}
