"""The parts of a `BengaliQueryParser` query, which say what in them a corrector may change."""

import copy
from collections.abc import Iterator
from typing import Any

from whoosh import query
from whoosh.analysis import Token

import bnspell
from search_plugin.analysis import stem_filter_of
from search_plugin.exact_forms import QueryWord


class TypedTerm(query.Term):
    """The term of a word of the query, with the word as typed and the field that stems it."""

    typed: str
    stemmed_by: Any

    def tokens(self, boost: float = 1.0) -> Iterator[Token]:
        for token in super().tokens(boost):
            token.text = self._as_written()
            yield token

    def replace(self, fieldname: str, oldtext: str, newtext: str) -> query.Query:
        replaced = copy.copy(self)
        if fieldname == self.fieldname and oldtext in (self.text, self._as_written()):
            terms = self.stemmed_by.process_text(newtext, mode="query")
            replaced.text, replaced.typed = next(terms, newtext), newtext
        return replaced

    def _as_written(self) -> QueryWord:
        """Whoosh corrects what the index lacks, but a misspelling may have a right word's term."""
        stem_filter = stem_filter_of(self.stemmed_by)
        terms = stem_filter.stemmer.terms(self.typed) if stem_filter else ()
        is_doubtful = len(terms) > 1 and not bnspell.check(self.typed)
        word = QueryWord(terms[-1] if is_doubtful else self.text)
        word.typed = self.typed
        return word


class BonusTerm(query.Term):
    """Only adds to the score, so it is not a word to correct."""

    def tokens(self, boost: float = 1.0) -> Iterator[Token]:
        return iter(())


class BonusPhrase(query.Phrase):
    """Only adds to the score, so it has no words to correct."""

    def tokens(self, boost: float = 1.0) -> Iterator[Token]:
        return iter(())

    def normalize(self) -> query.Query:
        if len(self.words) == 1:
            return BonusTerm(self.fieldname, self.words[0], self.boost)
        return self


class Word(query.Or):
    """One word of a query: its term, then what else finds it or adds to its score."""
