"""How unlikely it is that one spelling was typed for another: an edit distance with costs.

The two words are read side by side for as long as they agree. Where they differ, each slip that
could explain the difference is tried, and the reading goes on after it. The cheapest series of
slips that reaches the end of both words gives the cost.

Three things keep this to a few steps, where a table of all places would take hundreds. The series
nearest to the end is followed up first, so a whole explanation is soon found. A series is dropped
once it costs as much as that one. And a slip must bring the rest of the words closer, by plain edit
distance, unless it is cheap. The last makes the search inexact, though seldom.
"""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from functools import cache, lru_cache
from heapq import heappop, heappush
from typing import NamedTuple

from rapidfuzz.distance import OSA, Postfix, Prefix

from bnspell.spelling import slips as kinds
from bnspell.spelling.slips import Slip, slips
from bnspell.text import NUKTA

NEVER = float("inf")
# On top of the slip itself: writers seldom get the first letter wrong.
_AT_THE_START = 20
# A slip that costs less than this is followed up even if it brings the words no closer.
_CHEAP = 180
# What each edit that is still to be explained is taken to cost at the least.
_LEAST_EDIT = 30
_CACHED_LETTER_PAIRS = 20_000
# The edges of a word. The typed word has an end mark of its own, so that reading stops there.
_START, _END, _TYPED_END = "\x02", "\x03", "\x04"
_EDGES = str.maketrans("^$", _START + _END)
_distance = OSA.distance

# A series of slips: the plain edits still left, its cost, the place in each word, and its slips.
_Series = tuple[int, int, int, int, tuple[int, ...]]


class Confusion(NamedTuple):
    typed: str
    meant: str
    cost: int


@cache
def confusions() -> tuple[Confusion, ...]:
    """The slips of writers that hold anywhere in a word, for checkers that take plain pairs."""
    return tuple(
        Confusion(typed, meant, slip.cost)
        for slip in slips()
        if slip.is_spelled_out and not slip.is_scanned
        for typed, meant in slip.pairs()
        if not {"^", "$"} & set(typed + meant)
    )


# A slip cut down to the letters that differ: its cost, what is typed, what is meant, the letters
# that must stand before, what is meant with the letters that must follow, and the slip's place.
_Step = tuple[int, str, str, str, str, int]


