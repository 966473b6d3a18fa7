// Kept words as the server takes them, so that a kept name is right in every inflection.

import { LONGEST_WORD, call } from "../api.js";

// A noun that takes the endings of persons, places and things alike.
const MODEL = "বন্ধু";
// With their stems, these stay within what one request may have.
const MOST_WORDS = 2000;
const BATCH = 500;
const ONE_WORD = /^(?=.*[অ-হ\u09dc-\u09df])[\p{L}\p{M}\p{N}\p{P}\u200c\u200d]+$/u;

const stems = new Map();

/** A name is often first met with an ending. The server guesses what it is without. */
async function learnStems(words) {
  const unknown = words.filter((word) => !stems.has(word));
  for (let start = 0; start < unknown.length; start += BATCH) {
    const { results } = await call("lemmatize/batch", {
      words: unknown.slice(start, start + BATCH),
    });
    for (const { word, lemma } of results) {
      stems.set(word, word.normalize().startsWith(lemma) && ONE_WORD.test(lemma) ? lemma : word);
    }
  }
}

/** The guess may be wrong, so the word as it was kept inflects too. */
export async function ownWords(kept) {
  const usable = [...kept].filter(
    (word) => word.normalize().length <= LONGEST_WORD && ONE_WORD.test(word),
  );
  const words = usable.slice(-MOST_WORDS);
  await learnStems(words);
  return Object.fromEntries(
    words.flatMap((word) => [word, stems.get(word)]).map((w) => [w, MODEL]),
  );
}
