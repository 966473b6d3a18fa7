// The file that the draft came from, if any: `{id, name}`, and more by its kind.
//
// A text file has `hasBom` and `lineEnd`. A document, such as a .docx, has its `content` and
// `blocks`. Each block is one line of the editor, and must stay so: the server
// can rewrite a paragraph's words, but cannot add or remove paragraphs, breaks or pictures.

import { invertedEffects, isolateHistory } from "@codemirror/commands";
import { EditorState, StateEffect, StateField } from "@codemirror/state";
import { EditorView, highlightSpecialChars } from "@codemirror/view";
import { element } from "../dom.js";
import { say } from "../language.js";
import { choice, choicesOf } from "./choices.js";

// A line break inside a block.
const BREAK = "\u2028";
const OBJECT = "\ufffc";
const STRUCTURE = /[\n\t\u2028\ufffc]/g;

const setFile = StateEffect.define();

const field = StateField.define({
  create: () => null,
  update: (file, { effects }) =>
    effects.reduce((last, e) => (e.is(setFile) ? e.value : last), file),
});

export const fileOf = (state) => state.field(field);
export const isDocument = (file) => Boolean(file?.blocks);
export const forServer = (text) => text.replaceAll(BREAK, "\n");
export const asPlainText = (text) => forServer(text).replaceAll(OBJECT, "");

const asLine = (block) => block.replace(/\r\n?|\n/g, BREAK);

export const textOf = ({ blocks }) => blocks.map(asLine).join("\n");

/** The new text of each block that differs, by its place. */
export function changedBlocks(state) {
  const { blocks } = fileOf(state);
  const changed = [...state.doc.toJSON().entries()].filter(
    ([place, text]) => text !== asLine(blocks[place]),
  );
  return Object.fromEntries(changed.map(([place, text]) => [place, forServer(text)]));
}

/** Replaces the whole draft, in one step that can be undone. */
export function replaceDraft(view, text, file, { isSameDraft = false } = {}) {
  const { state } = view;
  const dismissed = isSameDraft ? [] : [...choicesOf(state).dismissed];
  view.dispatch({
    changes: { from: 0, to: state.doc.length, insert: text },
    selection: { anchor: 0 },
    effects: [setFile.of(file), ...dismissed.map((key) => choice("dismissed", key, false))],
    annotations: isolateHistory.of("full"),
    scrollIntoView: true,
  });
}

const setsFile = ({ effects }) => effects.some((effect) => effect.is(setFile));
const structureOf = (text) => text.toString().match(STRUCTURE)?.join("");

export const allows = (state, { from, to, insert }) =>
  !isDocument(fileOf(state)) || structureOf(state.sliceDoc(from, to)) === structureOf(insert);

function isAllowed({ changes, startState }) {
  let is = true;
  changes.iterChanges(
    (from, to, _, __, insert) => (is &&= allows(startState, { from, to, insert })),
  );
  return is;
}

function drawSpecial(code) {
  const [name, sign] = code === OBJECT.charCodeAt(0) ? ["object", "▣"] : ["lineBreak", "↵"];
  return element(
    "span",
    { className: "special", role: "img", "aria-label": say(name), title: say(name) },
    sign,
  );
}

export const fileState = (file, onRefusedEdit) => [
  field.init(() => file),
  invertedEffects.of((each) => (setsFile(each) ? [setFile.of(fileOf(each.startState))] : [])),
  EditorState.transactionFilter.of((each) => {
    if (setsFile(each) || isAllowed(each)) return each;
    onRefusedEdit();
    return [];
  }),
  EditorView.editorAttributes.from(field, (each) => ({
    class: isDocument(each) ? "in-document" : "",
  })),
  highlightSpecialChars({ specialChars: /[\u2028\ufffc]/g, render: drawSpecial }),
];
