// Calls to the JSON API. Offsets are in UTF-16 units, as JavaScript's are.

export const LONGEST_WORD = 100;
// Well under the server's limit, and ending at white space where there is any.
const BLOCK = /[^]{1,10000}(?:\s|$)|[^]{1,10000}/gu;
const LONE_SURROGATE = /\p{Surrogate}/gu;

export async function call(route, body) {
  const response = await fetch(`api/v1/${route}`, {
    method: "POST",
    headers: { "Content-Type": "application/json" },
    body: JSON.stringify(body),
  });
  if (!response.ok) throw new Error(`${route}: ${response.status}`);
  return response.json();
}

let lastBlocks = new Map();

/** The misspellings of a text of any length. Blocks that the last call saw are not sent again. */
export async function misspellings(text) {
  const blocks = new Map();
  const found = [];
  for (const { 0: block, index } of text.replace(LONE_SURROGATE, "\ufffd").matchAll(BLOCK)) {
    const { findings } =
      lastBlocks.get(block) ?? (await call("check", { text: block, limit: 0, offset_unit: "utf-16" }));
    blocks.set(block, { findings });
    for (const { word, start, end } of findings) {
      found.push({ word, start: start + index, end: end + index });
    }
  }
  lastBlocks = blocks;
  return found;
}
