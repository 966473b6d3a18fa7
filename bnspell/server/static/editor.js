// A plain textarea over a mirror of its text that carries the underlines. Checking changes only
// the mirror, so input methods, the caret and undo work as in any textarea.

import { LONGEST_WORD } from "./api.js";
import { element } from "./dom.js";

const WORD = /[\u0980-\u09f1][\u0980-\u09f1\u200c\u200d]*/g;

export class Editor {
  /** The misspellings, in order: `{word, start, end}`. */
  findings = [];
  isComposing = false;
  #area;
  #mirror;
  #onWord;
  #text = "";
  #current = null;

  /** `onEdit` waits while an input method is composing. `onWord` gets the word at the caret. */
  constructor(area, mirror, { onEdit, onWord }) {
    this.#area = area;
    this.#mirror = mirror;
    this.#onWord = onWord;
    area.addEventListener("compositionstart", () => (this.isComposing = true));
    area.addEventListener("compositionend", () => {
      this.isComposing = false;
      onEdit();
    });
    area.addEventListener("input", () => {
      // Phone keyboards report input when they merely pick up the word at the caret.
      if (area.value === this.#text) return;
      this.#followEdit();
      onWord(null, false);
      if (!this.isComposing) onEdit();
    });
    area.addEventListener("click", () => this.#followCaret());
    area.addEventListener("keyup", ({ key }) => {
      if (!this.isComposing && /^(Arrow|Home|End|Page)/.test(key)) this.#followCaret();
    });
    this.#followEdit();
  }

  get text() {
    return this.#text;
  }

  focus() {
    this.#area.focus({ preventScroll: true });
  }

  underline(findings) {
    this.findings = findings;
    this.#followCaret();
  }

  replace({ start, end }, replacement) {
    this.focus();
    this.#area.setSelectionRange(start, end);
    // Only this old command leaves the change on the undo stack.
    if (!document.execCommand("insertText", false, replacement)) {
      this.#area.setRangeText(replacement, start, end, "end");
      this.#area.dispatchEvent(new Event("input"));
    }
  }

  /** Go to the next misspelling or the one before, round the ends. Resolves once it is shown. */
  async step(forward) {
    const caret = this.#area.selectionStart;
    const found = forward
      ? (this.findings.find(({ start }) => start > caret) ?? this.findings[0])
      : (this.findings.findLast(({ end }) => end < caret) ?? this.findings.at(-1));
    if (!found) return;
    this.#area.setSelectionRange(found.end, found.end);
    const shown = this.#followCaret();
    this.#mirror.querySelector(".current").scrollIntoView({ block: "nearest" });
    await shown;
  }

  /** Until the next check, underlines move with their words, and an edited word loses its own. */
  #followEdit() {
    const [before, after] = [this.#text, this.#area.value];
    const shorter = Math.min(before.length, after.length);
    let head = 0;
    while (head < shorter && before[head] === after[head]) head++;
    let tail = 0;
    while (tail < shorter - head && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
    const shift = after.length - before.length;
    this.findings = this.findings.flatMap((found) => {
      if (found.end < head) return [found];
      if (found.start <= before.length - tail) return [];
      return [{ ...found, start: found.start + shift, end: found.end + shift }];
    });
    this.#text = after;
    this.#current = null;
    this.#draw();
  }

  #followCaret() {
    const caret = this.#area.selectionStart;
    const holdsCaret = ({ start, end }) => start <= caret && caret <= end;
    const misspelled = this.findings.find(holdsCaret);
    this.#current = misspelled ?? this.#wordsAround(caret).find(holdsCaret) ?? null;
    this.#draw();
    return this.#onWord(this.#current, Boolean(misspelled));
  }

  #wordsAround(caret) {
    const from = Math.max(caret - LONGEST_WORD, 0);
    const nearby = this.#text.slice(from, caret + LONGEST_WORD);
    return [...nearby.matchAll(WORD)].map(({ 0: word, index }) => ({
      word,
      start: from + index,
      end: from + index + word.length,
    }));
  }

  #draw() {
    const misspelled = new Set(this.findings);
    const spans = [...new Set([...misspelled, this.#current])].filter(Boolean);
    const drawn = document.createDocumentFragment();
    let done = 0;
    for (const span of spans.sort((a, b) => a.start - b.start)) {
      if (span.start < done) continue;
      const mark = element("mark", {}, this.#text.slice(span.start, span.end));
      mark.classList.toggle("misspelled", misspelled.has(span));
      mark.classList.toggle("current", span === this.#current);
      drawn.append(this.#text.slice(done, span.start), mark);
      done = span.end;
    }
    // A block ignores its last line break, which a textarea shows as an empty line.
    drawn.append(this.#text.slice(done), "\n");
    this.#mirror.replaceChildren(drawn);
  }
}
