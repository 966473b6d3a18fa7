"""The stemmer that users call."""

from collections.abc import Iterable
from functools import cached_property, partial
from typing import Any

from bnspell.lexicon.user_words import WithWords, Words
from stemmer.folding import exact_form
from stemmer.memo import Memo
from stemmer.rules import MODES, Rules
from stemmer.term_table import default_table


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
        return self._terms[word][0]

    def terms(self, word: str) -> tuple[str, ...]:
        """`stem(word)`, then the terms of other words that this form may well be.

        Index all of them, and search by `stem`: হল is mostly "became", but "hall" must find it.
        """
        return self._terms[word]

    @cached_property
    def fingerprint(self) -> str:
        """Differs between two stemmers, of any release, that may give different terms."""
        from stemmer.fingerprint import fingerprint  # noqa: PLC0415 - only indexes need it

        return fingerprint(self._mode, self._entries, self._protected)

    def __reduce__(self) -> tuple[Any, ...]:
        with_options = partial(type(self), mode=self._mode, protected=sorted(self._protected))
        return with_options, (self._words,)

    @cached_property
    def _terms(self) -> Memo[tuple[str, ...]]:
        if self._mode == MODES[0] and not self._words and not self._protected:
            return Memo(default_table().terms)
        return Memo(Rules(self._lexicon, self._mode, self._protected).terms)
