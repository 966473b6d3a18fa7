// Joins the parts of the page. The editor's state is the one truth, and the panels draw from it.

import { byId } from "./dom.js";
import { DraftSaver, loadDraft } from "./draft.js";
import { cardOf, closeCard } from "./editor/card.js";
import { Checker } from "./editor/checker.js";
import { choicesOf } from "./editor/choices.js";
import { createEditor, translateEditor } from "./editor/editor.js";
import { explainRefusedEdit } from "./files.js";
import { language, say, switchLanguage, translateDocument } from "./language.js";
import { FindingList } from "./panels/list.js";
import { clearNotice, notify } from "./panels/notice.js";
import { drawSettings } from "./panels/settings.js";
import { drawButtons, drawDraftStatus, drawVerdict } from "./panels/status.js";
import { Tables } from "./panels/tables.js";
import { setUpTabs } from "./panels/tabs.js";
import { WordPanel } from "./panels/word.js";
import { setUpToolbar } from "./toolbar.js";

translateDocument();
const draft = await loadDraft();
const view = createEditor(byId("editor"), draft, {
  onUpdate,
  onRefusedEdit: () => explainRefusedEdit(view),
});
const checker = new Checker(view, drawFindings);
const saver = new DraftSaver(view, () => drawDraftStatus(view.state, saver.hasFailed));
const list = new FindingList(view, () => showList(false));
const tables = new Tables(byId("lemma"), byId("tables"));
const word = new WordPanel(view, byId("word"), (lemma) => {
  tables.show(lemma);
  byId("words-tab").focus();
  byId("words-tab").click();
});

function onUpdate(update) {
  const { state, startState, docChanged, selectionSet, transactions } = update;
  if (!transactions.length) return;
  const hasChosen = choicesOf(state) !== choicesOf(startState);
  // A notice's Undo is for the step that it tells of, and for no later one.
  if (docChanged || hasChosen) clearNotice();
  if (docChanged || selectionSet) word.follow();
  if (hasChosen && byId("settings").open) drawSettings(view);
  if (cardOf(state) !== cardOf(startState)) list.markCurrent();
  drawButtons(state);
  saver.follow(update);
  checker.follow(update);
}

function drawFindings() {
  drawVerdict(view.state, checker.status);
  list.draw();
}

function drawAll() {
  byId("language").lang = language === "bn" ? "en" : "bn";
  drawButtons(view.state);
  drawDraftStatus(view.state, saver.hasFailed);
  drawFindings();
}

/** Only a narrow screen ever folds the list away. */
function showList(isShown) {
  byId("toggle-list").setAttribute("aria-expanded", isShown);
}

byId("toggle-list").onclick = ({ currentTarget }) => {
  closeCard(view);
  showList(currentTarget.getAttribute("aria-expanded") === "false");
};
byId("language").onclick = () => {
  switchLanguage();
  translateDocument();
  translateEditor(view);
  closeCard(view);
  clearNotice();
  checker.translate();
  word.redraw();
  tables.redraw();
  drawAll();
};
byId("show-settings").onclick = () => {
  drawSettings(view);
  byId("settings").showModal();
};
document.addEventListener("pointerdown", ({ target }) => {
  if (!target.closest(".cm-editor, .row, #previous, #next")) closeCard(view);
});
setUpTabs((tab) => tab === "words-tab" && tables.isEmpty && tables.show("করা"));
setUpToolbar(view, checker, list);

drawAll();
checker.checkNow();
if (draft.lostFile) notify(say("lostFile", draft.lostFile), { isProblem: true });
if (!matchMedia("(pointer: coarse)").matches) view.focus();
