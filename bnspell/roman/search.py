"""A beam search for the Bengali words that some Latin letters may stand for.

It reads the letters from left to right, and keeps the cheapest few beginnings of words at each
place. A beginning costs what its steps cost, plus the rarity of the commonest word that it can
still become. So the work is bounded by the length of the word.
"""

from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from bnspell.roman.rules import After, Rules, Step
from bnspell.roman.vocabulary import Vocabulary, rarity_of_letters

_BEAM = 14
_UNLISTED_BEAM = 6
# Beginnings that are this much dearer than the best at their place are dropped.
_WIDTH = 420


class Beginning(NamedTuple):
    estimate: float
    bengali: str
    after: After
    cost: float  # without the rarity
    rarity: float
    names: tuple[str, ...]


Beam = dict[tuple[str, After], Beginning]
EMPTY = Beginning(0, "", After.NOTHING, 0, 0, ())


class Search:
    """For one word and one table of rules. Nothing that costs more than `most` is followed."""

    def __init__(self, word: str, rules: Rules) -> None:
        self._word = word
        self._rules = rules
        self._rows = [rules.rows_at(word, place) for place in range(len(word) + 1)]

    def listed(self, vocabulary: Vocabulary, weight: float, most: float) -> list[list[Beginning]]:
        """For each place, the beginnings of listed words that the letters before it spell."""
        beams = self._beams([(0, EMPTY)])
        limits = [most] * len(beams)
        least_rarity = vocabulary.least_rarity

        def extend(place: int, beginning: Beginning, steps: Sequence[Step]) -> None:
            estimate, so_far, _, cost, _, names = beginning
            for step_cost, length, letters, then, step_names in steps:
                goal = place + length
                if estimate + step_cost > limits[goal]:
                    continue
                bengali = so_far + letters
                if (rarity := least_rarity(bengali)) is None:
                    continue
                total = cost + step_cost + weight * rarity
                rival = beams[goal].get((bengali, then))
                if total <= limits[goal] and (rival is None or total < rival.estimate):
                    limits[goal] = min(limits[goal], total + _WIDTH)
                    beams[goal][bengali, then] = Beginning(
                        total, bengali, then, cost + step_cost, rarity, names + step_names
                    )

        kept = []
        for place, rows in enumerate(self._rows):
            if untyped := self._rules.untyped_at(self._word, place):
                for beginning in _best(beams[place], _BEAM, limits[place]):
                    extend(place, beginning, self._rules.steps(untyped, beginning.after))
            kept.append(_best(beams[place], _BEAM if rows else 2 * _BEAM, limits[place]))
            steps = [self._rules.steps(rows, after) for after in After] if kept[-1] else []
            for beginning in kept[-1]:
                extend(place, beginning, steps[beginning.after])
        return kept

    def unlisted(
        self,
        vocabulary: Vocabulary,
        starts: Iterable[tuple[int, Beginning]],
        weight: float,
        most: float,
    ) -> list[Beginning]:
        """Any spellings of the whole word that go on from `starts`, judged by their letters."""
        beams = self._beams(starts)
        limits = [most] * len(beams)
        for place, rows in enumerate(self._rows[:-1]):
            for beginning in _best(beams[place], _UNLISTED_BEAM, limits[place]):
                steps = self._rules.steps(rows, beginning.after)
                for goal, longer in _spelled_on(place, beginning, steps, weight, limits):
                    if not vocabulary.allows(longer.bengali, len(beginning.bengali)):
                        continue
                    rival = beams[goal].get((longer.bengali, longer.after))
                    if rival is None or longer.estimate < rival.estimate:
                        limits[goal] = min(limits[goal], longer.estimate + _WIDTH / 2)
                        beams[goal][longer.bengali, longer.after] = longer
        return _best(beams[-1], _UNLISTED_BEAM, most)

    def _beams(self, starts: Iterable[tuple[int, Beginning]]) -> list[Beam]:
        beams: list[Beam] = [{} for _ in self._rows]
        for place, start in starts:
            beams[place][start.bengali, start.after] = start
        return beams


def _spelled_on(
    place: int, beginning: Beginning, steps: Sequence[Step], weight: float, limits: Sequence[float]
) -> Iterator[tuple[int, Beginning]]:
    estimate, so_far, _, cost, rarity, names = beginning
    last_two = f"^{so_far}"[-2:]
    for step_cost, length, letters, then, step_names in steps:
        goal = place + length
        if estimate + step_cost > limits[goal]:
            continue
        more = rarity_of_letters(last_two, letters + "$" * (goal == len(limits) - 1))
        if (total := estimate + step_cost + weight * more) <= limits[goal]:
            paid, path = cost + step_cost, names + step_names
            yield goal, Beginning(total, so_far + letters, then, paid, rarity + more, path)


def _best(beam: Beam, count: int, most: float) -> list[Beginning]:
    return [beginning for beginning in sorted(beam.values())[:count] if beginning.estimate <= most]
