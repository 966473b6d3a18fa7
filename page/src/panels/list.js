// The list of findings. Those that are the same fault share one row, which has their count.

import {
  bengali,
  button,
  byId,
  element,
  redraw,
  shortened,
  withArrowKeys,
  withVisibleSpaces,
} from "../dom.js";
import { cardOf, step } from "../editor/card.js";
import { keyOf } from "../editor/choices.js";
import { findingsIn } from "../editor/findings.js";
import { alike } from "../editor/fixing.js";
import { language, say, sayNumber } from "../language.js";
import { CATEGORIES, titleOf } from "../rules.js";

const ROWS_AT_A_TIME = 100;
const LONGEST_SHOWN = 40;

export class FindingList {
  #view;
  #onVisit;
  #category = null;
  #shownRows = ROWS_AT_A_TIME;
  #drawn = "";

  constructor(view, onVisit) {
    this.#view = view;
    this.#onVisit = onVisit;
    const list = withArrowKeys(byId("findings"));
    // The list is one stop for Tab, however long it is.
    list.addEventListener("focusin", ({ target }) => this.#makeTabStop(target));
  }

  draw() {
    const all = findingsIn(this.#view.state);
    const counts = CATEGORIES.map((name) => [
      name,
      all.filter(({ finding }) => finding.category === name).length,
    ]).filter(([, count]) => count);
    if (!counts.some(([name]) => name === this.#category)) this.#category = null;
    const rows = this.#rows(
      all.filter(({ finding }) => [null, finding.category].includes(this.#category)),
    );
    const shown = rows.slice(0, this.#shownRows);
    const look = JSON.stringify([
      language,
      this.#category,
      counts,
      rows.length,
      shown.map((row) => [row.key, row.count, row.word]),
    ]);
    if (look === this.#drawn) return;
    this.#drawn = look;
    redraw(
      byId("categories"),
      counts.map(([name, count]) => this.#filter(name, count)),
    );
    const items = [
      ...shown.map((row) => this.#row(row)),
      ...(rows.length > shown.length ? [this.#more(rows.length - shown.length)] : []),
    ];
    if (items.length) items[0].tabIndex = 0;
    redraw(
      byId("findings"),
      items.map((item) => element("li", {}, item)),
    );
    this.markCurrent();
  }

  /** Goes through the chosen category. With none chosen, hints wait until no fault is left. */
  step(isForward) {
    const all = findingsIn(this.#view.state);
    const chosen = all.filter(({ finding: { category } }) =>
      this.#category ? category === this.#category : category !== "unknown",
    );
    step(this.#view, isForward, chosen.length ? chosen : all);
  }

  markCurrent() {
    const open = cardOf(this.#view.state);
    for (const row of byId("findings").querySelectorAll("button")) {
      const isCurrent = Boolean(open) && row.dataset.key === keyOf(open.finding);
      row.setAttribute("aria-current", isCurrent);
      if (!isCurrent) continue;
      this.#makeTabStop(row);
      row.scrollIntoView({ block: "nearest" });
    }
  }

  #makeTabStop(row) {
    for (const other of byId("findings").querySelectorAll("[tabindex='0']")) other.tabIndex = -1;
    row.tabIndex = 0;
  }

  /** In the order of the text, with the hints last. */
  #rows(findings) {
    const rows = new Map();
    for (const placed of findings) {
      const key = keyOf(placed.finding);
      if (!rows.has(key))
        rows.set(key, { key, count: 0, finding: placed.finding, ...this.#change(placed) });
      rows.get(key).count++;
    }
    const isHint = ({ finding }) => finding.category === "unknown";
    return [...rows.values()].sort((first, second) => isHint(first) - isHint(second));
  }

  /** A mark or a space means little alone, so the word before it is shown too. */
  #change({ from, finding }) {
    const { word, suggestions, category } = finding;
    const before = /\p{L}/u.test(word)
      ? ""
      : this.#view.state.sliceDoc(Math.max(from - 20, 0), from).match(/\S*$/)[0];
    const shown = (text) => before + withVisibleSpaces(shortened(text, LONGEST_SHOWN));
    return {
      word: shown(word),
      fix: category !== "unknown" && suggestions.length > 0 && shown(suggestions[0]),
    };
  }

  #row({ key, count, finding, word, fix }) {
    const visit = () => {
      this.#onVisit();
      step(this.#view, true, alike(this.#view.state, finding));
    };
    const change = element(
      "span",
      { className: "change" },
      bengali(word, "old"),
      fix &&
        element("span", { className: "arrow", role: "img", "aria-label": say("becomes") }, "→"),
      fix && bengali(fix, "new"),
    );
    const parts = [
      change,
      element("span", { className: "rule" }, titleOf(finding.rule)),
      count > 1 && element("span", { className: "count" }, say("times", count)),
    ];
    return button(parts, visit, {
      className: `row ${finding.category}`,
      tabIndex: -1,
      "data-key": key,
    });
  }

  #filter(name, count) {
    const toggle = () => {
      this.#category = this.#category === name ? null : name;
      this.draw();
    };
    return button([say(name), " ", element("b", {}, sayNumber(count))], toggle, {
      className: `category ${name}`,
      "aria-pressed": this.#category === name,
      "data-key": name,
    });
  }

  #more(count) {
    const show = () => {
      this.#shownRows += ROWS_AT_A_TIME;
      this.draw();
    };
    return button(say("showMore", count), show, {
      className: "plain more",
      tabIndex: -1,
      "data-key": `more ${this.#shownRows}`,
    });
  }
}
