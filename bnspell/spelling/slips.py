"""Reading the kinds of slip and their costs from confusions.tsv, and keys from keyboards.tsv."""

from collections.abc import Iterable, Iterator
from functools import cache
from importlib.resources import files
from itertools import pairwise
from typing import NamedTuple

from bnspell.text import CONSONANTS, HASANTA, VOWEL_LETTERS

# The kinds that fit any letter, so that no list of pairs spells them out.
WRONG_LETTER = "any wrong letter"
MISSING_LETTER = "any missing letter"
MISSING_LAST_LETTER = "any last letter missing"
EXTRA_LETTER = "any extra letter"
EXTRA_LAST_LETTER = "any letter after the last"
SWAPPED_LETTERS = "any two letters swapped"

_DOUBLED = "a doubled consonant"
_FOR_A_PHALA = "a doubled consonant for a phala"
_STRUCK_TWICE = "a key struck twice"
_NEIGHBOUR = "the next key on "
_SHIFT = "the shift key on "
_ANY_CONSONANT = "C"
_NOTHING = "∅"
_SCANNED = "Scanned text"


class Slip(NamedTuple):
    """One row of confusions.tsv. A row that has a name has it as `typed`, and no `meant`."""

    section: str
    typed: str
    meant: str
    cost: int

    @property
    def is_scanned(self) -> bool:
        return self.section.startswith(_SCANNED)

    @property
    def is_spelled_out(self) -> bool:
        return bool(self.meant) and _ANY_CONSONANT not in self.typed + self.meant

    def pairs(self) -> list[tuple[str, str]]:
        """Each string that may be typed, with each that it may stand for."""
        if self.meant:
            meants = _strings(self.meant)
            return [(a, b) for a in _strings(self.typed) for b in meants if a != b]
        return list(_pairs_named(self.typed))


@cache
def slips() -> tuple[Slip, ...]:
    found, section = [], ""
    for line in _lines("confusions.tsv"):
        if line.startswith("## "):
            section = line.removeprefix("## ")
        elif line and not line.startswith("#"):
            typed, meant, cost = line.split("\t")
            found.append(Slip(section, typed, meant, int(cost)))
    return tuple(found)


def _lines(name: str) -> list[str]:
    return files("bnspell.spelling").joinpath(name).read_text("utf-8").splitlines()


def _strings(column: str) -> list[str]:
    return [
        string.replace(_ANY_CONSONANT, letter).strip(_NOTHING)
        for string in column.split()
        for letter in (CONSONANTS if _ANY_CONSONANT in string else _ANY_CONSONANT)
    ]


def _pairs_named(name: str) -> Iterable[tuple[str, str]]:
    if name == _FOR_A_PHALA:
        return ((a, b) for a, b in _doublings() if HASANTA in b and a != b)
    if name == _DOUBLED:
        return _both_ways(_doublings())
    if name == _STRUCK_TWICE:
        return ((letter * 2, letter) for letter in CONSONANTS + VOWEL_LETTERS)
    if name.startswith(_NEIGHBOUR):
        return _both_ways(_neighbours(name.removeprefix(_NEIGHBOUR)))
    if name.startswith(_SHIFT):
        return _both_ways(_shifted(name.removeprefix(_SHIFT)))
    return ()


def _both_ways(pairs: Iterator[tuple[str, str]]) -> list[tuple[str, str]]:
    return sorted({pair for a, b in pairs if a != b for pair in ((a, b), (b, a))})


def _doublings() -> Iterator[tuple[str, str]]:
    """A phala doubles its consonant in speech, so ব্ব, ব্য and ব stand for one another."""
    for letter in CONSONANTS:
        for other in (letter, letter + letter, f"{letter}{HASANTA}য", f"{letter}{HASANTA}ব"):
            yield letter + HASANTA + letter, other


def _rows_of(keyboard: str) -> Iterator[list[list[str]]]:
    """A row is a list of keys, and a key is what it gives alone and with shift."""
    for line in _lines("keyboards.tsv"):
        name, _, keys = line.partition("\t")
        if name == keyboard:
            yield [key.split("/") for key in keys.split()]


def _neighbours(keyboard: str) -> Iterator[tuple[str, str]]:
    for row in _rows_of(keyboard):
        for left, right in pairwise(row):
            yield from zip(left, right, strict=False)


def _shifted(keyboard: str) -> Iterator[tuple[str, str]]:
    return (pair for row in _rows_of(keyboard) for key in row for pair in pairwise(key))
