"""How unlikely it is that one spelling was typed for another: an edit distance with weights.

The weights of particular slips are in confusions.tsv.
"""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cache
from importlib.resources import files
from typing import NamedTuple

from rapidfuzz.distance import Prefix

from bnspell.text.script import CONSONANTS, HASANTA

_NEVER = float("inf")
_LONGEST_SIDE = 5
# Letters kept on each side of a difference, for the rules that span more than the difference.
_CONTEXT = 2


class Confusion(NamedTuple):
    typed: str
    meant: str
    cost: int


@dataclass(frozen=True)
class Costs:
    """Centibels, for the slips that confusions.tsv does not name."""

    wrong_letter: int = 340
    missing_letter: int = 280
    extra_letter: int = 310
    swapped_letters: int = 220
    doubled_consonant: int = 120
    # On top of the slip itself: writers seldom get the first letter wrong.
    at_the_start: int = 30


@cache
def confusions() -> tuple[Confusion, ...]:
    text = files("bnspell.spelling").joinpath("confusions.tsv").read_text("utf-8")
    return tuple(parse_confusions(text.splitlines()))


def parse_confusions(lines: Iterable[str]) -> Iterator[Confusion]:
    for line in lines:
        if line and not line.startswith("#"):
            all_typed, all_meant, cost = line.split("\t")
            for typed in all_typed.split():
                for meant in all_meant.split():
                    if typed != meant:
                        yield Confusion(typed.strip("∅"), meant.strip("∅"), int(cost))


class ErrorModel:
    def __init__(self, known: Iterable[Confusion], costs: Costs) -> None:
        self._costs = costs
        # typed string -> first letter of what was meant -> that string -> cost
        self._rules: dict[str, dict[str, dict[str, int]]] = defaultdict(lambda: defaultdict(dict))
        for typed, meant, cost in (*known, *_doublings(costs.doubled_consonant)):
            by_meant = self._rules[typed][meant[:1]]
            by_meant[meant] = min(cost, by_meant.get(meant, cost))

    def scorer(self, typed: str) -> "Scorer":
        """What can be worked out once for all the candidates of one misspelling."""
        rules_at = []
        for start in range(len(typed) + 1):
            here: dict[str, list[tuple[int, str, int]]] = {}
            for length in range(min(_LONGEST_SIDE, len(typed) - start) + 1):
                for first, by_meant in self._rules.get(typed[start : start + length], {}).items():
                    here.setdefault(first, []).extend((length, *rule) for rule in by_meant.items())
            rules_at.append(here)
        return Scorer(typed, rules_at, self._costs)


class Scorer(NamedTuple):
    typed: str
    rules_at: list[dict[str, list[tuple[int, str, int]]]]
    costs: Costs

    def cost(self, meant: str, limit: float) -> float:
        """The cheapest way to type `self.typed` for `meant`; infinite if that is above `limit`."""
        typed, costs = self.typed, self.costs
        same = Prefix.similarity(typed, meant)
        start = max(same - _CONTEXT, 0)
        # Most paths soon pass the limit, so only the live cells of each row are kept.
        rows: list[dict[int, float]] = [{} for _ in range(len(typed) + 1)]
        rows[start][start] = 0 if same else costs.at_the_start
        for i in range(start, len(typed) + 1):
            row = rows[i]
            j = min(row, default=len(meant) + 1)
            while j <= len(meant):
                if (so_far := row.get(j)) is not None:
                    for typed_step, meant_step, step_cost in self._steps(i, meant, j):
                        total = so_far + step_cost
                        target = rows[i + typed_step]
                        if total <= limit and total < target.get(j + meant_step, _NEVER):
                            target[j + meant_step] = total
                j += 1
        return rows[-1].get(len(meant), _NEVER)

    def _steps(self, i: int, meant: str, j: int) -> list[tuple[int, int, int]]:
        """Each way on from `typed[:i]` and `meant[:j]`: letters used of each, and the cost."""
        typed, costs, rules = self.typed, self.costs, self.rules_at[i]
        mine, theirs = typed[i : i + 1], meant[j : j + 1]
        steps = [(length, 0, cost) for length, _, cost in rules.get("", ())]
        if mine:
            steps.append((1, 0, costs.extra_letter))
        if theirs:
            steps.append((0, 1, costs.missing_letter))
            for length, wanted, cost in rules.get(theirs, ()):
                if meant.startswith(wanted, j):
                    steps.append((length, len(wanted), cost))
            if mine == theirs:
                steps.append((1, 1, 0))
            elif mine:
                steps.append((1, 1, costs.wrong_letter))
                if typed[i + 1 : i + 2] == theirs and meant[j + 1 : j + 2] == mine:
                    steps.append((2, 2, costs.swapped_letters))
        return steps


def _doublings(cost: int) -> Iterator[Confusion]:
    """A phala doubles its consonant in speech, so ব্ব, ব্য and ব stand for one another."""
    for letter in CONSONANTS:
        doubled = letter + HASANTA + letter
        for other in (letter, letter + letter, f"{letter}{HASANTA}য", f"{letter}{HASANTA}ব"):
            if other != doubled:
                yield Confusion(doubled, other, cost)
                yield Confusion(other, doubled, cost)
        yield Confusion(letter + letter, letter, cost)
