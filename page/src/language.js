// The page's language, and saying things in it.

import { FEATURES, PARTS_OF_SPEECH } from "./grammar-terms.js";
import { MESSAGES } from "./messages.js";
import { load, save } from "./storage.js";

const asked = new URLSearchParams(location.search).get("lang") ?? load("language", "bn");
export let language = asked === "en" ? "en" : "bn";

export function switchLanguage() {
  language = language === "bn" ? "en" : "bn";
  save("language", language);
  // Or a reload would bring back the language that the address asks for.
  history.replaceState(null, "", location.pathname);
}

const pick = ([bengali, english, one = english], count) =>
  language === "bn" ? bengali : count === 1 ? one : english;

export const sayNumber = (value) => value.toLocaleString(language);

/** Each `{}` of the message takes the next of `values`. */
export const say = (name, ...values) =>
  pick(MESSAGES[name] ?? PARTS_OF_SPEECH[name] ?? [name, name], values[0]).replaceAll("{}", () =>
    sayNumber(values.shift()),
  );

export const sayLabel = ({ bengali, english }) => pick([bengali, english]);

export const sayFeatures = (features) =>
  Object.entries(FEATURES)
    .filter(([pair]) => features[pair.split("=")[0]] === pair.split("=")[1])
    .map(([, names]) => pick(names))
    .join(", ");

/** Fills in the elements of index.html that name a message. */
export function translateDocument() {
  document.documentElement.lang = language;
  document.title = `${say("title")} · bnspell`;
  for (const node of document.querySelectorAll("[data-text], [data-placeholder], [data-label]")) {
    const { text, placeholder, label } = node.dataset;
    if (text) node.textContent = say(text);
    if (placeholder) node.placeholder = say(placeholder);
    if (label) for (const name of ["title", "aria-label"]) node.setAttribute(name, say(label));
  }
}
