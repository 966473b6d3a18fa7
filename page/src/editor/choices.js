// What the writer has chosen not to be told. It is part of the editor's state, so Undo reaches it.
//
// kept: words that are right. ignoredRules: rules that are off. dismissed: findings of this draft.

import { invertedEffects, isolateHistory } from "@codemirror/commands";
import { StateEffect, StateField, Transaction } from "@codemirror/state";
import { EditorView } from "@codemirror/view";
import { loadStrings, save } from "../storage.js";

// These outlast the draft, and every tab shares them.
const STORED = ["kept", "ignoredRules"];

const chosen = StateEffect.define();

const field = StateField.define({
  create: () => ({}),
  update(value, { effects }) {
    for (const effect of effects.filter((each) => each.is(chosen))) {
      const { list, item, isIn } = effect.value;
      value = { ...value, [list]: new Set(value[list]) };
      value[list][isIn ? "add" : "delete"](item);
    }
    return value;
  },
});

export const choicesOf = (state) => state.field(field);

export const choice = (list, item, isIn) => chosen.of({ list, item, isIn });

export function choose(view, list, item, isIn = true) {
  if (choicesOf(view.state)[list].has(item) === isIn) return;
  view.dispatch({ effects: choice(list, item, isIn), annotations: isolateHistory.of("full") });
}

/** The choices that some transactions made. */
export const madeIn = (transactions) =>
  transactions.flatMap(({ effects }) => effects.filter((e) => e.is(chosen)).map((e) => e.value));

export const isAboutOneWord = ({ category }) => category === "spelling" || category === "unknown";

/** Findings with one key are the same fault with the same fix. */
export const keyOf = ({ rule, word, suggestions }) => `${rule}\n${word}\n${suggestions[0] ?? ""}`;

export const isWanted = (finding, { kept, ignoredRules, dismissed }) =>
  !ignoredRules.has(finding.rule) &&
  !dismissed.has(keyOf(finding)) &&
  !(isAboutOneWord(finding) && kept.has(finding.word));

export function choices(dismissed) {
  const stored = Object.fromEntries(STORED.map((list) => [list, new Set(loadStrings(list))]));
  return [
    field.init(() => ({ ...stored, dismissed: new Set(dismissed) })),
    invertedEffects.of((transaction) =>
      madeIn([transaction]).map(({ list, item, isIn }) => choice(list, item, !isIn)),
    ),
    EditorView.updateListener.of(({ transactions, state }) => {
      const own = transactions.filter((each) => !each.annotation(Transaction.remote));
      for (const { list } of madeIn(own)) {
        if (STORED.includes(list)) save(list, [...choicesOf(state)[list]]);
      }
    }),
  ];
}

export function followOtherTabs(view) {
  addEventListener("storage", ({ key }) => {
    const list = STORED.find((name) => key === `bnspell.${name}`);
    if (!list) return;
    const [ours, theirs] = [choicesOf(view.state)[list], new Set(loadStrings(list))];
    const differing = [...ours, ...theirs].filter((item) => ours.has(item) !== theirs.has(item));
    view.dispatch({
      effects: differing.map((item) => choice(list, item, theirs.has(item))),
      annotations: [Transaction.remote.of(true), Transaction.addToHistory.of(false)],
    });
  });
}
