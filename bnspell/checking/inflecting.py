"""A word again with other features: how a rule makes its fix."""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from functools import cache

from bnspell.checking.lists import word_list
from bnspell.grammar import Paradigm, paradigm_cells, stem_of
from bnspell.grammar.cells import Cell
from bnspell.lexicon import Lexicon, Reading
from bnspell.text import fold

_Key = frozenset[tuple[str, str]]


def reinflected(reading: Reading, lexicon: Lexicon, **changes: str | None) -> list[str]:
    """The same word with `changes`, the usual form first. `None` takes a feature away."""
    forms = (
        stem_of(reading.entry.lemma, cell.stem) + cell.ending + reading.clitic
        for cell in sister_cells(reading, **changes)
    )
    return [form for form in dict.fromkeys(forms) if lexicon.accepts(fold(form))]


def sister_cells(reading: Reading, **changes: str | None) -> Iterator[Cell]:
    own = reading.cell
    wanted = frozenset((k, v) for k, v in {**own.features, **changes}.items() if v is not None)
    found = _cells_by_features(Paradigm(*reading.table[:2])).get(wanted, ())
    derivation = reading.derivation
    found = [cell for cell in found if not derivation or cell.suffixes[0] == derivation]
    # আছে and থাকে fill one cell, yet mean different things. And যাহা is যা, not যাকে.
    of_to_be = word_list("stems of to be")
    yield from sorted(
        found,
        key=lambda cell: (
            (cell.stem in of_to_be) != (own.stem in of_to_be),
            bool(cell.ending) != bool(own.ending),
        ),
    )


@cache
def _cells_by_features(paradigm: Paradigm) -> Mapping[_Key, list[Cell]]:
    found = defaultdict(list)
    for cell in paradigm_cells(paradigm):
        found[frozenset(cell.features.items())].append(cell)
    return found
