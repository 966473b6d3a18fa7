"""The stemmer that users call."""

import re
from collections.abc import Container, Iterable, Mapping
from functools import cache, cached_property
from itertools import chain
from typing import Any, Self

from bnspell.lexicon import WithWords, Words
from bnspell.text import has_bengali
from stemmer.folding import exact_form
from stemmer.generations import Generation, StoredStamp, generation_of, today
from stemmer.memo import Memo
from stemmer.model import digest
from stemmer.own_words import stems_of_words
from stemmer.readings import Reader
from stemmer.rules import MODES, Rules
from stemmer.term_table import Terms, with_table

_BETWEEN_WORDS = re.compile(r"[\s।,;?!]")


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
        kept = sorted(set(map(exact_form, protected)))
        self._set_options({"words": words, "mode": mode, "protected": kept})

    def stem(self, word: str) -> str:
        """The index term of `word`. Text in other scripts comes back case-folded.

        Several words give their terms with spaces between; `stem_text` gives those as a list.
        """
        return self._terms[word][0]

    def terms(self, word: str) -> tuple[str, ...]:
        """`stem(word)`, then the terms of other words that this form may well be.

        Index all of them, and search by `stem`: হল is mostly "became", but "hall" must find it.
        """
        return self._terms[word]

    def stem_text(self, text: str, *, stop_words: Container[str] = ()) -> list[str]:
        """The term of each word of `text`, in order, less the words that are in `stop_words`."""
        if not isinstance(text, str):
            raise TypeError(f"expected text, not {type(text).__name__}")
        if isinstance(stop_words, str):
            raise TypeError("stop_words must be a collection of words, not one string")
        words = chain.from_iterable(map(self._words_of_chunk.__getitem__, text.split()))
        return [term for form, term in words if form not in stop_words]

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
        self._set_options(state["options"])
        self._stamp = state["stamp"]
        self._generation = generation_of(self._stamp)

    @cached_property
    def _stamp(self) -> StoredStamp:
        return today().stamp._asdict()

    @cached_property
    def _generation(self) -> Generation:
        return today()

    def _set_options(self, options: Mapping[str, Any]) -> None:
        self._options = dict(options)
        self._terms = Memo(self._first_terms)

    def _first_terms(self, word: str) -> tuple[str, ...]:
        """No data is opened until a word needs it."""
        self._terms.compute = _terms_by(self._generation, **self._options)
        return self._terms.compute(word)

    @cached_property
    def _words_of_chunk(self) -> Memo[list[tuple[str, str]]]:
        """The exact form and the term of each word in a run of text without white space."""
        generation, terms = self._generation, self._terms

        def words_of(chunk: str) -> list[tuple[str, str]]:
            words = (chunk[start:end] for start, end in generation.split_chunk(chunk))
            return [(form, terms[form][0]) for form in map(generation.edition.exact_form, words)]

        return Memo(words_of)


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

    def of_exact(text: str) -> tuple[str, ...]:
        # The first release took any text for one word.
        is_several = _BETWEEN_WORDS.search(text) and generation.stamp.edition > 1
        if is_several and has_bengali(text) and text not in kept:
            words = (text[start:end] for start, end in generation.word_spans(text))
            return (" ".join(rules().terms(word)[0] for word in words),)
        return rules().terms_of_exact(text)

    if generation.table is None or mode != MODES[0] or kept:
        return lambda word: of_exact(edition.exact_form(word))
    return with_table(generation.table, of_exact, edition, own.user_stems if own else ())
