// The buttons round the editor, and the keys that work anywhere on its tab.

import { redo, undo } from "@codemirror/commands";
import { convert, convertBijoy } from "./converting.js";
import { byId, withArrowKeys } from "./dom.js";
import { asPlainText, replaceDraft } from "./editor/file.js";
import { makeSafeFixes, notifyUndoable, returnFocus } from "./editor/fixing.js";
import { download, open } from "./files.js";
import { say } from "./language.js";
import { attempt, notify } from "./panels/notice.js";

const EXAMPLE = `গত শ্রাবণে আমরা গ্রামের বাড়ী গিয়েছিলাম। নদীর দক্ষিন তীরে তখন মেঘ জমেছে , মাঝিরা নৌকা গুলো ঘাটে বেঁধে রাখছিল। সন্ধ্যায় বৃষ্টি নামল, আর ঠাকুমা মুক্তিযুদ্ধের গল্প শোনাতে বসলেন।

তিনি বললেন, তখন এই বাড়ী ছিল মুক্তিযোদ্ধাদের আশ্রয়। সেই মুহুর্তগুলো আজও তাঁর স্মৃতিতে উজ্জল হয়ে আছে। আমি সেই গল্প কোনো দিন ভুলবে না।`;

export function setUpToolbar(view, checker, list) {
  const actions = {
    open: () => byId("file").click(),
    download: () => download(view),
    copy: () =>
      navigator.clipboard.writeText(asPlainText(view.state.doc.toString())).then(
        () => notify(say("copied")),
        () => notify(say("cannotCopy"), { isProblem: true }),
      ),
    previous: () => list.step(false),
    next: () => list.step(true),
  };
  // These may hide or disable their own button, so the focus goes back to the text.
  const edits = {
    undo: () => undo(view),
    redo: () => redo(view),
    example: () => replaceDraft(view, EXAMPLE, null),
    clear() {
      replaceDraft(view, "", null);
      notifyUndoable(view, say("cleared"));
    },
    "convert-bijoy": () => convertBijoy(view),
    "fix-all": () =>
      attempt("notChecked", async () => {
        await checker.checkNow();
        makeSafeFixes(view);
      }),
  };
  for (const [id, run] of Object.entries(actions)) byId(id).onclick = run;
  for (const [id, run] of Object.entries(edits)) {
    byId(id).onclick = (event) => {
      returnFocus(view, event);
      run();
    };
  }
  // Browsers offer the clipboard on loopback and over HTTPS only.
  byId("copy").hidden = !navigator.clipboard;
  setUpConvertMenu(view);
  setUpOpening(view);
  document.addEventListener("keydown", (event) => {
    if (
      event.key !== "F8" ||
      event.isComposing ||
      byId("editor-panel").hidden ||
      byId("settings").open
    )
      return;
    event.preventDefault();
    list.step(!event.shiftKey);
  });
}

function setUpConvertMenu(view) {
  const [opener, menu] = [byId("convert"), withArrowKeys(byId("convert-menu"))];
  const show = (isOpen) => {
    menu.hidden = !isOpen;
    opener.setAttribute("aria-expanded", isOpen);
  };
  opener.onclick = () => {
    show(menu.hidden);
    menu.querySelector("button").focus();
  };
  menu.onkeydown = ({ key }) => {
    if (key !== "Escape") return;
    show(false);
    opener.focus();
  };
  for (const name of ["pointerdown", "focusin"]) {
    document.addEventListener(
      name,
      ({ target }) => menu.parentElement.contains(target) || show(false),
    );
  }
  for (const item of menu.querySelectorAll("button")) {
    item.onclick = (event) => {
      show(false);
      returnFocus(view, event);
      convert(view, item.value);
    };
  }
}

function setUpOpening(view) {
  byId("file").onchange = async ({ target }) => {
    if (target.files.length) await open(view, target.files[0]);
    // Or choosing the same file again would do nothing.
    target.value = "";
  };
  const panel = byId("editor-panel");
  panel.ondragover = (event) => {
    if (event.dataTransfer.types.includes("Files")) event.preventDefault();
  };
  panel.ondrop = (event) => {
    const [file] = event.dataTransfer.files;
    if (!file) return;
    event.preventDefault();
    open(view, file);
  };
}
