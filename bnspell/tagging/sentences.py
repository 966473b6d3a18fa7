"""Splitting text into sentences. ICU's own splitter breaks at every abbreviation."""

from collections.abc import Iterator

from bnspell.lexicon.lexicon import Lexicon
from bnspell.morphology.abbreviations import is_abbreviation
from bnspell.text.normalization import fold
from bnspell.text.script import LINE_END, has_bengali
from bnspell.text.tokenization import Token, tokenize

# The danda, its look-alikes, and the Western marks.
FINAL_MARKS = frozenset("।॥৷|?!.…")
_CLOSERS = frozenset("’”)]»")
_STRAIGHT_QUOTES = frozenset("'\"")
_LONGEST_LATIN_ABBREVIATION = 2


def split_sentences(text: str, lexicon: Lexicon) -> Iterator[list[Token]]:
    """A sentence ends at a final mark with the quotes that close it, or at an empty line."""
    sentence: list[Token] = []
    has_ended = False
    for token in tokenize(text):
        gap = text[sentence[-1].end : token.start] if sentence else ""
        trails = token.text in FINAL_MARKS | _CLOSERS or (
            token.text in _STRAIGHT_QUOTES and not gap
        )
        if (has_ended and not trails) or len(LINE_END.findall(gap)) > 1:
            yield sentence
            sentence, has_ended = [], False
        if token.text in FINAL_MARKS:
            abbreviates = token.text == "." and sentence and _takes_dot(sentence[-1].text, lexicon)
            has_ended = has_ended or not abbreviates
        sentence.append(token)
    if sentence:
        yield sentence


def _takes_dot(word: str, lexicon: Lexicon) -> bool:
    if not has_bengali(word):
        return word.isalnum() and len(word) <= _LONGEST_LATIN_ABBREVIATION
    return is_abbreviation(fold(word), lexicon)
