"""The stemmer that users call."""

from collections.abc import Iterable
from functools import cached_property, partial
from typing import Any

from bnspell.lexicon.entry import Entry
from bnspell.lexicon.user_words import WithWords, Words
from stemmer.endings import bases
from stemmer.fingerprint import fingerprint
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
        added = set(map(exact_form, self._words))
        self._entries = [entry for entry in self._entries if not _looks_inflected(entry, added)]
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
        data = default_table().data_digest(with_roots=self._mode == "root")
        return fingerprint(data, self._mode, self._entries, self._protected)

    def __reduce__(self) -> tuple[Any, ...]:
        with_options = partial(type(self), mode=self._mode, protected=sorted(self._protected))
        return with_options, (self._words,)

    @cached_property
    def _terms(self) -> Memo[tuple[str, ...]]:
        if self._mode == MODES[0] and not self._entries and not self._protected:
            return Memo(default_table().terms)
        return Memo(Rules(self._lexicon, self._mode, self._protected).terms)


def _looks_inflected(entry: Entry, added: set[str]) -> bool:
    """A word added without a model may be any form, and as its own term would miss its others.

    One letter is too little to go by, as many names end in র or ে, unless the rest was added too.
    """
    word = exact_form(entry.lemma)
    wholes = (base for base, is_whole in bases(word).items() if is_whole)
    return entry.word_class == "word" and any(b in added or b != word[:-1] for b in wholes)
