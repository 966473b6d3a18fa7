"""From one word to its terms. Any change here that changes a term must raise `VERSION`."""

import re
from collections.abc import Mapping, Set

from bnspell.grammar.negation import RUN_ON_PARTICLES
from bnspell.grammar.stems import stem_of
from bnspell.lexicon.entry import Entry
from bnspell.lexicon.lexicon import LONGEST_WORD, Lexicon
from bnspell.lexicon.stem_index import Reading
from bnspell.morphology.roots import parts_of, root_among
from bnspell.text.script import CLOSERS, LETTERS, has_bengali
from stemmer.ambiguity import is_uncontested, readings_that_count
from stemmer.endings import NAME_POSTPOSITIONS, SHORTEST_STEM, bases, is_detached_ending
from stemmer.folding import exact_form

# Of the code that makes terms: this package, and the analysis and normalising that it calls.
VERSION = 1
MODES = ("lemma", "root", "light")

# Letters that sound alike, and that writers swap in names and foreign words.
PLAINER_LETTERS = dict(zip("ীূঈঊণ", "িুইউন", strict=True))

_PLAINER = str.maketrans(PLAINER_LETTERS)
_HAS_PLAINER = re.compile(f"[{''.join(PLAINER_LETTERS)}]")
_SET_OFF_ENDING = re.compile(f"(.+?)(?:[{CLOSERS}]?-|[{CLOSERS}]|(?<=[a-z0-9]))([{LETTERS}]+)")
_PLAIN_LETTERS = re.compile(f"[{LETTERS}]+")
_SHORTEST_VERB = 3


class Rules:
    """Holds no cache, and is immutable."""

    def __init__(self, lexicon: Lexicon, mode: str, protected: Set[str]) -> None:
        self._lexicon = lexicon
        self._mode = mode
        self._protected = protected

    def terms(self, word: str) -> tuple[str, ...]:
        """The word's own term first."""
        entry = self._lexicon.listed_entry(word)
        if entry is None or self._protected:
            word = exact_form(word)
            if word in self._protected or len(word) > LONGEST_WORD or not has_bengali(word):
                return (word,)
            entry = self._lexicon.listed_entry(word)
        # In light mode a verb's term is its stem, which only a reading has.
        if entry and self._mode != "light" and is_uncontested(word, entry, self._lexicon):
            return (self._term_of_entry(entry),)
        entries = self._lexicon.plain_entries(word)
        if entries and len(entries) == 1 and self._mode != "light":
            return (self._term_of_entry(*entries),)
        if entries != set() and (readings := readings_that_count(word, self._lexicon)):
            return tuple(dict.fromkeys(map(self._term_of_reading, readings)))
        return self._terms_of_unknown(word)

    def _term_of_reading(self, reading: Reading) -> str:
        if self._mode == "light" and reading.pos == "VERB":
            return _exact(reading.stem)
        term = self._term_of_entry(reading.entry)
        if self._mode == "root" or reading.derivation in NAME_POSTPOSITIONS:
            return term
        return term + reading.derivation

    def _term_of_entry(self, entry: Entry) -> str:
        if self._mode == "light" or (self._protected and _exact(entry.lemma) in self._protected):
            return _exact(entry.lemma)
        standard = _exact(entry.standard or entry.lemma)
        if self._mode == "root" and standard not in self._protected:
            return _exact(root_among(parts_of(entry, self._lexicon.derivations)))
        return standard

    def _terms_of_unknown(self, word: str) -> tuple[str, ...]:
        if meant := self._what_is_meant(word):
            return self.terms(meant)
        found = bases(word)
        if term := self._term_of_known_base(found):
            return (term,)
        term = self._shortest(word, found)
        if self._mode == "light" or not _HAS_PLAINER.search(word):
            return (term,)
        # The spelling as written stays as a further term, for prefix queries to find.
        return tuple(dict.fromkeys((self.terms(word.translate(_PLAINER))[0], term)))

    def _shortest(self, word: str, found: Mapping[str, bool]) -> str:
        """A remnant comes off only if that does not make this word another."""
        for base, is_whole in reversed(list(found.items())):
            if len(base) >= SHORTEST_STEM and (is_whole or not self._pos_of(base)):
                return stem_of(base, "bound")
        return stem_of(word, "bound") if len(word) >= SHORTEST_STEM else word

    def _term_of_known_base(self, found: Mapping[str, bool]) -> str | None:
        for base, is_whole in found.items():
            if base in self._protected:
                return base
            if is_whole and (pos := self._pos_of(base)):
                # Nominal endings do not go on a verb: this is some name that looks like one.
                return base if pos == "VERB" else self.terms(base)[0]
        return None

    def _what_is_meant(self, word: str) -> str | None:
        """A shorter or a known word that an unknown one stands for."""
        if not _PLAIN_LETTERS.fullmatch(word):
            parts = _SET_OFF_ENDING.fullmatch(word)
            return parts[1] if parts and is_detached_ending(parts[2]) else None
        # A visarga typed for a colon: নামঃ.
        if word.endswith("ঃ"):
            return word[:-1]
        right = self._mode != "light" and self._lexicon.misspellings.get(word)
        if right and self._pos_of(exact_form(right)):
            return right
        # A particle run into its verb: জানেনা.
        verbs = (word.removesuffix(each) for each in RUN_ON_PARTICLES if word.endswith(each))
        return next(
            (v for v in verbs if len(v) >= _SHORTEST_VERB and self._pos_of(v) == "VERB"), None
        )

    def _pos_of(self, word: str) -> str | None:
        if entry := self._lexicon.listed_entry(word):
            return entry.pos
        if (entries := self._lexicon.plain_entries(word)) is not None and len(entries) <= 1:
            return next((entry.pos for entry in entries), None)
        readings = self._lexicon.readings(word)
        return self._lexicon.ranked(readings)[0].pos if readings else None


def _exact(lemma: str) -> str:
    """The lexicon is normalised, so only joiners, digits and Latin letters can need work."""
    return lemma if _PLAIN_LETTERS.fullmatch(lemma) else exact_form(lemma)
