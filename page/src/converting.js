// Converting from Bijoy, from Latin letters and from Sadhu.

import { call, sendFile } from "./api.js";
import { fileOf, isDocument, replaceDraft } from "./editor/file.js";
import { change, notifyUndoable } from "./editor/fixing.js";
import { fitting, paragraphsOf } from "./editor/paragraphs.js";
import { readDocument, writtenDocument } from "./files.js";
import { say } from "./language.js";
import { Problem, attempt, notify } from "./panels/notice.js";

const REQUEST_CHARACTERS = 50000;
const REQUEST_TEXTS = 1000;

/** `work` resolves to a function that makes the change, and says whether there was any. */
const converting = (view, work) =>
  attempt("cannotConvert", async () => {
    const { doc } = view.state;
    const finish = await work();
    if (view.state.doc !== doc) throw new Problem(say("changedMeanwhile"));
    if (finish()) notifyUndoable(view, say("converted"));
    else notify(say("nothingToConvert"));
  });

/** In a document the font must change too, so the server converts the file itself. */
async function convertDocument(view) {
  const { name } = fileOf(view.state);
  const response = await sendFile("convert", name, await writtenDocument(view), { from: "mixed" });
  const [text, file] = await readDocument(name, await response.arrayBuffer());
  return () => {
    if (text === view.state.doc.toString()) return false;
    replaceDraft(view, text, file, { isSameDraft: true });
    return true;
  };
}

/** As a file, the text is judged whole: a heading or a date is Bijoy by the company it keeps. */
async function convertText(view) {
  const { doc } = view.state;
  const response = await sendFile("convert", "text.txt", doc.toString(), {
    from: "mixed",
    type: "text",
  });
  const lines = (await response.text()).split("\n");
  const changes = lines.flatMap((insert, place) => {
    const { from, to, text } = doc.line(place + 1);
    return insert === text ? [] : { from, to, insert };
  });
  return () => change(view, changes);
}

/** Converts whatever is found to be Bijoy, and leaves English alone. */
export const convertBijoy = (view) =>
  converting(view, () => (isDocument(fileOf(view.state)) ? convertDocument : convertText)(view));

/** Converts the selection, or without one all the text. */
export function convert(view, source) {
  const { selection, doc } = view.state;
  const { empty } = selection.main;
  if (source === "bijoy" && (empty || isDocument(fileOf(view.state)))) return convertBijoy(view);
  const [start, end] = empty ? [0, doc.length] : [selection.main.from, selection.main.to];
  return converting(view, async () => {
    const paragraphs = paragraphsOf(doc.sliceString(start, end), false);
    const changes = [];
    for (let done = 0; done < paragraphs.length;) {
      const batch = fitting(paragraphs, done, 1, REQUEST_CHARACTERS, REQUEST_TEXTS);
      const { results } = await call("convert/batch", {
        texts: batch.map(({ text }) => text),
        from: source,
      });
      batch.forEach(({ from, text }, place) => {
        const insert = results[place].text;
        if (insert !== text)
          changes.push({ from: start + from, to: start + from + text.length, insert });
      });
      done += batch.length;
    }
    return () => change(view, changes);
  });
}
