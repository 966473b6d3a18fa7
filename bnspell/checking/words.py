"""What is known of a written word before its sentence is looked at."""

from collections import defaultdict
from collections.abc import Callable, Mapping
from functools import cached_property, lru_cache
from typing import Any, TypeVar

from bnspell.lexicon import LONGEST_WORD, UNSEEN_ENTRY, Entry, Lexicon, Reading, centibels
from bnspell.text import fold

_CACHED_WORDS = 40_000
# A reading this many centibels behind the likeliest is too rare to reckon with.
_PLAUSIBLE = 200
# No form that the frequency list lacks can be much commoner than the rarest that it has.
_UNLISTED = centibels(UNSEEN_ENTRY) + 50

Fact = TypeVar("Fact")


class Word:
    """One spelling. Texts repeat their words, so all that is worked out about one is kept."""

    def __init__(self, form: str, lexicon: Lexicon) -> None:
        self.form = form
        self.lexicon = lexicon
        self._facts: dict[Callable[[Word], Any], Any] = {}

    def fact(self, work_out: Callable[["Word"], Fact]) -> Fact:
        """`work_out(self)`, remembered."""
        try:
            known: Fact = self._facts[work_out]
        except KeyError:
            known = self._facts[work_out] = work_out(self)
        return known

    @cached_property
    def is_right(self) -> bool:
        return self.lexicon.accepts(self.form)

    @cached_property
    def readings(self) -> list[Reading]:
        """Likeliest first. A misspelling has none."""
        if not self.is_right:
            return []
        found = self.lexicon.readings(self.form)
        return self.lexicon.ranked([reading for reading in found if reading.entry.is_accepted])

    @cached_property
    def entries(self) -> list[Entry] | None:
        """What it is a form of, found far quicker than its readings. None if only they can tell."""
        found = self.lexicon.plain_entries(self.form) if self.is_right else ()
        return None if found is None else [entry for entry in found if entry.is_accepted]

    @cached_property
    def lemmas(self) -> frozenset[str]:
        sources = self.readings if self.entries is None else self.entries
        return frozenset(_plain(source.lemma) for source in sources)

    def may_be(self, *parts_of_speech: str) -> bool:
        sources = self.readings if self.entries is None else self.entries
        return any(source.pos in parts_of_speech for source in sources)

    @cached_property
    def likely(self) -> list[tuple[Reading, float]]:
        """The readings worth reckoning with, each with its share of the word's uses."""
        if len(self.readings) <= 1:
            return [(reading, 1.0) for reading in self.readings]
        scores = [self.lexicon.frequency_of(reading) for reading in self.readings]
        odds = [10 ** ((s - scores[0]) / 100) for s in scores if s >= scores[0] - _PLAUSIBLE]
        return [(r, each / sum(odds)) for r, each in zip(self.readings, odds, strict=False)]

    @cached_property
    def frequency(self) -> int:
        """In centibels."""
        listed = self.lexicon.listed_frequency(self.form)
        if listed is not None or not self.readings:
            return listed or _UNLISTED
        return min(self.lexicon.frequency_of(self.readings[0]), _UNLISTED)

    def shares(self, key: Callable[[Reading], str]) -> Mapping[str, float]:
        """How the word's uses divide among the values of `key`."""
        found: dict[str, float] = defaultdict(float)
        for reading, share in self.likely:
            found[key(reading)] += share
        return found

    def is_mostly(self, *parts_of_speech: str) -> bool:
        return self.may_be(*parts_of_speech) and self.readings[0].pos in parts_of_speech


class Vocabulary:
    """The `Word` for any spelling."""

    def __init__(self, lexicon: Lexicon) -> None:
        self.lexicon = lexicon
        self._cached = lru_cache(_CACHED_WORDS)(self._new)

    def __getitem__(self, text: str) -> Word:
        return self._cached(text) if len(text) <= LONGEST_WORD else self._new(text)

    def _new(self, text: str) -> Word:
        return Word(text if self.lexicon.lists(text) else fold(text), self.lexicon)


def _plain(lemma: str) -> str:
    """The lexicon is normalised, so only a lemma with a joiner needs folding."""
    return lemma if lemma.isprintable() else fold(lemma)
