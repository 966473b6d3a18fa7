// Strings become text nodes here. No script of this page parses HTML, so user text stays text.

export const byId = (id) => document.getElementById(id);

/** A name with a hyphen, or `role`, is an attribute. The others are properties. */
export function element(tag, properties = {}, ...children) {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(properties)) {
    if (name.includes("-") || name === "role") made.setAttribute(name, value);
    else made[name] = value;
  }
  made.append(...children.filter(Boolean));
  return made;
}

export const button = (label, onclick, properties = {}) =>
  element("button", { type: "button", onclick, ...properties }, ...[label].flat());

export const bengali = (text, className = "") => element("span", { lang: "bn", className }, text);

export const chips = (children, properties = {}) =>
  element("div", { className: "chips", ...properties }, ...children);

/** One of the symbols of index.html. */
export function icon(name) {
  const svg = "http://www.w3.org/2000/svg";
  const [made, use] = ["svg", "use"].map((tag) => document.createElementNS(svg, tag));
  use.setAttribute("href", `#icon-${name}`);
  made.setAttribute("aria-hidden", "true");
  made.append(use);
  return made;
}

/** Draws a container anew. If the focus was in it, it goes to the element with the same key. */
export function redraw(container, children) {
  const keyed = () => [...container.querySelectorAll("[data-key]")];
  const place = keyed().indexOf(document.activeElement);
  const key = document.activeElement?.dataset.key;
  container.replaceChildren(...children.filter(Boolean));
  if (place < 0) return;
  const now = keyed();
  (now.find((each) => each.dataset.key === key) ?? now[place] ?? now.at(-1))?.focus();
}

const STEPS = { ArrowRight: 1, ArrowDown: 1, ArrowLeft: -1, ArrowUp: -1 };

/** Lets the arrow keys move the focus round the buttons of a container. */
export function withArrowKeys(container, selector = "button") {
  container.addEventListener("keydown", (event) => {
    if (!(event.key in STEPS) || event.altKey) return;
    event.preventDefault();
    const all = [...container.querySelectorAll(selector)];
    all.at((all.indexOf(event.target) + STEPS[event.key]) % all.length)?.focus();
  });
  return container;
}

/** Text in which a difference of spaces can be seen. */
export const withVisibleSpaces = (text) =>
  text.replace(/^\s+|\s+$|\s{2,}/g, (spaces) => "␣".repeat(spaces.length));

export const shortened = (text, most) => (text.length > most ? `${text.slice(0, most)}…` : text);
