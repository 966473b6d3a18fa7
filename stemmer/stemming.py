"""The stemmer that users call."""

from collections.abc import Iterable, Mapping
from functools import cache, cached_property
from typing import Any, Self

from bnspell.lexicon.user_words import WithWords, Words
from stemmer.folding import exact_form
from stemmer.generations import Generation, StoredStamp, generation_of, today
from stemmer.memo import Memo
from stemmer.model import digest
from stemmer.own_words import stems_of_words
from stemmer.readings import Reader
from stemmer.rules import MODES, Rules
from stemmer.term_table import Terms


class Stemmer:
    """Turns words into index terms.

    `words` adds your own: `Stemmer({"টুইটারু": "বন্ধু"})`. `mode` is "lemma", "root" (derivation is
    undone too) or "light" (endings come off, and nothing else changes). A `protected` word is its
    own term. A pickled stemmer gives the same terms under every later release.
    """

    def __init__(
        self, words: Words = (), *, mode: str = "lemma", protected: Iterable[str] = ()
    ) -> None:
        if mode not in MODES:
            raise ValueError(f"mode must be one of {', '.join(MODES)}, not {mode!r}")
        if isinstance(protected, str):
            raise TypeError("protected must be a collection of words, not one string")
        if not isinstance(words, str):
            words = dict(words) if isinstance(words, Mapping) else dict.fromkeys(words)
        WithWords(words)  # refuses what the checker would refuse
        self._options: dict[str, Any] = {
            "words": words,
            "mode": mode,
            "protected": sorted(set(map(exact_form, protected))),
        }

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
        stamp, options = self._generation.stamp, self._options
        words = sorted(f"{word} {like or ''}" for word, like in options["words"].items())
        data = f"{stamp.edition} {stamp.digest}"
        return digest([data, options["mode"], *words, "protected", *options["protected"]])

    @classmethod
    def _restored(cls, options: Mapping[str, Any], stamp: StoredStamp) -> Self:
        """A stemmer as it was stored. Today's lexicon has no say in whether its words will do."""
        stemmer = cls.__new__(cls)
        stemmer.__setstate__({"options": options, "stamp": stamp})
        return stemmer

    def __getstate__(self) -> dict[str, Any]:
        return {"options": self._options, "stamp": self._stamp}

    def __setstate__(self, state: Mapping[str, Any]) -> None:
        self._options = dict(state["options"])
        self._stamp = state["stamp"]
        self._generation = generation_of(self._stamp)

    @cached_property
    def _stamp(self) -> StoredStamp:
        return today().stamp._asdict()

    @cached_property
    def _generation(self) -> Generation:
        return today()

    @cached_property
    def _terms(self) -> Memo[tuple[str, ...]]:
        return Memo(_terms_by(self._generation, **self._options))


def _terms_by(
    generation: Generation, words: Mapping[str, str | None], mode: str, protected: Iterable[str]
) -> Terms:
    model, edition = generation.model, generation.edition
    kept = frozenset(protected)
    own = Reader(model, stems_of_words(words, model, edition)) if words else None

    # Common words are in the table, so a short run may never have to parse the grammar.
    @cache
    def rules() -> Rules:
        return Rules(model, edition, own or Reader(model), mode, kept)

    if generation.table is None or mode != MODES[0] or kept:
        return rules().terms
    user_stems = own.user_stems if own else None
    return generation.table.before(lambda word: rules().terms(word), edition.exact_form, user_stems)
