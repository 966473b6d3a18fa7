"""A cell of a paradigm, and the notation that the grammar is written in.

"high+ি"        the stem grade `high` (see `stems`), then the suffix ি
"গে+ল"          a literal stem, for suppletion
"ের"            no "+": a suffix on the lemma as it stands
"ল লো"          alternatives, the usual one first
"∅"             nothing
"লুম*"  "দিগের†"  colloquial; Sadhu
"""

from collections.abc import Iterable, Iterator
from functools import cache
from typing import NamedTuple

from bnspell.grammar.features import COLLOQUIAL, NONE, SADHU, Features

_STYLE_MARKS = {"*": COLLOQUIAL, "†": SADHU}


class Cell(NamedTuple):
    """One form of a paradigm: a stem, the suffixes after it, and what they mean."""

    stem: str
    suffixes: tuple[str, ...]
    features: Features
    takes_clitic: bool = True
    # Set where the first suffix makes a new word: the class of that word.
    derived_class: str = ""
    # Names the like cells of sister paradigms, which share one frequency.
    slot: str = ""
    # That first suffix, as the new word's lemma has it.
    derivation: str = ""

    @property
    def ending(self) -> str:
        return "".join(self.suffixes)


@cache
def cells(notation: str, features: Features = NONE) -> tuple[Cell, ...]:
    """The cells that `notation` lists, each with `features`."""
    found = []
    for item in notation.split():
        style = _STYLE_MARKS.get(item[-1], NONE)
        stem, _, suffix = item.rstrip("*†").replace("∅", "").rpartition("+")
        found.append(Cell(stem or "lemma", (suffix,) if suffix else (), features | style))
    return tuple(found)


def then(bases: Iterable[Cell], following: Iterable[Cell]) -> Iterator[Cell]:
    """Each base with each of `following` after it, as a further morpheme."""
    following = list(following)
    for base in bases:
        for cell in following:
            yield Cell(base.stem, base.suffixes + cell.suffixes, base.features | cell.features)


def fused(bases: Iterable[Cell], following: Iterable[Cell]) -> Iterator[Cell]:
    """Like `then`, but the parts make one morpheme, as tense and person do."""
    for cell in then(bases, following):
        yield Cell(cell.stem, (cell.ending,) if cell.suffixes else (), cell.features)


def without_clitic(closed: Iterable[Cell]) -> Iterator[Cell]:
    return (cell._replace(takes_clitic=False) for cell in closed)
