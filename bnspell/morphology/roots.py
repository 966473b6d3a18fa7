"""Undoing derivation by the links of the lexicon. `grammar.derivation` has their notation."""

import re
from collections import defaultdict
from collections.abc import Mapping

from bnspell.grammar import ROOT_SIGN, dhatu, theme_vowel
from bnspell.lexicon import Entry
from bnspell.text import HYPHENS

_HYPHEN = re.compile(f"[{HYPHENS}]")


def parts_of(entry: Entry, links: Mapping[str, str]) -> list[str]:
    """The roots and affixes of a lemma; an affix keeps its hyphen: অ-, পরাজয়, -ইত."""
    lemma = entry.lemma if entry.lemma in links else entry.standard or entry.lemma
    if entry.pos == "VERB" and links.get(lemma, "")[:1] == ROOT_SIGN and theme_vowel(lemma):
        return _expanded(lemma, links)
    if entry.pos == "VERB":
        return [dhatu(lemma)]
    # A name, or a function word, is no derivative of whatever it resembles.
    if entry.pos not in ("NOUN", "ADJ", "ADV"):
        return [lemma]
    return [part for member in _HYPHEN.split(lemma) for part in _expanded(member, links)]


def root_among(parts: list[str]) -> str:
    """A compound's root is that of its first member."""
    return next((part for part in parts if not _is_affix(part)), parts[0])


def derivatives_by_root(links: Mapping[str, str]) -> Mapping[str, list[str]]:
    """For each word or verb root, the words that come from it in any number of steps."""
    found = defaultdict(list)
    for word in links:
        for source in dict.fromkeys(_sources(word, links)):
            found[source].append(word)
    return dict(found)


def _expanded(part: str, links: Mapping[str, str]) -> list[str]:
    if part.startswith(ROOT_SIGN):
        return [part.removeprefix(ROOT_SIGN)]
    if part not in links:
        return [part]
    return [piece for inner in links[part].split() for piece in _expanded(inner, links)]


def _sources(word: str, links: Mapping[str, str]) -> list[str]:
    bases = [part for part in links.get(word, "").split() if not _is_affix(part)]
    return [
        source
        for base in bases
        for source in (base.removeprefix(ROOT_SIGN), *_sources(base, links))
    ]


def _is_affix(part: str) -> bool:
    return part.startswith("-") or part.endswith("-")
