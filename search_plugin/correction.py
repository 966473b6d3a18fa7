""" "Did you mean": the speller's suggestions, less those that the index would not find."""

import re
from collections.abc import Iterator, Mapping

from whoosh.reading import IndexReader
from whoosh.searching import Searcher
from whoosh.spelling import Corrector

from bnspell import BnspellError, SpellChecker
from bnspell.spelling import MOST_SUGGESTIONS
from bnspell.text.script import has_bengali
from search_plugin.analysis import stem_filter_of
from search_plugin.exact_forms import EXACT
from stemmer.generations import today

_SYNTAX_AFTER = re.compile("[*~:]")
_OPERATORS = ("AND", "OR", "NOT", "ANDNOT", "ANDMAYBE", "TO")


class BengaliCorrector(Corrector):
    """A Whoosh corrector for one field. Words in other scripts get the field's nearest terms."""

    def __init__(self, reader: IndexReader, fieldname: str) -> None:
        self._reader, self._fieldname = reader, fieldname
        self._field = reader.schema[fieldname]
        stem_filter = stem_filter_of(self._field)
        self._checker = SpellChecker(_usable(stem_filter.options["words"]) if stem_filter else ())

    def _suggestions(self, text: str, maxdist: int, prefix: int) -> Iterator[tuple[int, str]]:
        if text.startswith(EXACT):
            return  # a prefix or a pattern
        word = getattr(text, "typed", text)
        if has_bengali(word):
            candidates = self._checker.suggest(word, MOST_SUGGESTIONS)
        else:
            nearest = self._reader.corrector(self._fieldname)
            candidates = nearest.suggest(word.casefold(), MOST_SUGGESTIONS, maxdist, prefix)
        for rank, candidate in enumerate(candidates):
            if candidate != word and self._finds(candidate):
                yield -rank, candidate

    def _finds(self, text: str) -> bool:
        terms = self._terms(text)
        return bool(terms) and all((self._fieldname, term) in self._reader for term in terms)

    def _terms(self, text: str) -> list[str]:
        return list(self._field.process_text(text, mode="query"))

    def _correction(self, word: str) -> str:
        """A word stays if the index has it, if it is right in itself, or a number or stop word."""
        # A misspelling may find the right word, but is indexed under its own term as well.
        indexed = set(self._field.process_text(word, mode="index"))
        terms = [term for term in indexed if not term.startswith(EXACT)]
        if word[0].isdigit() or all((self._fieldname, term) in self._reader for term in terms):
            return word
        return word if self._checker.check(word) else next(iter(self.suggest(word, 1)), word)


def _usable(words: Mapping[str, str | None]) -> dict[str, str | None]:
    """An old index's words, less any whose model word has left the lexicon."""

    def is_usable(word: str) -> bool:
        try:
            SpellChecker({word: words[word]})
        except BnspellError:
            return False
        return True

    return {word: words[word] for word in filter(is_usable, words)}


def did_you_mean(searcher: Searcher, fieldname: str, text: str) -> str | None:
    """The query `text` with each misspelling that the index lacks corrected, if there is one."""
    corrector = BengaliCorrector(searcher.reader(), fieldname)
    corrected = text
    for start, end in reversed(list(today().word_spans(text))):
        word = text[start:end]
        is_syntax = word in _OPERATORS or ":" in word or _SYNTAX_AFTER.match(text, end)
        if not is_syntax and text[start - 1 : start] != "*":
            corrected = corrected[:start] + corrector._correction(word) + corrected[end:]
    return corrected if corrected != text else None
