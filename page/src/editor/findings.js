// The findings that are shown, as underlines that move with the text.

import { StateEffect, StateField } from "@codemirror/state";
import { Decoration, EditorView } from "@codemirror/view";

export const FIX = "input.fix";
// Screen readers announce these two kinds as the caret enters them.
const INVALID = { spelling: "spelling", grammar: "grammar", punctuation: "grammar" };

/** Its value is a list of `{from, to, finding}`, in order. */
export const showFindings = StateEffect.define();

const marks = new WeakMap();

function markOf(finding) {
  if (!marks.has(finding)) {
    const { category } = finding;
    const attributes = category in INVALID ? { "aria-invalid": INVALID[category] } : {};
    marks.set(finding, Decoration.mark({ class: `finding ${category}`, attributes, finding }));
  }
  return marks.get(finding);
}

/** Typing beside a word changes it, but a fix beside it does not. */
function withoutEdited(set, transaction) {
  const reach = transaction.isUserEvent(FIX) ? 0 : 1;
  transaction.changes.iterChangedRanges((start, end) => {
    const filter = (from, to) => to + reach <= start || from - reach >= end;
    set = set.update({ filterFrom: start, filterTo: end, filter });
  }, true);
  return set;
}

export const underlines = StateField.define({
  create: () => Decoration.none,
  update(set, transaction) {
    const shown = transaction.effects.find((effect) => effect.is(showFindings));
    if (shown) {
      return Decoration.set(
        shown.value.map(({ from, to, finding }) => markOf(finding).range(from, to)),
      );
    }
    if (!transaction.docChanged) return set;
    // Nothing may redraw the word that an input method is composing.
    const isComposed = transaction.isUserEvent("input.type.compose");
    return (isComposed ? set : withoutEdited(set, transaction)).map(transaction.changes);
  },
  provide: (field) => EditorView.decorations.from(field),
});

/** The findings that touch a span, by default all, as `{from, to, finding}` in order. */
export function findingsIn(state, start = 0, end = state.doc.length) {
  const found = [];
  state.field(underlines).between(start, end, (from, to, { spec: { finding } }) => {
    if (state.sliceDoc(from, to) === finding.word) found.push({ from, to, finding });
  });
  return found.sort((first, second) => first.from - second.from);
}

/** Between two findings, the one on `side` of the position. */
export const findingAt = (state, position, side = 1) =>
  findingsIn(state, position, position).at(side < 0 ? 0 : -1);
