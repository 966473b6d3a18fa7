"""The stems that the .dic lists, each with the tables of endings that it takes."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from bnspell.grammar.paradigms import DETACHED_ENDINGS
from bnspell.lexicon.entry import OFFENSIVE, Entry
from bnspell.text.normalization import fold
from hunspell_dict.conversions import APOSTROPHE, HYPHEN
from hunspell_dict.suffixes import Endings

_DETACHED = [Endings(DETACHED_ENDINGS, separator) for separator in (HYPHEN, APOSTROPHE)]


class Stem(NamedTuple):
    """`key` is folded, as Hunspell looks it up; `spelling` keeps its joiners."""

    key: str
    # Hunspell asks the first of equal keys whether it may be suggested, so offensive sorts first.
    is_polite: bool
    lemma: str
    spelling: str


def gather_stems(entries: Iterable[Entry]) -> dict[Stem, frozenset[Endings]]:
    """In the order of the file. A lemma of several word classes has its stem once."""
    tables: dict[Stem, set[Endings]] = defaultdict(set)
    for entry in entries:
        for spelling, taken in _tables_of(entry):
            stem = Stem(fold(spelling), entry.register != OFFENSIVE, entry.lemma, spelling)
            tables[stem].update(taken)
    return {stem: frozenset(tables[stem]) for stem in sorted(tables)}


def _tables_of(entry: Entry) -> Iterator[tuple[str, list[Endings]]]:
    # ফিফা-র, বিএনপি’র
    yield entry.lemma, _DETACHED
    # দু’জন, ছ’টা
    separators = ("", APOSTROPHE) if entry.pos in ("NUM", "DET") else ("",)
    for stem, table in entry.stems():
        yield stem, [Endings(table, separator) for separator in separators]
