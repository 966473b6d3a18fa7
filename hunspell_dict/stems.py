"""The stems that the .dic lists, each with the tables of endings that it takes."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import product
from typing import NamedTuple

from bnspell.grammar import DETACHED_ENDINGS, Table
from bnspell.lexicon import OFFENSIVE, Entry, shows_elision
from hunspell_dict.conversions import APOSTROPHE, HYPHEN, stored_form
from hunspell_dict.suffixes import Endings

_DETACHED = [Endings(DETACHED_ENDINGS, separator) for separator in (HYPHEN, APOSTROPHE)]
_COUNTING = ("NUM", "DET")
# Only numerals as short as দু and ছ are written with an apostrophe.
_LONGEST_CLIPPED = 2


class Stem(NamedTuple):
    """`key` is what Hunspell looks up; `spelling` keeps its joiners."""

    key: str
    # Hunspell asks only the first of equal keys whether to suggest it, so this sorts second.
    is_offered: bool
    lemma: str
    spelling: str


def gather_stems(entries: Sequence[Entry]) -> dict[Stem, frozenset[Endings]]:
    """In the order of the file. A lemma of several word classes has its stem once."""
    tables: dict[Stem, set[Endings]] = defaultdict(set)
    for entry in entries:
        for spelling, taken in _tables_of(entry):
            stem = Stem(stored_form(spelling), entry.register != OFFENSIVE, entry.lemma, spelling)
            tables[stem].update(taken)
    for entry, cut in _counted_words(entries):
        for spelling, table in entry.stems():
            marked = spelling[:cut] + APOSTROPHE + spelling[cut:]
            tables[Stem(stored_form(marked), False, entry.lemma, marked)].add(Endings(table))
    for entry, spelling, table in _elided_stems(entries):
        head, rest = spelling[0], spelling[1:]
        marked = head + APOSTROPHE + rest if rest else head
        stem = Stem(stored_form(marked), not rest, entry.lemma, marked)
        tables[stem].add(Endings(table, "" if rest else APOSTROPHE))
    return {stem: frozenset(tables[stem]) for stem in sorted(tables)}


def _tables_of(entry: Entry) -> Iterator[tuple[str, list[Endings]]]:
    # ফিফা-র, বিএনপি’র
    yield entry.lemma, _DETACHED
    # দু’জন, ছ’টা
    separators = ("", APOSTROPHE) if entry.pos in _COUNTING else ("",)
    for stem, table in entry.stems():
        yield stem, [Endings(table, separator) for separator in separators]


def _elided_stems(entries: Sequence[Entry]) -> Iterator[tuple[Entry, str, Table]]:
    """The verb stems that may have an apostrophe after their first letter: ক’রে, হ’ল."""
    for entry in entries:
        if entry.pos == "VERB":
            yield from ((entry, *each) for each in entry.stems() if shows_elision(entry, each[1]))


def _counted_words(entries: Sequence[Entry]) -> Iterator[tuple[Entry, int]]:
    """Words that are a numeral and a noun, with where an apostrophe may part them: দু’দিন."""
    numerals = {entry.lemma for entry in entries if entry.pos in _COUNTING}
    nouns = {entry.lemma for entry in entries if entry.pos in ("NOUN", "NUM")}
    for entry, cut in product(entries, range(1, _LONGEST_CLIPPED + 1)):
        is_compound = entry.lemma[:cut] in numerals and entry.lemma[cut:] in nouns
        if is_compound and entry.pos not in ("VERB", "PROPN"):
            yield entry, cut
