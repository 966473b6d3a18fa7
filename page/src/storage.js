// The browser's own storage. Where that is forbidden or full, things last until the page closes.
// Users hold what is stored here, so a name never changes its format.

export function load(name, fallback, storage = "localStorage") {
  try {
    return JSON.parse(window[storage].getItem(`bnspell.${name}`)) ?? fallback;
  } catch {
    return fallback;
  }
}

export function loadStrings(name) {
  const list = load(name, []);
  return Array.isArray(list) ? list.filter((item) => typeof item === "string") : [];
}

/** Whether it was stored. */
export function save(name, value, storage = "localStorage") {
  try {
    window[storage].setItem(`bnspell.${name}`, JSON.stringify(value));
    return true;
  } catch {
    return false;
  }
}

const outcome = (request) =>
  new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });

let database;

/** A document is too large for local storage, so it goes to IndexedDB. */
async function files(mode) {
  if (!database) {
    const opening = indexedDB.open("bnspell", 1);
    opening.onupgradeneeded = () => opening.result.createObjectStore("files");
    database = outcome(opening);
  }
  return (await database).transaction("files", mode).objectStore("files");
}

export const loadFile = (id) =>
  files("readonly")
    .then((store) => outcome(store.get(id)))
    .catch(() => undefined);

/** Only the draft's present file is kept: any other goes. */
export async function saveFile(file) {
  const store = await files("readwrite");
  if (file && (await outcome(store.count(file.id)))) return;
  store.clear();
  if (file) await outcome(store.put(file, file.id));
}
