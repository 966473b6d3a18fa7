// Conjugation and declension tables, one at a time.

import { call } from "../api.js";
import { bengali, button, chips, element } from "../dom.js";
import { say, sayLabel } from "../language.js";

export class Tables {
  #input;
  #view;
  #asked = null;
  #content = () => [];

  constructor(input, view) {
    this.#input = input;
    this.#view = view;
    input.form.addEventListener("submit", (event) => {
      event.preventDefault();
      if (input.value.trim()) this.show(input.value.trim());
    });
  }

  get isEmpty() {
    return this.#asked === null;
  }

  async show(word) {
    this.#input.value = this.#asked = word;
    const content = await this.#lookUp(word).catch(() => () => [
      element("p", { className: "wrong" }, say("noAnswer")),
    ]);
    if (word !== this.#asked) return;
    this.#content = content;
    this.redraw();
  }

  redraw() {
    this.#view.replaceChildren(...this.#content());
  }

  /** Resolves to a function that draws the answer in the page's language of the moment. */
  async #lookUp(word) {
    let { lemma, tables } = await call("tables", { lemma: word });
    if (tables.length) return () => chooser(lemma, tables);
    // An inflected form leads to its lemma.
    const [reading] = (await call("analyze", { word })).analyses;
    if (reading) {
      ({ lemma, tables } = await call("tables", { lemma: reading.standard }));
      return () => (tables.length ? chooser(lemma, tables) : [element("p", {}, say("noForms"))]);
    }
    const { suggestions } = await call("suggest", { word });
    const others = suggestions.filter((text) => text !== word);
    return () => [
      element("p", {}, say("unknownLemma")),
      chips(others.map((text) => button(text, () => this.show(text), { lang: "bn" }))),
    ];
  }
}

function chooser(lemma, tables) {
  const view = element("div", {
    className: "table",
    tabIndex: 0,
    role: "group",
    "aria-label": lemma,
  });
  const hasOneClass = tables.every(({ pos }) => pos === tables[0].pos);
  const tabs = tables.map(({ pos, title }, place) =>
    button(hasOneClass ? sayLabel(title) : `${say(pos)}: ${sayLabel(title)}`, () => choose(place)),
  );
  function choose(chosen) {
    tabs.forEach((tab, place) => tab.setAttribute("aria-pressed", place === chosen));
    view.replaceChildren(drawn(lemma, tables[chosen]));
  }
  choose(0);
  return [chips(tabs), view];
}

function drawn(lemma, { pos, columns, rows }) {
  const heading = (label, scope) => element("th", { scope }, sayLabel(label));
  const cell = ([usual = "–", ...others]) =>
    element(
      "td",
      { lang: "bn" },
      usual,
      bengali(others.map((form) => `, ${form}`).join(""), "quiet"),
    );
  const line = ({ label, cells }) => element("tr", {}, heading(label, "row"), ...cells.map(cell));
  return element(
    "table",
    {},
    element("caption", {}, bengali(lemma), ` (${say(pos)})`),
    element(
      "thead",
      {},
      element("tr", {}, element("td"), ...columns.map((label) => heading(label, "col"))),
    ),
    element("tbody", {}, ...rows.map(line)),
  );
}
