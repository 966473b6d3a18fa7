"""From one word to its term: which reading counts, and what an unknown word gives."""

import re
from collections.abc import Set

from bnspell.grammar.stems import dhatu, stem_of
from bnspell.lexicon.lexicon import Lexicon
from bnspell.lexicon.stem_index import Reading
from bnspell.text.script import LETTERS, has_bengali
from stemmer.endings import SHORTEST_STEM, bases, is_detached_ending
from stemmer.folding import exact_form

MODES = ("lemma", "root", "light")

# Writers disagree on the length of these vowels, above all in foreign words.
_SHORT_VOWELS = str.maketrans("ীূঈঊ", "িুইউ")
_SET_OFF_ENDING = re.compile(f"(.+?)(?:[-']|(?<![{LETTERS}]))([{LETTERS}]+)")


class Rules:
    """Holds no cache, and is immutable."""

    def __init__(self, lexicon: Lexicon, mode: str, protected: Set[str]) -> None:
        self._lexicon = lexicon
        self._mode = mode
        self._protected = protected

    def term(self, word: str) -> str:
        word = exact_form(word)
        if word in self._protected or not has_bengali(word):
            return word
        if reading := self._reading(word):
            return self._term_of(reading)
        return self._unknown(word)

    def _reading(self, word: str) -> Reading | None:
        readings = self._lexicon.readings(word)
        return self._lexicon.ranked(readings)[0] if readings else None

    def _term_of(self, reading: Reading) -> str:
        is_verb = reading.pos == "VERB"
        if self._mode == "light":
            return exact_form(reading.stem if is_verb else reading.lemma)
        lemma = reading.standard_lemma
        return exact_form(dhatu(lemma) if is_verb and self._mode == "root" else lemma)

    def _unknown(self, word: str) -> str:
        if (parts := _SET_OFF_ENDING.fullmatch(word)) and is_detached_ending(parts[2]):
            return self.term(parts[1])
        term = word
        for base, is_whole in bases(word).items():
            if base in self._protected:
                return base
            if reading := self._reading(base):
                if is_whole and reading.pos != "VERB":
                    return self._term_of(reading)
            elif len(base) >= SHORTEST_STEM:
                term = base
        short = word.translate(_SHORT_VOWELS)
        return stem_of(term, "bound") if short == word else self.term(short)
