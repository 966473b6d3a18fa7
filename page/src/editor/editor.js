// The CodeMirror editor, put together.

import { history, historyKeymap, insertNewline, standardKeymap } from "@codemirror/commands";
import { Compartment } from "@codemirror/state";
import { EditorView, keymap, placeholder, tooltips } from "@codemirror/view";
import { say } from "../language.js";
import { card, closeCard, visitAtCaret } from "./card.js";
import { choices, followOtherTabs } from "./choices.js";
import { asPlainText, fileState } from "./file.js";
import { underlines } from "./findings.js";

// In pixels, between a card and the edge.
const GUTTER = 8;

const wording = new Compartment();

const inLanguage = () => [
  placeholder(say("placeholder")),
  EditorView.contentAttributes.of({ "aria-label": say("yourText") }),
];

export function createEditor(
  parent,
  { text, caret, file, dismissed },
  { onUpdate, onRefusedEdit },
) {
  const view = new EditorView({
    parent,
    doc: text,
    selection: { anchor: caret },
    scrollTo: EditorView.scrollIntoView(caret, { y: "center" }),
    extensions: [
      history(),
      choices(dismissed),
      fileState(file, onRefusedEdit),
      card,
      underlines,
      keymap.of([
        { key: "Escape", run: closeCard },
        { key: "Mod-.", run: visitAtCaret },
        // The standard one indents, as code wants.
        { key: "Enter", run: insertNewline, shift: insertNewline },
        ...standardKeymap,
        ...historyKeymap,
      ]),
      tooltips({
        tooltipSpace: () => ({
          left: GUTTER,
          right: parent.getBoundingClientRect().right - GUTTER,
          top: GUTTER,
          bottom: (visualViewport?.height ?? innerHeight) - GUTTER,
        }),
      }),
      wording.of(inLanguage()),
      EditorView.lineWrapping,
      // Phone keyboards offer no words where `autocorrect` is off, as it is for code.
      EditorView.contentAttributes.of({
        lang: "bn",
        autocorrect: "on",
        tabindex: "0",
        "aria-describedby": "keys",
      }),
      EditorView.clipboardOutputFilter.of(asPlainText),
      // A dropped file is opened, not inserted.
      EditorView.domEventHandlers({ drop: (event) => event.dataTransfer.files.length > 0 }),
      EditorView.cspNonce.of(document.querySelector("script[nonce]").nonce),
      EditorView.updateListener.of(onUpdate),
    ],
  });
  followOtherTabs(view);
  return view;
}

export const translateEditor = (view) =>
  view.dispatch({ effects: wording.reconfigure(inLanguage()) });
