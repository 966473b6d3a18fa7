"""What a beginning of a Bengali word can lead to: a listed word, or any string of letters."""

import re
from bisect import bisect_left
from collections.abc import Mapping
from functools import cached_property, lru_cache

from bnspell.bijoy.letter_model import letter_model
from bnspell.lexicon import Lexicon
from bnspell.text import HASANTA, fold

_CACHED_BEGINNINGS = 100_000
_LAST_CHARACTER = "\uffff"
# A user's word counts as one in 100,000.
_USER_WORD = 5.0
# With ^ if it begins the word.
_CONJUNCT = re.compile(rf"\^?.(?:{HASANTA}.)+")
# Rarer words have freak conjuncts.
_RAREST_WITH_CONJUNCT = 6.3


class Vocabulary:
    """Words with their rarity, which is -log10 of their frequency."""

    def __init__(self, rarities: Mapping[str, float]) -> None:
        self._words = sorted(rarities)
        self._rarities = [rarities[word] for word in self._words]
        self.least_rarity = lru_cache(_CACHED_BEGINNINGS)(self._least_rarity)

    @classmethod
    def of(cls, lexicon: Lexicon) -> "Vocabulary":
        # One float for each value, rather than for each word.
        rarity = lru_cache(None)(lambda centibels: -centibels / 100)
        listed = {form: rarity(frequency) for form, frequency in lexicon.listed_forms()}
        return cls({fold(entry.lemma): _USER_WORD for entry in lexicon.user_entries()} | listed)

    def rarity(self, word: str) -> float | None:
        place = bisect_left(self._words, word)
        return self._rarities[place] if self._words[place : place + 1] == [word] else None

    def allows(self, beginning: str, new_from: int) -> bool:
        """Whether common words have the conjuncts of `beginning`, if it has any new one."""
        if HASANTA not in beginning[new_from:]:
            return True
        return self._conjuncts.issuperset(_CONJUNCT.findall(f"^{beginning}"))

    @cached_property
    def _conjuncts(self) -> frozenset[str]:
        rows = zip(self._words, self._rarities, strict=True)
        common = "".join(f"^{word}" for word, rarity in rows if rarity < _RAREST_WITH_CONJUNCT)
        return frozenset(_CONJUNCT.findall(common))

    def _least_rarity(self, beginning: str) -> float | None:
        """That of the commonest word that begins so, if any does."""
        words = self._words
        first = bisect_left(words, beginning)
        if first == len(words) or not words[first].startswith(beginning):
            return None
        return min(self._rarities[first : bisect_left(words, beginning + _LAST_CHARACTER, first)])


@lru_cache(_CACHED_BEGINNINGS)
def rarity_of_letters(last_two: str, letters: str) -> float:
    """-log10 of the probability that `letters` come next. ^ and $ are a word's edges."""
    return letter_model("bengali").cost_after(last_two, letters) / 100
