// Settings in the browser's own storage. Where that is forbidden they last until the page closes.

export function load(name, fallback) {
  try {
    return JSON.parse(localStorage.getItem(`bnspell.${name}`)) ?? fallback;
  } catch {
    return fallback;
  }
}

export function save(name, value) {
  try {
    localStorage.setItem(`bnspell.${name}`, JSON.stringify(value));
  } catch {
    // The caller still holds the value.
  }
}
