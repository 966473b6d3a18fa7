"""How unlikely it is that one spelling was typed for another: an edit distance with costs.

The two words are read side by side for as long as they agree. Where they differ, each slip that
could explain the difference is tried, and the reading goes on after it. The cheapest series of
slips that reaches the end of both words gives the cost. Series are followed up cheapest first, and
dropped once they pass a limit, so a pair of words takes a few steps and not a whole table of them.
"""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from functools import cache, lru_cache
from heapq import heappop, heappush
from typing import NamedTuple

from rapidfuzz.distance import Postfix, Prefix

from bnspell.spelling import slips as kinds
from bnspell.spelling.slips import Slip, slips
from bnspell.text.script import NUKTA

NEVER = float("inf")
# On top of the slip itself: writers seldom get the first letter wrong.
_AT_THE_START = 20
_CACHED_LETTER_PAIRS = 8_000
# The edges of a word. The typed word has an end mark of its own, so that reading stops there.
_START, _END, _TYPED_END = "\x02", "\x03", "\x04"
_EDGES = str.maketrans("^$", _START + _END)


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


class _Step(NamedTuple):
    """A slip cut down to the letters that differ. The rest of it is its setting."""

    cost: int
    typed: str
    meant: str
    before: str
    meant_and_after: str
    slip: int


class ErrorModel:
    def __init__(self, known: Sequence[Slip]) -> None:
        self.slips = known
        self._named = {slip.typed: place for place, slip in enumerate(known) if not slip.meant}
        self._by_first_letters: dict[tuple[str, str], list[_Step]] = defaultdict(list)
        for place, slip in enumerate(known):
            for typed, meant in slip.pairs():
                for step in _steps_of(typed, meant, slip.cost, place):
                    self._by_first_letters[step.typed[:1], step.meant[:1]].append(step)
        self._steps_at = lru_cache(_CACHED_LETTER_PAIRS)(self._find_steps)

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
        last_typed, last_meant = len(typed) - 1, len(meant) - 1
        same = Prefix.similarity(typed, meant)
        best: tuple[float, tuple[int, ...]] = (NEVER, ())
        queue: list[tuple[int, int, int, tuple[int, ...]]] = [
            (0 if same > 1 else _AT_THE_START, same, same, ())
        ]
        steps_at, done = self._steps_at, set()
        while queue:
            so_far, i, j, path = heappop(queue)
            if so_far >= limit:
                break
            if (i, j) in done:
                continue
            done.add((i, j))
            for cost, wrong, right, before, ahead, slip in steps_at(typed[i] + meant[j]):
                total = so_far + cost
                if total >= limit:
                    break
                if not (meant.startswith(ahead, j) and typed.startswith(wrong, i)):
                    continue
                if before and not (meant.endswith(before, 0, j) or typed.endswith(before, 0, i)):
                    continue
                next_i, next_j = i + len(wrong), j + len(right)
                while typed[next_i] == meant[next_j]:
                    next_i += 1
                    next_j += 1
                if next_i == last_typed and next_j == last_meant:
                    best, limit = (total, (*path, slip)), total
                else:
                    heappush(queue, (total, next_i, next_j, (*path, slip)))
        return best

    def _find_steps(self, letters: str) -> list[_Step]:
        """The steps to try where these two letters differ, cheapest first."""
        typed, meant = letters[0], letters[1]
        steps = list(self._general_steps(typed, meant))
        for firsts in ((typed, meant), (typed, ""), ("", meant)):
            steps += self._by_first_letters.get(firsts, ())
        # After a step that needs no setting, a dearer one with the same letters is of no use.
        useful, unconditional = [], set()
        for step in sorted(steps):
            if (step.typed, step.meant) not in unconditional:
                useful.append(step)
                if not step.before and step.meant_and_after == step.meant:
                    unconditional.add((step.typed, step.meant))
        return useful

    def _general_steps(self, typed: str, meant: str) -> Iterator[_Step]:
        for name, wrong, right, after in (
            (kinds.WRONG_LETTER, typed, meant, ""),
            (kinds.MISSING_LETTER, "", meant, ""),
            (kinds.MISSING_LAST_LETTER, "", meant, _END),
            (kinds.EXTRA_LETTER, typed, "", ""),
            (kinds.EXTRA_LAST_LETTER, typed, "", _END),
            (kinds.SWAPPED_LETTERS, typed + meant, meant + typed, ""),
        ):
            if name in self._named and not {_END, _TYPED_END} & set(wrong + right):
                place = self._named[name]
                yield _Step(self.slips[place].cost, wrong, right, "", right + after, place)


@cache
def default_model() -> ErrorModel:
    return ErrorModel(slips())


def _steps_of(typed: str, meant: str, cost: int, slip: int) -> Iterator[_Step]:
    typed, meant = (_as_single_letters(side).translate(_EDGES) for side in (typed, meant))
    start = Prefix.similarity(typed, meant)
    before, typed, meant = meant[:start], typed[start:], meant[start:]
    shared = Postfix.similarity(typed, meant)
    wrong, right = typed[: len(typed) - shared], meant[: len(meant) - shared]
    yield _Step(cost, wrong, right, before, meant, slip)
    # If the letters that are lost or added begin like those after them, the words agree for one
    # letter longer. Then the same slip is met one place later: ্র lost before ্ looks like র্ lost.
    if not shared and not (wrong and right) and len(run := wrong + right) > 1:
        wrong, right = wrong[1:] + wrong[:1], right[1:] + right[:1]
        yield _Step(cost, wrong, right, before + run[0], right, slip)


def _as_single_letters(text: str) -> str:
    """ড়, ঢ় and য় are one key each, so they count as one letter."""
    if NUKTA not in text:
        return text
    return (
        text.replace("য" + NUKTA, "\u09df")
        .replace("ড" + NUKTA, "\u09dc")
        .replace("ঢ" + NUKTA, "\u09dd")
    )
