"""The Whoosh analyzer and its parts. Indexes name this module and its classes: never move them."""

import json
from collections.abc import Iterable, Iterator, Mapping
from functools import cached_property, lru_cache
from itertools import chain
from typing import Any

from whoosh.analysis import CompositeAnalyzer, Filter, Token, Tokenizer

from bnspell.lexicon import Words
from search_plugin.exact_forms import EXACT
from search_plugin.stored import Stored
from stemmer import Stemmer
from stemmer.folding import exact_form
from stemmer.memo import Memo
from stemmer.snapshots import Stamp
from stemmer.unknown import SHORTEST_STEM

# What Whoosh asks for when it indexes a field that keeps no offsets.
_PLAIN_INDEXING = {"mode", "positions", "boosts"}
_PARTS = 4


class BengaliTokenizer(Stored, Tokenizer):
    """Words and numbers of any script, as written, with their offsets."""

    def __init__(self) -> None:
        super().__init__()

    def __call__(self, value: str, **settings: Any) -> Iterator[Token]:
        word_spans = self.generation.word_spans
        if not isinstance(value, str):
            raise TypeError(f"expected text, not {type(value).__name__}")
        # Whoosh asks for the text whole when it is a prefix, a wildcard or a fuzzy word.
        token = Token(**{"tokenize": True, **settings})
        spans = word_spans(value) if token.tokenize else [(0, len(value))]
        offset = settings.get("start_char", 0)
        for token.pos, (start, end) in enumerate(spans, settings.get("start_pos", 0)):
            token.text = token.original = value[start:end]
            token.startchar, token.endchar = offset + start, offset + end
            token.boost, token.stopped = 1.0, False
            yield token


class BengaliNormalizeFilter(Stored, Filter):
    """One encoding for each word, case folded, with ASCII digits."""

    def __init__(self) -> None:
        super().__init__()

    def __call__(self, tokens: Iterable[Token]) -> Iterator[Token]:
        exact_forms = self.generation.exact_forms
        for token in tokens:
            token.text = exact_forms[token.text]
            yield token


class BengaliStopFilter(Stored, Filter):
    """Drops `stop_words` (by default ours) except the `protected`, and closes the gaps."""

    def __init__(
        self, stop_words: Iterable[str] | None = None, *, protected: Iterable[str] = ()
    ) -> None:
        own = None if stop_words is None else _word_list(stop_words)
        super().__init__(stop_words=own, protected=_word_list(protected))

    @cached_property
    def stop_words(self) -> frozenset[str]:
        own = self.options["stop_words"]
        words = self.generation.model.grammar.stop_words if own is None else own
        return frozenset(words).difference(self.options["protected"])

    def __call__(self, tokens: Iterable[Token]) -> Iterator[Token]:
        exact_forms, stop_words, dropped = self.generation.exact_forms, self.stop_words, 0
        for token in tokens:
            if exact_forms[token.text] in stop_words and not _is_pattern(token):
                token.stopped = True
                if token.removestops:
                    dropped += 1
                    continue
            if token.positions:
                token.pos -= dropped
            yield token


