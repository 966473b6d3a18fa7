// The pieces in which a text is checked. An edit must change only the piece that it is in, so
// every cut depends on the text near it alone.

const ENDS_SENTENCE = /[।৷?!.:][”’"')\s]*$/;
const SENTENCE_END = /[।৷?!]\s/g;
// In characters.
const USUAL = 2000;
const SHORTEST_PART = 400;
const LONGEST = 6000;
const SENTENCES_IN_A_PART = 12;

/** `{from, text}` for each. With `joinsLines`, a sentence may run on into the next line. */
export function paragraphsOf(text, joinsLines = true) {
  const found = [];
  let from = 0;
  let end = -1;
  for (const line of text.split("\n")) {
    end += line.length + 1;
    const runsOn = joinsLines && line.trim() && !ENDS_SENTENCE.test(line.slice(-20));
    if (runsOn && end - from < USUAL && end < text.length) continue;
    const paragraph = text.slice(from, end).replace(/\n\s*$/, "");
    if (paragraph.trim()) found.push(...partsOf(paragraph, from));
    from = end + 1;
  }
  return found;
}

function* partsOf(text, from) {
  let start = 0;
  while (text.length - start > USUAL) {
    const length = firstCut(text.slice(start, start + LONGEST));
    yield { from: from + start, text: text.slice(start, start + length) };
    start += length;
  }
  if (start < text.length) yield { from: from + start, text: text.slice(start) };
}

/** After a sentence whose last letters happen to say so, or else as late as can be. */
function firstCut(text) {
  let last = 0;
  for (const { index } of text.matchAll(SENTENCE_END)) {
    if (index < SHORTEST_PART) continue;
    last = index + 2;
    const letters = [...text.slice(index - 16, index)];
    const sum = letters.reduce((total, letter) => total + letter.codePointAt(0), 0);
    if (sum % SENTENCES_IN_A_PART === 0) return last;
  }
  return text.length < LONGEST ? text.length : last || text.lastIndexOf(" ") + 1 || text.length;
}

/** Consecutive paragraphs from `start` on, `step` at a time, while they fit in `room`. */
export function fitting(paragraphs, start, step, room, most) {
  const taken = [];
  for (let place = start; paragraphs[place] && taken.length < most; place += step) {
    room -= paragraphs[place].text.length;
    if (room < 0) break;
    taken.push(paragraphs[place]);
  }
  return taken;
}

export const countWords = (text) =>
  text.split(/\s+/).filter((piece) => /[\p{L}\p{N}]/u.test(piece)).length;
