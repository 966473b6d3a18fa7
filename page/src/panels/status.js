// What the page says about the draft as a whole, and which buttons can be used.

import { redoDepth, undoDepth } from "@codemirror/commands";
import { byId } from "../dom.js";
import { choicesOf } from "../editor/choices.js";
import { fileOf } from "../editor/file.js";
import { findingsIn } from "../editor/findings.js";
import { safeFixes } from "../editor/fixing.js";
import { countWords } from "../editor/paragraphs.js";
import { say } from "../language.js";

/** Setting the same text again would have a screen reader repeat it. */
function write(id, text) {
  if (byId(id).textContent !== text) byId(id).textContent = text;
}

const isIncomplete = (status) => status === "failed" || status === "partial";

/** A text is called clean only when all of it has been read. */
function verdictOn(text, findings, status) {
  const faults = findings.filter(({ category }) => category !== "unknown").length;
  if (isIncomplete(status)) return [status, say("notChecked")];
  if (!text.trim()) return ["empty", say("findings")];
  if (faults) return ["faults", say("faults", faults)];
  if (status === "checking") return ["checking", say("checking")];
  return /[\u0980-\u09ff]/.test(text) ? ["clean", say("noFaults")] : ["foreign", say("noBengali")];
}

export function drawVerdict(state, status) {
  const text = state.doc.toString();
  const findings = findingsIn(state).map(({ finding }) => finding);
  const [verdict, summary] = verdictOn(text, findings, status);
  Object.assign(byId("review").dataset, { verdict, status });
  write("summary", summary);
  if (status !== "checking") write("announcement", verdict === "empty" ? "" : summary);
  write("advice", say(`${verdict}Advice`));
  byId("placeholder").hidden = findings.length > 0 && !isIncomplete(status);
  byId("example").hidden = verdict !== "empty";
  const safe = safeFixes(state).length;
  byId("fix-all").hidden = !safe;
  write("fix-all-label", say("fixAll", safe));
  byId("previous").disabled = byId("next").disabled = !findings.length;
  const hasBijoy = fileOf(state)?.hasBijoy || findings.some(({ rule }) => rule === "bijoy");
  byId("bijoy").hidden = !hasBijoy || choicesOf(state).ignoredRules.has("bijoy");
}

export function drawDraftStatus(state, hasFailed) {
  write("count", say("words", countWords(state.doc.toString())));
  write("file-name", fileOf(state)?.name ?? "");
  write("saved", state.doc.length ? say("saved") : "");
  write("unsaved", hasFailed ? say("notSaved") : "");
  byId("saved").hidden = hasFailed;
}

/** Cheap enough for every keystroke. */
export function drawButtons(state) {
  byId("undo").disabled = !undoDepth(state);
  byId("redo").disabled = !redoDepth(state);
  for (const id of ["download", "copy", "convert"]) byId(id).disabled = !state.doc.length;
  byId("clear").disabled = !state.doc.length && !fileOf(state);
}