class BengaliStemFilter(Stored, Filter):
    """Gives each token its term. The options are those of `stemmer.Stemmer`.

    An ambiguous word is indexed under each of its terms, and searched by the first. With `exact`,
    its form as written is indexed too, for `BengaliQueryParser` to rank by.
    """

    is_morph = True

    def __init__(
        self,
        words: Words = (),
        *,
        mode: str = "lemma",
        protected: Iterable[str] = (),
        exact: bool = False,
    ) -> None:
        if isinstance(words, str):
            raise TypeError("words must be a collection of words, not one string")
        own = dict(words) if isinstance(words, Mapping) else dict.fromkeys(words)
        super().__init__(words=own, mode=mode, protected=_word_list(protected), exact=exact)
        Stemmer(own, mode=mode)  # bad options should fail here, not in the first document

    @property
    def indexes_exact_forms(self) -> bool:
        return bool(self.options["exact"])

    def fingerprint(self) -> str:
        return self.stemmer.fingerprint

    @cached_property
    def stemmer(self) -> Stemmer:
        options = {name: self.options[name] for name in ("words", "mode", "protected")}
        return _shared_stemmer(json.dumps(options), self.generation.stamp)

    def __call__(self, tokens: Iterable[Token]) -> Iterator[Token]:
        self.require_fresh()
        for token in tokens:
            if token.stopped:
                yield token
            elif token.mode == "index":
                terms = self._index_terms(token.text)
                for token.text in terms:
                    yield token
            else:
                token.text = self._query_term(token)
                yield token

    def _index_terms(self, word: str) -> tuple[str, ...]:
        terms = self.stemmer.terms(word)
        if not self.options["exact"]:
            return terms
        return (*terms, EXACT + self.generation.exact_forms[word])

    def _query_term(self, token: Token) -> str:
        terms = self.stemmer.terms(token.text)
        if not _is_pattern(token):
            return terms[0]
        # দেশের* has to find what is indexed as দেশ, but চল* must not turn into চলা*.
        form = self.generation.exact_forms[token.text]
        return next((t for t in terms if form.startswith(t) and len(t) >= SHORTEST_STEM), form)


class BengaliAnalyzer(CompositeAnalyzer):
    """Tokenizer, normaliser, stop filter and stem filter. `stop_words=()` keeps every word."""

    def __init__(
        self,
        words: Words = (),
        *,
        mode: str = "lemma",
        protected: Iterable[str] = (),
        stop_words: Iterable[str] | None = None,
        exact: bool = False,
    ) -> None:
        protected = _word_list(protected)
        super().__init__(
            BengaliTokenizer(),
            BengaliNormalizeFilter(),
            BengaliStopFilter(stop_words, protected=protected),
            BengaliStemFilter(words, mode=mode, protected=protected, exact=exact),
        )

    def __call__(self, value: str, **settings: Any) -> Iterator[Token]:
        is_plain_indexing = settings.get("mode") == "index" and settings.keys() <= _PLAIN_INDEXING
        if is_plain_indexing and isinstance(value, str) and len(self.items) == _PARTS:
            return self._index(value, Token(**settings))
        tokens: Iterator[Token] = super().__call__(value, **settings)
        return tokens

    def __getstate__(self) -> dict[str, Any]:
        return {"items": self.items}

    def _index(self, value: str, token: Token) -> Iterator[Token]:
        """What the chain gives, without offsets, at one look-up for each run between spaces."""
        for part in self.items:
            part.require_fresh()
        words = chain.from_iterable(map(self._words_of_chunk.__getitem__, value.split()))
        for token.pos, terms in enumerate(words):
            for token.text in terms:
                yield token

    @cached_property
    def _words_of_chunk(self) -> Memo[list[tuple[str, ...]]]:
        *_, stop_filter, stem_filter = self.items
        split, exact_forms = stem_filter.generation.split_chunk, stem_filter.generation.exact_forms

        def words_of(chunk: str) -> list[tuple[str, ...]]:
            forms = [exact_forms[chunk[start:end]] for start, end in split(chunk)]
            return [stem_filter._index_terms(f) for f in forms if f not in stop_filter.stop_words]

        return Memo(words_of)


def stem_filter_of(field: Any) -> BengaliStemFilter | None:
    parts = getattr(field.analyzer, "items", ())
    return next((part for part in parts if isinstance(part, BengaliStemFilter)), None)


@lru_cache(8)
def _shared_stemmer(options: str, stamp: Stamp) -> Stemmer:
    """Whoosh unpickles the schema for every searcher and writer; the warm cache should stay."""
    return Stemmer._restored(json.loads(options), stamp._asdict())


def _is_pattern(token: Token) -> bool:
    return not getattr(token, "tokenize", True)


def _word_list(words: Iterable[str]) -> list[str]:
    if isinstance(words, str):
        raise TypeError("expected a collection of words, not one string")
    return sorted(set(map(exact_form, words)))
