"""How unlikely it is that one spelling was typed for another: an edit distance with weights.

The weights of particular slips are in confusions.tsv.
"""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cache
from heapq import heappop, heappush
from importlib.resources import files
from typing import NamedTuple

from rapidfuzz.distance import Prefix

from bnspell.text.script import CONSONANTS, HASANTA

_NEVER = float("inf")
_LONGEST_SIDE = 5
# Letters kept before the first difference, for the rules that span more than the difference.
_CONTEXT = 2


class Confusion(NamedTuple):
    typed: str
    meant: str
    cost: int


@dataclass(frozen=True)
class Costs:
    """Centibels, for the slips that confusions.tsv does not name."""

    wrong_letter: int = 305
    missing_letter: int = 190
    extra_letter: int = 315
    swapped_letters: int = 220
    doubled_consonant: int = 170
    # On top of the slip itself: writers seldom get the first letter wrong.
    at_the_start: int = 20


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


# Letters of the typed word used, what they stand for, and the cost.
_Step = tuple[int, str, int]


class ErrorModel:
    def __init__(self, known: Iterable[Confusion], costs: Costs) -> None:
        self._costs = costs
        cheapest: dict[tuple[str, str], int] = {}
        for typed, meant, cost in (*known, *_doublings(costs.doubled_consonant)):
            cheapest[typed, meant] = min(cost, cheapest.get((typed, meant), cost))
        self._meant_by: dict[str, list[_Step]] = defaultdict(list)
        for (typed, meant), cost in cheapest.items():
            self._meant_by[typed].append((len(typed), meant, cost))
        # Called only with the typed side of a rule, so this cache is bounded.
        self._steps_from = cache(self._find_steps)

    def scorer(self, typed: str) -> "Scorer":
        """What can be worked out once for all the candidates of one misspelling."""
        steps = []
        for start in range(len(typed) + 1):
            ahead = typed[start : start + _LONGEST_SIDE]
            while ahead and ahead not in self._meant_by:
                ahead = ahead[:-1]
            steps.append(self._steps_from(ahead))
        return Scorer(typed, steps, self._costs)

    def _find_steps(self, ahead: str) -> dict[str, list[_Step]]:
        """The rules for `ahead` and its beginnings, by the first letter of what is meant.

        Rules that mean nothing fit before any letter, so every list has them.
        """
        steps = [s for end in range(len(ahead) + 1) for s in self._meant_by.get(ahead[:end], ())]
        return {
            first: [step for step in steps if step[1][:1] in (first, "")]
            for first in {"", *(meant[:1] for _, meant, _ in steps)}
        }


class Scorer(NamedTuple):
    typed: str
    steps: list[dict[str, list[_Step]]]
    costs: Costs

    def cost(self, meant: str, limit: float) -> float:
        """The cheapest way to type `self.typed` for `meant`; infinite if that is above `limit`.

        A shortest-path search over pairs of places in the two words. Most paths soon pass the
        limit, so it visits far fewer pairs than a full table would.
        """
        typed, costs = self.typed, self.costs
        same = Prefix.similarity(typed, meant)
        start = max(same - _CONTEXT, 0)
        queue = [(0 if same else costs.at_the_start, start, start)]
        done = set()
        while queue:
            so_far, i, j = heappop(queue)
            if so_far > limit:
                break
            if typed[i:] == meant[j:]:
                return so_far
            if (i, j) in done:
                continue
            done.add((i, j))
            mine, theirs, rules = typed[i : i + 1], meant[j : j + 1], self.steps[i]
            for length, wanted, cost in rules.get(theirs) or rules[""]:
                if meant.startswith(wanted, j):
                    heappush(queue, (so_far + cost, i + length, j + len(wanted)))
            if mine == theirs:
                heappush(queue, (so_far, i + 1, j + 1))
                continue
            if mine:
                heappush(queue, (so_far + costs.extra_letter, i + 1, j))
            if theirs:
                heappush(queue, (so_far + costs.missing_letter, i, j + 1))
            if mine and theirs:
                heappush(queue, (so_far + costs.wrong_letter, i + 1, j + 1))
                if typed[i : i + 2] == meant[j + 1 : j + 2] + theirs:
                    heappush(queue, (so_far + costs.swapped_letters, i + 2, j + 2))
        return _NEVER


def _doublings(cost: int) -> Iterator[Confusion]:
    """A phala doubles its consonant in speech, so ব্ব, ব্য and ব stand for one another."""
    for letter in CONSONANTS:
        doubled = letter + HASANTA + letter
        for other in (letter, letter + letter, f"{letter}{HASANTA}য", f"{letter}{HASANTA}ব"):
            if other != doubled:
                yield Confusion(doubled, other, cost)
                yield Confusion(other, doubled, cost)
        yield Confusion(letter + letter, letter, cost)
