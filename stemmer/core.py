"""The stemmer that users call."""

from collections.abc import Callable, Iterable
from functools import cached_property, lru_cache, partial
from typing import Any

from bnspell.lexicon.lexicon import LONGEST_WORD
from bnspell.lexicon.user_words import WithWords, Words
from stemmer.folding import exact_form
from stemmer.rules import MODES, Rules

_CACHED_WORDS = 100_000


class Stemmer(WithWords):
    """Turns words into index terms.

    `words` adds your own: `Stemmer({"টুইটারু": "বন্ধু"})`. `mode` is "lemma", "root" (derivation is
    undone too) or "light" (endings come off, and nothing else changes). A `protected` word is its
    own term.
    """

    def __init__(
        self, words: Words = (), *, mode: str = "lemma", protected: Iterable[str] = ()
    ) -> None:
        if mode not in MODES:
            raise ValueError(f"mode must be one of {', '.join(MODES)}, not {mode!r}")
        if isinstance(protected, str):
            raise TypeError("protected must be a collection of words, not one string")
        super().__init__(words)
        self._mode = mode
        self._protected = frozenset(map(exact_form, protected))

    def stem(self, word: str) -> str:
        """The index term of `word`. Text in other scripts comes back case-folded."""
        return self._cached_term(word) if len(word) <= LONGEST_WORD else exact_form(word)

    def __reduce__(self) -> tuple[Any, ...]:
        with_options = partial(type(self), mode=self._mode, protected=sorted(self._protected))
        return with_options, (self._words,)

    @cached_property
    def _rules(self) -> Rules:
        return Rules(self._lexicon, self._mode, self._protected)

    @cached_property
    def _cached_term(self) -> Callable[[str], str]:
        return lru_cache(_CACHED_WORDS)(self._rules.term)