class ErrorModel:
    def __init__(self, known: Sequence[Slip]) -> None:
        self.slips = known
        self._named = {slip.typed: place for place, slip in enumerate(known) if not slip.meant}
        self._by_first_letters: dict[tuple[str, str], list[_Step]] = defaultdict(list)
        for place, slip in enumerate(known):
            for typed, meant in slip.pairs():
                for step in _steps_of(typed, meant, slip.cost, place):
                    self._by_first_letters[step[1][:1], step[2][:1]].append(step)
        for letters, steps in self._by_first_letters.items():
            self._by_first_letters[letters] = _useful(steps)
        self._steps_of_pair = lru_cache(_CACHED_LETTER_PAIRS)(self._find_steps)
        self._steps_at = lru_cache(_CACHED_LETTER_PAIRS)(self._narrow_steps)

    def cost(self, typed: str, meant: str, limit: float = NEVER) -> float:
        """In centibels; `NEVER` if it would be `limit` or more."""
        return self.explain(typed, meant, limit)[0]

    def explain(
        self, typed: str, meant: str, limit: float = NEVER
    ) -> tuple[float, tuple[int, ...]]:
        """The cost, and the place in `slips` of each slip that makes it up."""
        if typed == meant:
            return 0, ()
        typed = f"{_START}{_as_single_letters(typed)}{_TYPED_END}"
        meant = f"{_START}{_as_single_letters(meant)}{_END}"
        same = Prefix.similarity(typed, meant)
        best: tuple[float, tuple[int, ...]] = (NEVER, ())
        # The end marks differ, so words that agree to the end are still one edit apart.
        edits = _distance(typed, meant)
        queue: list[_Series] = [(edits, 0 if same > 1 else _AT_THE_START, same, same, ())]
        steps_at, cheapest = self._steps_at, {(same, same): NEVER}
        while queue:
            edits, so_far, i, j, path = heappop(queue)
            for cost, wrong, right, before, ahead, slip in steps_at(typed[i] + meant[j : j + 2]):
                total = so_far + cost
                if total >= limit:
                    break
                if not (meant.startswith(ahead, j) and typed.startswith(wrong, i)):
                    continue
                if before and not (meant.endswith(before, 0, j) or typed.endswith(before, 0, i)):
                    continue
                next_i, next_j = i + len(wrong), j + len(right)
                left = _distance(typed[next_i:], meant[next_j:])
                if left == 1:
                    best, limit = (total, (*path, slip)), total
                elif left < edits + (cost < _CHEAP) and total + _LEAST_EDIT * (left - 1) < limit:
                    while typed[next_i] == meant[next_j]:
                        next_i += 1
                        next_j += 1
                    if total < cheapest.get((next_i, next_j), NEVER):
                        cheapest[next_i, next_j] = total
                        heappush(queue, (left, total, next_i, next_j, (*path, slip)))
        return best

    def _narrow_steps(self, letters: str) -> list[_Step]:
        """For a typed letter and the next two meant: most steps that cannot fit are left out."""
        ahead = letters[1:]
        return [step for step in self._steps_of_pair(letters[:2]) if ahead.startswith(step[4][:2])]

    def _find_steps(self, letters: str) -> list[_Step]:
        """The steps to try where these two letters differ, cheapest first."""
        typed, meant = letters[0], letters[1]
        known = self._by_first_letters.get
        steps = [*known((typed, meant), ()), *known((typed, ""), ()), *known(("", meant), ())]
        # No slip uses up the end of a word.
        general = []
        if typed != _TYPED_END:
            general.append(
                (kinds.EXTRA_LAST_LETTER if meant == _END else kinds.EXTRA_LETTER, typed, "")
            )
        if meant != _END:
            general.append(
                (
                    kinds.MISSING_LAST_LETTER if typed == _TYPED_END else kinds.MISSING_LETTER,
                    "",
                    meant,
                )
            )
        if len(general) > 1:
            general += [
                (kinds.WRONG_LETTER, typed, meant),
                (kinds.SWAPPED_LETTERS, letters, meant + typed),
            ]
        for name, wrong, right in general:
            if (place := self._named.get(name)) is not None:
                steps.append((self.slips[place].cost, wrong, right, "", right, place))
        return sorted(steps)


@cache
def default_model() -> ErrorModel:
    return ErrorModel(slips())


def _steps_of(typed: str, meant: str, cost: int, slip: int) -> Iterator[_Step]:
    typed, meant = (_as_single_letters(side).translate(_EDGES) for side in (typed, meant))
    start = Prefix.similarity(typed, meant)
    before, typed, meant = meant[:start], typed[start:], meant[start:]
    shared = Postfix.similarity(typed, meant)
    wrong, right = typed[: len(typed) - shared], meant[: len(meant) - shared]
    yield cost, wrong, right, before, meant, slip
    # If the letters that are lost or added begin like those after them, the words agree for one
    # letter longer. Then the same slip is met one place later: ্র lost before ্ looks like র্ lost.
    if not shared and not (wrong and right) and len(run := wrong + right) > 1:
        wrong, right = wrong[1:] + wrong[:1], right[1:] + right[:1]
        yield cost, wrong, right, before + run[0], right, slip


def _useful(steps: list[_Step]) -> list[_Step]:
    """After a step that needs no setting, a dearer one with the same letters is of no use."""
    useful, unconditional = [], set()
    for step in sorted(steps):
        _, wrong, right, before, ahead, _ = step
        if (wrong, right) not in unconditional:
            useful.append(step)
            if not before and ahead == right:
                unconditional.add((wrong, right))
    return useful


def _as_single_letters(text: str) -> str:
    """ড়, ঢ় and য় are one key each, so they count as one letter."""
    if NUKTA not in text:
        return text
    return (
        text.replace("য" + NUKTA, "\u09df")
        .replace("ড" + NUKTA, "\u09dc")
        .replace("ঢ" + NUKTA, "\u09dd")
    )
