// Keeping the findings up to date. Answers are remembered by paragraph, so an edit costs one.

import { Refusal, call } from "../api.js";
import { language } from "../language.js";
import { loadRules, rules } from "../rules.js";
import { choicesOf, isAboutOneWord, isWanted, madeIn } from "./choices.js";
import { fileOf, forServer, isDocument } from "./file.js";
import { findingsIn, showFindings } from "./findings.js";
import { ownWords } from "./own-words.js";
import { fitting, paragraphsOf } from "./paragraphs.js";

const PAUSE_MILLISECONDS = 450;
const RETRY_MILLISECONDS = 4000;
const SUGGESTIONS = 4;
// After these statuses it is no use to ask again.
const CAUSED_BY_TEXT = [422, 500];
// In characters: what one request checks, and what it sends for context on either side of that.
const REQUEST = 8000;
const CONTEXT = 10000;
const MOST_PARAGRAPHS = 500;
// A short text that has grown or shrunk this much may show another style, so it is checked anew.
const GROWTH = 1.3;
// Answers for paragraphs that are gone, which Undo may bring back.
const SPARE_ANSWERS = 500;

export class Checker {
  /** "checking", "done", "partial" if some text defeated the server, or "failed" without it. */
  status = "checking";
  #view;
  #onChange;
  #answers = new Map();
  #expiries = 0;
  #timer = null;
  #running = null;

  constructor(view, onChange) {
    this.#view = view;
    this.#onChange = onChange;
  }

  follow({ docChanged, transactions }) {
    const choices = madeIn(transactions);
    for (const { list, item, isIn } of choices) {
      if (list === "dismissed") continue;
      const isAffected = (finding) =>
        list === "kept"
          ? isAboutOneWord(finding) && finding.word[0] === item[0]
          : finding.rule === item;
      this.#expire(isIn ? isAffected : null);
    }
    if (choices.length) this.#show();
    if (!docChanged && !choices.length) return;
    const isTyped = transactions.some(
      (t) => t.isUserEvent("input.type") || t.isUserEvent("delete"),
    );
    this.#schedule(isTyped ? PAUSE_MILLISECONDS : 0);
  }

  /** Messages come in one language. */
  translate() {
    this.#expire(() => true);
    this.#schedule(0);
  }

  /** Checks without waiting for a pause. Resolves when nothing is left to check, or it failed. */
  checkNow() {
    clearTimeout(this.#timer);
    this.#timer = null;
    this.#running ??= this.#run().finally(() => (this.#running = null));
    return this.#running;
  }

  #schedule(delay) {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.checkNow(), delay);
    if (this.status !== "failed") this.#report("checking");
  }

  /** Answers with such a finding, or with `null` all, are shown only until new ones come. */
  #expire(isAffected) {
    this.#expiries++;
    for (const answer of this.#answers.values()) {
      if (!isAffected || answer.findings.some(isAffected)) answer.isExpired = true;
    }
  }

  async #run() {
    try {
      await loadRules();
      while (this.#timer === null) {
        // Not every keyboard says when its composition ends, so look again later.
        if (this.#view.composing) return this.#schedule(PAUSE_MILLISECONDS);
        const paragraphs = this.#paragraphs();
        this.#show(paragraphs);
        const due = paragraphs.filter(({ text }) => this.#isDue(text));
        if (!due.length) {
          this.#forgetAllBut(paragraphs);
          return this.#report(
            paragraphs.some(({ text }) => this.#answers.get(text).hasFailed) ? "partial" : "done",
          );
        }
        if (this.status !== "failed") this.#report("checking");
        const inView = due.find(({ from, text }) => from + text.length >= this.#view.viewport.from);
        await this.#ask(paragraphs, paragraphs.indexOf(inView ?? due[0]));
        this.status = "checking";
      }
    } catch {
      this.#report("failed");
      this.#schedule(RETRY_MILLISECONDS);
    }
  }

  #paragraphs() {
    const { state } = this.#view;
    return paragraphsOf(forServer(state.doc.toString()), !isDocument(fileOf(state)));
  }

  get #contextLength() {
    return Math.min(this.#view.state.doc.length, CONTEXT);
  }

  #isDue(text) {
    const answer = this.#answers.get(text);
    if (!answer || answer.isExpired) return true;
    const growth = this.#contextLength / answer.contextLength;
    return Math.max(growth, 1 / growth) > GROWTH;
  }

  async #ask(paragraphs, first, most = MOST_PARAGRAPHS) {
    const [expiries, contextLength] = [this.#expiries, this.#contextLength];
    const before = fitting(paragraphs, first - 1, -1, CONTEXT, MOST_PARAGRAPHS).reverse();
    const asked = fitting(paragraphs, first, 1, REQUEST, most);
    const after = fitting(paragraphs, first + asked.length, 1, CONTEXT, MOST_PARAGRAPHS);
    const blocks = [...before, ...asked, ...after].map(({ text }) => text);
    const only = asked
      .map((_, place) => before.length + place)
      .filter((at) => this.#isDue(blocks[at]));
    const results = await this.#results(blocks, only);
    // A paragraph that defeats the server must not keep the others from being checked.
    if (!results && only.length > 1)
      return this.#ask(paragraphs, first, Math.ceil(asked.length / 2));
    const isExpired = expiries !== this.#expiries;
    only.forEach((at, place) => {
      const findings = results?.[place].findings ?? [];
      this.#answers.set(blocks[at], { findings, contextLength, isExpired, hasFailed: !results });
    });
  }

  async #results(blocks, only) {
    const { kept, ignoredRules } = choicesOf(this.#view.state);
    const options = {
      language,
      words: await ownWords(kept),
      ignore: rules.map(({ id }) => id).filter((id) => ignoredRules.has(id)),
      limit: SUGGESTIONS,
      offset_unit: "utf-16",
    };
    try {
      return (await call("proofread/blocks", { blocks, only, ...options })).results;
    } catch (error) {
      if (error instanceof Refusal && CAUSED_BY_TEXT.includes(error.status)) return null;
      throw error;
    }
  }

  /** A paragraph that has no answer yet keeps the underlines that it has. */
  #show(paragraphs = this.#paragraphs()) {
    const { state, composing } = this.#view;
    if (composing) return;
    const placed = paragraphs.flatMap(({ from, text }) => {
      const end = from + text.length;
      const findings = this.#answers.get(text)?.findings;
      if (!findings)
        return findingsIn(state, from, end).filter((f) => f.from >= from && f.from < end);
      return findings.map((finding) => {
        // The server saw `forServer` of the text.
        finding.word = state.sliceDoc(from + finding.start, from + finding.end);
        return { from: from + finding.start, to: from + finding.end, finding };
      });
    });
    const wanted = placed.filter(
      ({ from, to, finding }) => from < to && isWanted(finding, choicesOf(state)),
    );
    this.#view.dispatch({ effects: showFindings.of(wanted) });
    this.#onChange();
  }

  #forgetAllBut(paragraphs) {
    const present = new Set(paragraphs.map(({ text }) => text));
    const gone = [...this.#answers.keys()].filter((text) => !present.has(text));
    for (const text of gone.slice(0, -SPARE_ANSWERS)) this.#answers.delete(text);
  }

  #report(status) {
    if (status === this.status) return;
    this.status = status;
    this.#onChange();
  }
}
