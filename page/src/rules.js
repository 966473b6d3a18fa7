// The rules that the server runs unasked, and their titles.

import { get } from "./api.js";
import { sayLabel } from "./language.js";

export const CATEGORIES = ["spelling", "grammar", "punctuation", "encoding", "unknown"];

export let rules = [];

export async function loadRules() {
  if (!rules.length) rules = (await get("rules")).rules.filter((rule) => rule.default);
}

export function titleOf(id) {
  const rule = rules.find((each) => each.id === id);
  return rule ? sayLabel(rule.title) : id;
}
