// The dialog of kept words and rules.

import { button, byId, element, icon, redraw } from "../dom.js";
import { choicesOf, choose } from "../editor/choices.js";
import { say } from "../language.js";
import { CATEGORIES, rules, titleOf } from "../rules.js";

export function drawSettings(view) {
  const { kept, ignoredRules } = choicesOf(view.state);
  const forgetter = (word) =>
    button([word, icon("close")], () => choose(view, "kept", word, false), {
      "aria-label": say("forget", word),
      "data-key": word,
    });
  const toggle = ({ id }) =>
    element(
      "label",
      {},
      element("input", {
        type: "checkbox",
        checked: !ignoredRules.has(id),
        onchange: ({ target }) => choose(view, "ignoredRules", id, !target.checked),
        "data-key": id,
      }),
      titleOf(id),
    );
  const group = (name) =>
    element(
      "fieldset",
      { className: name },
      element("legend", {}, say(name)),
      ...rules.filter(({ category }) => category === name).map(toggle),
    );
  byId("none-kept").hidden = kept.size > 0;
  redraw(byId("kept-words"), [...kept].map(forgetter));
  redraw(byId("rules"), CATEGORIES.map(group));
}
