"""The tables of letter correspondences in `data/`, and the ways that they give to read a word.

A row is `before<letters>after`, then each piece of Bengali that the letters may stand for, with
its cost in centibels. `before` and `after` are regular expressions, in which V is a vowel and C a
consonant. Every row that fits applies. A vowel is given as its letter, and becomes a sign after a
consonant; অ is then the inherent vowel. ∅ is nothing.
"""

import re
from collections import defaultdict
from collections.abc import Iterator, Mapping
from enum import IntEnum
from functools import cache
from pathlib import Path
from typing import NamedTuple

from bnspell.text import CONSONANTS, HASANTA, NUKTA, VOWEL_LETTERS, VOWEL_SIGNS

DATA = Path(__file__).parent / "data"
PHONETIC, ENGLISH = "phonetic", "english"

_CLASSES = {"V": "[aeiou]", "C": "[b-df-hj-np-tv-z]", "E": "(?:e|ing)"}
_SIGN_OF = dict(zip(VOWEL_LETTERS, ["", *VOWEL_SIGNS], strict=True))
_GLIDE = "য" + NUKTA


class After(IntEnum):
    """What the Bengali so far ends in."""

    NOTHING = 0
    VOWEL = 1
    CONSONANT = 2
    FIRST_CONSONANT = 3
    CONJUNCT = 4


_NO_VOWEL = {
    After.CONSONANT: "no vowel",
    After.FIRST_CONSONANT: "no vowel in first syllable",
    After.CONJUNCT: "no vowel after conjunct",
}


class Step(NamedTuple):
    """One way to read the next `length` letters."""

    cost: float
    length: int
    bengali: str
    then: After
    names: tuple[str, ...]  # of the costs that make up `cost`


class _Row(NamedTuple):
    name: str
    letters: str
    before: re.Pattern[str] | None
    after: re.Pattern[str] | None
    pieces: tuple[str, ...]


def data_lines(name: str) -> list[str]:
    lines = (DATA / f"{name}.txt").read_text(encoding="utf-8").splitlines()
    return [line for line in lines if line and not line.startswith("#")]


def read_costs() -> dict[str, float]:
    """Every cost by its name. That of a piece is named by its table, its row and itself."""
    weights = (line.rsplit(maxsplit=1) for line in data_lines("weights"))
    costs = {name: float(cost) for name, cost in weights}
    for table in (PHONETIC, ENGLISH):
        for row, *fields in map(str.split, data_lines(table)):
            for piece, cost in zip(fields[::2], fields[1::2], strict=True):
                costs[f"{table} {row} {piece}"] = float(cost)
    return costs


class Rules:
    """One table, with costs."""

    def __init__(self, table: str, costs: Mapping[str, float]) -> None:
        self.table = table
        self._costs = costs
        self._rows: dict[str, list[_Row]] = defaultdict(list)
        for name, *fields in map(str.split, data_lines(table)):
            before, letters, after = re.split("[<>]", name)
            row = _Row(name, letters, _context(before, "$"), _context(after), tuple(fields[::2]))
            self._rows[letters[:1]].append(row)
        # The rows can fit together in only so many ways.
        self.steps = cache(self._steps)

    def rows_at(self, word: str, place: int) -> tuple[_Row, ...]:
        """The rows that fit the letters from `place` on."""
        rows = self._fitting(word[place], word, place) if place < len(word) else ()
        if place and word[place : place + 1] == word[place - 1]:
            return (*rows, _Row("", word[place], None, None, ()))
        return rows

    def untyped_at(self, word: str, place: int) -> tuple[_Row, ...]:
        """The rows for what may be written at `place` without being typed."""
        return self._fitting("", word, place)

    def _fitting(self, initial: str, word: str, place: int) -> tuple[_Row, ...]:
        return tuple(
            row
            for row in self._rows.get(initial, ())
            if word.startswith(row.letters, place)
            and (not row.before or row.before.search(word, 0, place))
            and (not row.after or row.after.match(word, place + len(row.letters)))
        )

    def _steps(self, rows: tuple[_Row, ...], after: After) -> list[Step]:
        """The steps that `rows` allow, cheapest first."""
        cheapest: dict[tuple[int, str, After], Step] = {}
        for step in sorted(step for row in rows for step in self._steps_of_row(row, after)):
            cheapest.setdefault((step.length, step.bengali, step.then), step)
        return list(cheapest.values())

    def _steps_of_row(self, row: _Row, after: After) -> Iterator[Step]:
        if not row.pieces:
            name = f"{self.table} doubled"
            yield Step(self._costs[name], 1, "", after, (name,))
        for piece in row.pieces:
            for bengali, joint in _ways_to_write(piece, after):
                parts = (f"{row.name} {piece}", joint)
                names = tuple(f"{self.table} {part}" for part in parts if part)
                cost = sum(self._costs[name] for name in names)
                yield Step(cost, len(row.letters), bengali, _ending(piece, bengali, after), names)


def _context(pattern: str, anchor: str = "") -> re.Pattern[str] | None:
    expanded = "".join(_CLASSES.get(char, char) for char in pattern)
    return re.compile(f"(?:{expanded}){anchor}") if pattern else None


def _ways_to_write(piece: str, after: After) -> Iterator[tuple[str, str]]:
    """How `piece` may be written in its place, with the name of what that costs."""
    first, is_open = piece[0], after in _NO_VOWEL
    if piece == "∅":
        yield "", ""
    elif first in _SIGN_OF:
        as_sign = _SIGN_OF[first] + piece[1:]
        yield as_sign if is_open else piece, ""
        if is_open and first in "ইউও":
            yield piece, "vowel letter"
        elif after == After.VOWEL and first in "অআএওউই":
            yield _GLIDE + as_sign, "glide"
    elif first == HASANTA:
        if is_open:
            yield piece, ""
    elif is_open:
        yield piece, _NO_VOWEL[after]
        if first in CONSONANTS and NUKTA not in piece[:2]:
            yield HASANTA + piece, "conjunct"
    elif after == After.VOWEL or (first in CONSONANTS and NUKTA not in piece[:2]):
        yield piece, ""


def _ending(piece: str, bengali: str, after: After) -> After:
    if piece == "∅":
        return after
    if piece[-1] not in CONSONANTS + NUKTA:
        return After.VOWEL
    if bengali[-2:-1] == HASANTA:
        return After.CONJUNCT
    return After.FIRST_CONSONANT if after == After.NOTHING and len(piece) == 1 else After.CONSONANT
