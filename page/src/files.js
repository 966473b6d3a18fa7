// Opening a file, and downloading it as it now stands.

import { EditorView } from "@codemirror/view";
import { LARGEST_FILE, Refusal, sendFile } from "./api.js";
import { element } from "./dom.js";
import {
  asPlainText,
  changedBlocks,
  fileOf,
  isDocument,
  replaceDraft,
  textOf,
} from "./editor/file.js";
import { notifyUndoable } from "./editor/fixing.js";
import { say } from "./language.js";
import { Problem, attempt, notify } from "./panels/notice.js";

const REFUSED_BLOCK = /^options\.blocks\.(\d+):/;
const URL_LIFE_MILLISECONDS = 60000;

const newId = () => `${Date.now()}-${Math.random()}`;

/** A text that is not in Unicode is taken as Windows-1252, which is how Bijoy is saved. */
function decoded(bytes) {
  const [first, second, third] = new Uint8Array(bytes);
  const wide = { "255,254": "utf-16le", "254,255": "utf-16be" }[[first, second]];
  const hasBom = Boolean(wide) || `${[first, second, third]}` === "239,187,191";
  try {
    return { hasBom, text: new TextDecoder(wide ?? "utf-8", { fatal: true }).decode(bytes) };
  } catch {
    const text = new TextDecoder("windows-1252").decode(bytes);
    // That is how damaged UTF-8 Bengali looks when it is read so.
    return { hasBom, text: hasBom || /à[¦§]/.test(text) ? null : text };
  }
}

function readText(name, content) {
  const { text, hasBom } = decoded(content);
  if (text === null || text.includes("\0")) throw new Problem(say("notText", name));
  return [text, { id: newId(), name, hasBom, lineEnd: text.match(/\r\n?|\n/)?.[0] ?? "\n" }];
}

export async function readDocument(name, content) {
  const { blocks, has_bijoy: hasBijoy } = await (await sendFile("read", name, content)).json();
  const file = { id: newId(), name, content, blocks, hasBijoy };
  return [textOf(file), file];
}

export const open = (view, chosen) =>
  attempt("cannotOpen", async () => {
    const { name, size } = chosen;
    if (size > LARGEST_FILE) throw new Problem(say("tooLarge", name));
    const read = /\.txt$/i.test(name) ? readText : readDocument;
    const [text, file] = await read(name, await chosen.arrayBuffer());
    const hadText = view.state.doc.length > 0;
    replaceDraft(view, text, file);
    if (hadText) notifyUndoable(view, say("opened", name));
  });

/** The open document with the writer's changes. */
export async function writtenDocument(view) {
  const { state } = view;
  const file = fileOf(state);
  try {
    const response = await sendFile("write", file.name, file.content, {
      blocks: changedBlocks(state),
    });
    return await response.arrayBuffer();
  } catch (error) {
    const refused = error instanceof Refusal && REFUSED_BLOCK.exec(error.message);
    if (!refused || view.state.doc !== state.doc) throw error;
    const { from, to } = state.doc.line(Number(refused[1]) + 1);
    view.dispatch({
      selection: { anchor: from, head: to },
      effects: EditorView.scrollIntoView(from),
    });
    view.focus();
    throw new Problem(say("cannotWriteParagraph"));
  }
}

function writtenText(state) {
  const { hasBom, lineEnd = "\n" } = fileOf(state) ?? {};
  return (hasBom ? "\ufeff" : "") + state.doc.toString().replaceAll("\n", lineEnd);
}

export const download = (view) =>
  attempt("cannotDownload", async () => {
    const file = fileOf(view.state);
    const content = isDocument(file) ? await writtenDocument(view) : writtenText(view.state);
    const name = file
      ? file.name.replace(/(-corrected)?(\.[^.]*)?$/, "-corrected$2")
      : "bnspell.txt";
    const href = URL.createObjectURL(new Blob([content], { type: "application/octet-stream" }));
    element("a", { href, download: name }).click();
    setTimeout(() => URL.revokeObjectURL(href), URL_LIFE_MILLISECONDS);
  });

/** Says why an edit of a document was not made, and offers the way round. */
export function explainRefusedEdit(view) {
  const run = () => {
    replaceDraft(view, asPlainText(view.state.doc.toString()), null, { isSameDraft: true });
    notifyUndoable(view, say("nowPlain"));
    view.focus();
  };
  notify(say("keepsStructure"), { action: { label: say("editAsPlain"), run } });
}
