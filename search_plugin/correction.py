""" "Did you mean": the speller's suggestions, less those that the index would not find."""

from collections.abc import Iterator, Mapping

from whoosh.reading import IndexReader
from whoosh.searching import Searcher
from whoosh.spelling import Corrector

from bnspell import BnspellError, SpellChecker
from bnspell.spelling import MOST_SUGGESTIONS
from bnspell.text import has_bengali
from search_plugin.analysis import stem_filter_of
from search_plugin.exact_forms import EXACT
from search_plugin.rewriting import finds, in_bengali, with_words_replaced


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
            if candidate != word and finds(candidate, self._reader, self._fieldname):
                yield -rank, candidate

    def _correction(self, word: str) -> str:
        """A word stays if the index has it, if it is right in itself, or a number or stop word."""
        # A misspelling may find the right word, but is indexed under its own term as well.
        indexed = set(self._field.process_text(word, mode="index"))
        terms = [term for term in indexed if not term.startswith(EXACT)]
        if word[0].isdigit() or all((self._fieldname, term) in self._reader for term in terms):
            return word
        if (bengali := in_bengali(word, self._reader, [self._fieldname])) != word:
            return bengali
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
    """The query `text` with each misspelling that the index lacks corrected, if there is one.

    Bengali that is typed in Latin letters counts as one.
    """
    corrector = BengaliCorrector(searcher.reader(), fieldname)
    corrected = with_words_replaced(text, corrector._correction)
    return corrected if corrected != text else None
