// Joins the parts of the page.

import { misspellings } from "./api.js";
import { button, byId } from "./dom.js";
import { Editor } from "./editor.js";
import { language, say, switchLanguage } from "./messages.js";
import { load, save } from "./storage.js";
import { Tables } from "./tables.js";
import { WordPanel } from "./word.js";

const PAUSE_MILLISECONDS = 350;
const EXAMPLE = `গত শ্রাবণে আমরা গ্রামের বাড়ী গিয়েছিলাম। নদীর দক্ষিন পাড়ে তখন মেঘ জমেছে, মাঝিরা নৌকাগুলো ঘাটে বেঁধে রাখছিল। সন্ধ্যায় বৃষ্টি নামল, আর ঠাকুমা মুক্তিযুদ্ধের গল্প শোনাতে বসলেন।

সেই মুহুর্তগুলো আজও স্মৃতিতে উজ্জল হয়ে আছে।`;

let kept = new Set(load("kept", []));
let status = { name: "" };
let pause;

const tables = new Tables(byId("lemma"), byId("tables"));
const panel = new WordPanel(byId("word"), {
  replace(span, text) {
    editor.replace(span, text);
    check();
  },
  keep(word) {
    changeKept(() => kept.add(word));
    editor.focus();
  },
  async showForms(lemma) {
    await tables.show(lemma);
    byId("forms").scrollIntoView();
  },
  leave: () => editor.focus(),
});
const editor = new Editor(byId("text"), byId("mirror"), {
  onEdit() {
    clearTimeout(pause);
    pause = setTimeout(check, PAUSE_MILLISECONDS);
  },
  onWord: (span, isMisspelled) => panel.show(span, isMisspelled),
});

async function check() {
  clearTimeout(pause);
  if (editor.isComposing) return;
  const { text } = editor;
  const found = await misspellings(text).catch(() => null);
  if (text !== editor.text || editor.isComposing) return;
  if (!found) return report({ name: "noAnswer", className: "wrong" });
  editor.underline(found.filter(({ word }) => !kept.has(word)));
  const count = editor.findings.length;
  if (count) report({ name: count === 1 ? "oneMistake" : "mistakes", count, className: "wrong" });
  else report({ name: text.trim() && "noMistakes", className: "right" });
}

function report(news) {
  status = news;
  byId("status").textContent = say(status.name, status.count);
  byId("status").className = status.className ?? "";
  byId("previous").disabled = byId("next").disabled = !editor.findings.length;
}

function changeKept(change) {
  // Another tab may have kept words meanwhile.
  kept = new Set(load("kept", [...kept]));
  change();
  save("kept", [...kept]);
  drawKept();
  check();
}

function drawKept() {
  const forgetter = (word) =>
    button(`${word} ×`, () => changeKept(() => kept.delete(word)), { ariaLabel: say("forget", word) });
  byId("kept").hidden = !kept.size;
  byId("kept-words").replaceChildren(...[...kept].map(forgetter));
}

async function step(forward) {
  if (!editor.findings.length) return;
  await editor.step(forward);
  panel.focus();
}

function translate() {
  document.documentElement.lang = language;
  document.title = `${say("title")} · bnspell`;
  for (const node of document.querySelectorAll("[data-text], [data-placeholder], [data-label]")) {
    const { text, placeholder, label } = node.dataset;
    if (text) node.textContent = say(text);
    if (placeholder) node.placeholder = say(placeholder);
    if (label) node.title = node.ariaLabel = say(label);
  }
  byId("language").lang = language === "bn" ? "en" : "bn";
  report(status);
  drawKept();
  panel.redraw();
  tables.redraw();
}

byId("language").onclick = () => {
  switchLanguage();
  translate();
};
byId("example").onclick = () => {
  const end = editor.text.length;
  editor.replace({ start: end, end }, (end ? "\n\n" : "") + EXAMPLE);
  check();
};
// Browsers offer the clipboard on loopback and over HTTPS only.
byId("copy").hidden = !navigator.clipboard;
byId("copy").onclick = async () => {
  await navigator.clipboard.writeText(editor.text);
  report({ name: "copied" });
};
byId("previous").onclick = () => step(false);
byId("next").onclick = () => step(true);
document.addEventListener("keydown", (event) => {
  if (event.key !== "F8" || event.isComposing) return;
  event.preventDefault();
  step(!event.shiftKey);
});

translate();
check();
tables.show("করা");
