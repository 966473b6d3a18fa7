"""The spell checker that users call."""

from collections.abc import Callable
from functools import cached_property, lru_cache
from typing import TYPE_CHECKING

from bnspell.lexicon import LONGEST_WORD, WithWords
from bnspell.morphology import ranked_readings
from bnspell.spelling.finding import Finding
from bnspell.spelling.scanner import Scanner
from bnspell.text import fold

if TYPE_CHECKING:
    from bnspell.spelling.suggester import Suggester

_CACHED_WORDS = 50_000


class SpellChecker(WithWords):
    """Checks spelling. `words` adds your own: `SpellChecker({"টুইটারু": "বন্ধু"})`."""

    def check(self, word: str) -> bool:
        """Whether `word` is correctly spelled Bengali. A guess never makes it so.

        Words with single spaces between them are right if each is, as a suggestion can be two.
        """
        return self._cached_check(word) if len(word) <= LONGEST_WORD else self._check(word)

    def suggest(self, word: str, limit: int = 5) -> list[str]:
        """Up to `limit` (at most 15) correct spellings, best first. A right word leads its list."""
        if limit < 0:
            raise ValueError("limit must not be negative")
        return list(self._suggester.suggest(fold(word))[:limit]) if limit else []

    def suggest_lemmas(self, word: str, limit: int = 5) -> list[str]:
        """The lemmas that a possibly misspelled word may stand for, best first."""
        lemmas = (
            reading.lemma
            for suggestion in self.suggest(word, limit)
            for reading in ranked_readings(
                fold(suggestion.split(" ")[0]), self._lexicon, guess=False
            )[:1]
        )
        return list(dict.fromkeys(lemmas))

    def check_text(self, text: str, limit: int = 5) -> list[Finding]:
        """The misspelled words of `text`, in order, with up to `limit` suggestions each.

        Other scripts, numbers, URLs, addresses and abbreviations are left alone.
        """
        return [
            Finding(start, end, text[start:end], self.suggest(text[start:end], limit))
            for start, end, _ in self._scanner.faults(text)
        ]

    def _check(self, word: str) -> bool:
        lexicon = self._lexicon
        return lexicon.lists(word) or all(map(lexicon.accepts, fold(word).split(" ")))

    @cached_property
    def _cached_check(self) -> Callable[[str], bool]:
        return lru_cache(_CACHED_WORDS)(self._check)

    @cached_property
    def _scanner(self) -> Scanner:
        return Scanner(self._lexicon)

    @cached_property
    def _suggester(self) -> "Suggester":
        from bnspell.spelling.suggester import Suggester  # noqa: PLC0415 - checking needs none of it

        return Suggester(self._lexicon)
