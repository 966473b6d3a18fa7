// The card at a finding: what is wrong, and what can be done.

import { StateEffect, StateField } from "@codemirror/state";
import { Decoration, EditorView, showTooltip } from "@codemirror/view";
import { convertBijoy } from "../converting.js";
import {
  button,
  chips,
  element,
  icon,
  shortened,
  withArrowKeys,
  withVisibleSpaces,
} from "../dom.js";
import { say } from "../language.js";
import { titleOf } from "../rules.js";
import { isAboutOneWord, madeIn } from "./choices.js";
import { findingAt, showFindings } from "./findings.js";
import { alike, dismiss, ignoreRule, keep, replace, replaceAll, returnFocus } from "./fixing.js";

const LONGEST_SHOWN = 60;
// In pixels: room for the card below the word.
const MARGIN = 260;

const setCard = StateEffect.define();
const highlight = Decoration.mark({ class: "current" });

const tooltipFor = (placed) =>
  placed && {
    placed,
    pos: placed.from,
    create: (view) => ({ dom: drawn(view, placed), resize: false, offset: { x: 0, y: 6 } }),
  };

const field = StateField.define({
  create: () => null,
  update(card, transaction) {
    const set = transaction.effects.find((effect) => effect.is(setCard));
    if (set) return tooltipFor(set.value);
    if (!card || transaction.docChanged || madeIn([transaction]).length) return null;
    const { from, to, finding } = card.placed;
    const { head } = transaction.newSelection.main;
    const shown = transaction.effects.find((effect) => effect.is(showFindings))?.value;
    const isGone =
      shown && !shown.some((each) => each.from === from && each.finding.rule === finding.rule);
    return isGone || head < from || head > to ? null : card;
  },
  provide: (self) => [
    showTooltip.from(self),
    EditorView.decorations.from(self, (card) =>
      Decoration.set(card ? highlight.range(card.placed.from, card.placed.to) : []),
    ),
  ],
});

/** The finding whose card is open, if one is. */
export const cardOf = (state) => state.field(field)?.placed;

export function closeCard(view) {
  if (!cardOf(view.state)) return false;
  view.dispatch({ effects: setCard.of(null) });
  return true;
}

/** Goes to a finding, and puts the focus in its card. */
export function visit(view, placed) {
  if (!placed) return false;
  const yMargin = Math.min(MARGIN, view.scrollDOM.clientHeight / 2 - view.defaultLineHeight);
  view.dispatch({
    selection: { anchor: placed.from },
    effects: [
      setCard.of(placed),
      EditorView.scrollIntoView(placed.from, { yMargin: Math.max(yMargin, 0) }),
    ],
  });
  view.dom.querySelector(".finding-card button")?.focus({ preventScroll: true });
  return true;
}

/** Visits the next or previous of some findings, going round at the end. */
export function step(view, isForward, among) {
  const open = cardOf(view.state);
  const { head } = view.state.selection.main;
  const ahead = ({ from }) => (open ? from > open.from : from >= head);
  const behind = ({ from }) => from < (open?.from ?? head);
  return visit(
    view,
    isForward ? (among.find(ahead) ?? among[0]) : (among.findLast(behind) ?? among.at(-1)),
  );
}

export const visitAtCaret = (view) =>
  visit(view, findingAt(view.state, view.state.selection.main.head));

/** A click leaves the focus in the text, so that the writer can simply type. */
function onClick({ target, detail, clientX: x, clientY: y }, view) {
  const underline = target.closest?.(".finding");
  if (!underline || detail > 1 || !view.state.selection.main.empty) return void closeCard(view);
  const placed = findingAt(view.state, view.posAtDOM(underline));
  if (!placed) return;
  // After a tap the editor may not yet have heard where the caret went.
  const anchor = Math.min(Math.max(view.posAtCoords({ x, y }, false), placed.from), placed.to);
  view.dispatch({ selection: { anchor }, effects: setCard.of(placed) });
}

export const card = [field, EditorView.domEventHandlers({ click: onClick })];

function drawn(view, placed) {
  const { finding } = placed;
  const action = (label, run, properties) =>
    button(
      label,
      (event) => {
        // First, or the focus would be lost with the card.
        returnFocus(view, event);
        run();
        closeCard(view);
      },
      properties,
    );
  const plain = (name, label, run) =>
    action([icon(name), label], run, { className: `plain ${name}` });
  const shown = (text) => withVisibleSpaces(shortened(text, LONGEST_SHOWN)) || say("delete");
  // A hint is probably right as it is, so nothing urges a change.
  const isHint = finding.category === "unknown";
  const isBijoy = finding.rule === "bijoy";
  const fixes = isBijoy
    ? [action(say("convertBijoy"), () => convertBijoy(view), { className: "primary" })]
    : finding.suggestions.map((text, place) =>
        action(shown(text), () => replace(view, placed, text), {
          lang: "bn",
          className: place || isHint ? "" : "primary",
        }),
      );
  const [first] = finding.suggestions;
  const count = isBijoy || isHint || first === undefined ? 0 : alike(view.state, finding).length;
  const offers = fixes.length > 0 && chips(fixes, { className: "chips fixes" });
  const others = element(
    "div",
    { className: "others" },
    count > 1 &&
      plain("all", say("replaceAll", count, shown(first)), () => replaceAll(view, finding, first)),
    isAboutOneWord(finding) && !isHint && plain("keep", say("keep"), () => keep(view, finding)),
    plain("dismiss", say("dismiss"), () => dismiss(view, finding)),
    plain("off", say("ignoreRule"), () => ignoreRule(view, finding)),
  );
  const dom = element(
    "div",
    {
      className: `finding-card ${finding.category}`,
      role: "dialog",
      "aria-labelledby": "card-title",
      "aria-describedby": "card-message",
      onkeydown({ key }) {
        if (key === "Escape" && closeCard(view)) view.focus();
      },
    },
    element(
      "h2",
      { id: "card-title" },
      titleOf(finding.rule),
      element("span", { className: "unseen", lang: "bn" }, `: ${shown(finding.word)}`),
    ),
    element("p", { id: "card-message" }, finding.message),
    isHint &&
      action([icon("keep"), say("keep")], () => keep(view, finding), { className: "primary keep" }),
    isHint && offers && element("h3", {}, say("nearWords")),
    offers,
    others,
    action(icon("close"), () => {}, { className: "plain close", "aria-label": say("close") }),
  );
  return withArrowKeys(dom);
}
