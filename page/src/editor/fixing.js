// What a writer can do about a finding. Each is one step for Undo.

import { isolateHistory, undo } from "@codemirror/commands";
import { say } from "../language.js";
import { notify } from "../panels/notice.js";
import { titleOf } from "../rules.js";
import { choose, keyOf } from "./choices.js";
import { allows } from "./file.js";
import { FIX, findingsIn } from "./findings.js";

/** Whether the changes were made: a document refuses those that would alter its structure. */
export function change(view, changes, more = {}) {
  const before = view.state.doc;
  view.dispatch({ changes, userEvent: FIX, annotations: isolateHistory.of("full"), ...more });
  return view.state.doc !== before;
}

/** Not after a tap, since a phone would bring up its keyboard. */
export function returnFocus(view, { pointerType }) {
  if (pointerType !== "touch") view.focus();
}

export function notifyUndoable(view, message) {
  const run = (event) => {
    undo(view);
    returnFocus(view, event);
  };
  notify(message, { action: { label: say("undo"), run } });
}

export const alike = (state, finding) =>
  findingsIn(state).filter((each) => keyOf(each.finding) === keyOf(finding));

export function replace(view, { from, to, finding }, insert) {
  if (!change(view, { from, to, insert }, { selection: { anchor: from + insert.length } })) return;
  const others = alike(view.state, finding).length;
  if (!others) return;
  const run = (event) => {
    replaceAll(view, finding, insert);
    returnFocus(view, event);
  };
  notify(say("replaced"), { action: { label: say("replaceOthers", others), run } });
}

export function replaceAll(view, finding, insert) {
  const changes = alike(view.state, finding).map(({ from, to }) => ({ from, to, insert }));
  if (change(view, changes)) notifyUndoable(view, say("replacedAll", changes.length));
}

export const safeFixes = (state) =>
  findingsIn(state)
    .filter(({ finding }) => finding.safe)
    .map(({ from, to, finding }) => ({ from, to, insert: finding.suggestions[0] }))
    .filter((fix) => allows(state, fix));

export function makeSafeFixes(view) {
  const changes = safeFixes(view.state);
  if (change(view, changes)) notifyUndoable(view, say("fixed", changes.length));
}

export function keep(view, { word }) {
  choose(view, "kept", word);
  notifyUndoable(view, say("wasKept", word));
}

export function dismiss(view, finding) {
  choose(view, "dismissed", keyOf(finding));
  notifyUndoable(view, say("wasDismissed"));
}

export function ignoreRule(view, { rule }) {
  choose(view, "ignoredRules", rule);
  notifyUndoable(view, say("wasIgnored", titleOf(rule)));
}
