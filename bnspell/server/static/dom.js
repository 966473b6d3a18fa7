// Strings become text nodes here. No script of this page parses HTML, so user text stays text.

export const byId = (id) => document.getElementById(id);

export function element(tag, properties = {}, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

export const button = (label, onclick, properties = {}) =>
  element("button", { type: "button", onclick, ...properties }, label);

export const bengali = (text, className = "") => element("span", { lang: "bn", className }, text);

export const chips = (children, properties = {}) =>
  element("div", { className: "chips", ...properties }, ...children);
