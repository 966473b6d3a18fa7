"""The Whoosh analyzer and its parts. Indexes name this module and its classes: never move them."""

import json
from collections.abc import Iterable, Iterator, Mapping
from functools import cached_property, lru_cache
from itertools import chain
from typing import Any

from whoosh.analysis import CompositeAnalyzer, Filter, Token, Tokenizer

from bnspell.lexicon.user_words import Words
from search_plugin.stored import Stored
from stemmer import STOP_WORDS, Stemmer
from stemmer.endings import SHORTEST_STEM
from stemmer.fingerprint import digest
from stemmer.folding import exact_form
from stemmer.memo import Memo
from stemmer.splitting import word_spans

# Raise it when the tokens of a text, or their exact forms, change.
_TEXT_VERSION = "1"
# Begins the term of a form as it is written. No word does.
EXACT = "="
# What Whoosh asks for when it indexes a field that keeps no offsets.
_PLAIN_INDEXING = {"mode", "positions", "boosts"}
_PARTS = 4

_exact_forms = Memo(exact_form)


class BengaliTokenizer(Stored, Tokenizer):
    """Words and numbers of any script, as written, with their offsets."""

    def __init__(self) -> None:
        super().__init__()

    def fingerprint(self) -> str:
        return _TEXT_VERSION

    def __call__(self, value: str, **settings: Any) -> Iterator[Token]:
        self.require_fresh()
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

    def fingerprint(self) -> str:
        return _TEXT_VERSION

    def __call__(self, tokens: Iterable[Token]) -> Iterator[Token]:
        self.require_fresh()
        for token in tokens:
            token.text = _exact_forms[token.text]
            yield token


class BengaliStopFilter(Stored, Filter):
    """Drops `stop_words` (by default ours) except the `protected`, and closes the gaps."""

    def __init__(
        self, stop_words: Iterable[str] | None = None, *, protected: Iterable[str] = ()
    ) -> None:
        own = None if stop_words is None else _word_list(stop_words)
        super().__init__(stop_words=own, protected=_word_list(protected))

    def fingerprint(self) -> str:
        return digest(sorted(self.stop_words))

    @cached_property
    def stop_words(self) -> frozenset[str]:
        own = self.options["stop_words"]
        return frozenset(STOP_WORDS if own is None else own).difference(self.options["protected"])

    def __call__(self, tokens: Iterable[Token]) -> Iterator[Token]:
        self.require_fresh()
        stop_words, dropped = self.stop_words, 0
        for token in tokens:
            if _exact_forms[token.text] in stop_words and not _is_pattern(token):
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
        self.stemmer  # noqa: B018 - bad options should fail here, not in the first document

    def fingerprint(self) -> str:
        return self.stemmer.fingerprint

    @cached_property
    def stemmer(self) -> Stemmer:
        options = [self.options[name] for name in ("words", "mode", "protected")]
        return _shared_stemmer(json.dumps(options))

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
        return (*terms, EXACT + _exact_forms[word]) if self.options["exact"] else terms

    def _query_term(self, token: Token) -> str:
        term = self.stemmer.stem(token.text)
        if not _is_pattern(token):
            return term
        # দেশের* has to find what is indexed as দেশ, but চল* must not turn into চলা*.
        form = _exact_forms[token.text]
        return term if form.startswith(term) and len(term) >= SHORTEST_STEM else form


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

        def words_of(chunk: str) -> list[tuple[str, ...]]:
            forms = [_exact_forms[chunk[start:end]] for start, end in word_spans(chunk)]
            return [stem_filter._index_terms(f) for f in forms if f not in stop_filter.stop_words]

        return Memo(words_of)


def stem_filter_of(field: Any) -> BengaliStemFilter | None:
    parts = getattr(field.analyzer, "items", ())
    return next((part for part in parts if isinstance(part, BengaliStemFilter)), None)


@lru_cache(8)
def _shared_stemmer(options: str) -> Stemmer:
    """Whoosh unpickles the schema for every searcher and writer; the warm cache should stay."""
    words, mode, protected = json.loads(options)
    return Stemmer(words, mode=mode, protected=protected)


def _is_pattern(token: Token) -> bool:
    return not getattr(token, "tokenize", True)


def _word_list(words: Iterable[str]) -> list[str]:
    if isinstance(words, str):
        raise TypeError("expected a collection of words, not one string")
    return sorted(set(map(exact_form, words)))
