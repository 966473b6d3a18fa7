// The draft, saved in the browser alone.
//
// Local storage holds the draft that was last changed, which a new tab starts from. Each tab also
// keeps its own, so that a reload never brings another tab's text.

import { choicesOf } from "./editor/choices.js";
import { asPlainText, fileOf, isDocument } from "./editor/file.js";
import { load, loadFile, save, saveFile } from "./storage.js";

const PAUSE_MILLISECONDS = 400;

/** `lostFile` names a document whose text is there, but which is itself no longer stored. */
export async function loadDraft() {
  const stored = load("draft", null, "sessionStorage") ?? load("draft", {});
  let text = typeof stored.text === "string" ? stored.text : "";
  let file = stored.file ?? null;
  let lostFile = null;
  if (file?.isDocument) {
    const { id, name } = file;
    file = (await loadFile(id)) ?? null;
    if (!file) [text, lostFile] = [asPlainText(text), name];
  }
  const caret = Math.min(stored.caret ?? 0, text.length);
  return { text, caret, file, lostFile, dismissed: stored.dismissed ?? [] };
}

export class DraftSaver {
  hasFailed = false;
  #view;
  #onSaved;
  #timer = null;

  constructor(view, onSaved) {
    this.#view = view;
    this.#onSaved = onSaved;
    // A phone may end a hidden page without any further event.
    document.addEventListener("visibilitychange", () => this.#flush());
    addEventListener("pagehide", () => this.#flush());
    addEventListener("beforeunload", (event) => {
      this.#flush();
      if (this.hasFailed) event.preventDefault();
    });
  }

  follow({ docChanged, state, startState }) {
    if (fileOf(state) !== fileOf(startState)) this.#save();
    else if (docChanged || choicesOf(state).dismissed !== choicesOf(startState).dismissed) {
      this.#timer ??= setTimeout(() => this.#save(), PAUSE_MILLISECONDS);
    }
  }

  #flush() {
    if (this.#timer !== null) this.#save();
  }

  #save() {
    clearTimeout(this.#timer);
    this.#timer = null;
    const { state } = this.#view;
    const file = fileOf(state);
    const draft = {
      text: state.doc.toString(),
      caret: state.selection.main.head,
      dismissed: [...choicesOf(state).dismissed],
      file: isDocument(file) ? { id: file.id, name: file.name, isDocument: true } : file,
    };
    // An older draft of this tab must not outlive a newer one that did not fit.
    if (!save("draft", draft, "sessionStorage")) save("draft", null, "sessionStorage");
    this.hasFailed = !save("draft", draft) && draft.text !== "";
    // If this fails the text is still saved, and the next load says what was not.
    saveFile(isDocument(file) ? file : null).catch(() => {});
    this.#onSaved();
  }
}
