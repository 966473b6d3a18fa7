"""The ways in which a model and a user's words can build a word."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

import marisa_trie

from bnspell.text.normalization import fold
from stemmer.model import Lexeme, Link, Model, Table

# No Bengali word comes near this; the limit keeps the work on any string small.
LONGEST_WORD = 100

_NUMBER = re.compile("([০-৯0-9]+(?:[.,:/][০-৯0-9]+)*)(?:-(?=.))?")
_LAST_PART = re.compile("(.+)([-'])([^-']+)")


class Reading(NamedTuple):
    """A word as `stem + ending + clitic`. The class and part of speech are the derived word's."""

    lexeme: Lexeme
    stem: str
    ending: str
    clitic: str
    frequency: int
    is_marginal: bool
    derivation: str
    word_class: str
    pos: str

    @property
    def lemma(self) -> str:
        return self.lexeme.lemma + self.derivation

    @property
    def is_lemma(self) -> bool:
        return not self.clitic and self.has_lemmas_ending

    @property
    def has_lemmas_ending(self) -> bool:
        lemma = self.lemma
        return self.stem + self.ending == (lemma if lemma.isprintable() else fold(lemma))


class Reader:
    """Takes words in their exact form (see `folding`). Immutable."""

    def __init__(self, model: Model, user_stems: Iterable[tuple[str, Link]] = ()) -> None:
        self._model = model
        self._grammar = model.grammar
        self._slips = frozenset(self._grammar.slips)
        self._user_links: dict[str, list[Link]] = defaultdict(list)
        for stem, link in user_stems:
            self._user_links[stem].append(link)
        self.user_stems = marisa_trie.Trie(self._user_links) if self._user_links else None

    def readings(self, word: str) -> list[Reading]:
        """Every reading: the user's first, then those with shorter stems."""
        if len(word) > LONGEST_WORD:
            return []
        try:
            links_of = self._model.links_of
            stems = self._model.stems.iter_prefixes_with_ids(word)
            found = self._fitting(word, [(stem, links_of(stem, number)) for stem, number in stems])
        except UnicodeEncodeError:
            return []
        if self.user_stems and (own := self.user_stems.prefixes(word)):
            found = self._fitting(word, [(stem, self._user_links[stem]) for stem in own]) + found
        return found or self._of_number(word) or self._of_joined(word)

    def ranked(self, readings: Sequence[Reading]) -> list[Reading]:
        """`readings`, likeliest first. A misspelling never outranks a real word."""
        return sorted(readings, key=lambda each: (self.is_misspelt(each), -each.frequency))

    def is_misspelt(self, reading: Reading) -> bool:
        return reading.lexeme.register == self._grammar.misspelt

    def _fitting(self, word: str, stems: Iterable[tuple[str, Sequence[Link]]]) -> list[Reading]:
        """A word is taken as derived only if it can be nothing else."""
        found: list[Reading] = []
        has_clitic = word[-1:] in self._grammar.clitics
        for stem, links in stems:
            rest = word[len(stem) :]
            bare = rest[:-1] if has_clitic else rest
            for lexeme, table in links:
                if rest in table.endings or bare in table.endings:
                    found += self._of_table(lexeme, stem, table, rest)
        if len(found) > 1:
            found = [reading for reading in found if not reading.derivation] or found
            if word in self._grammar.boosts:
                return [_boosted(reading, *self._grammar.boosts[word]) for reading in found]
        return found

    def _of_table(self, lexeme: Lexeme, stem: str, table: Table, rest: str) -> Iterator[Reading]:
        splits = [(rest, "", 0)]
        if rest[-1:] in table.clitics:
            splits.append((rest[:-1], rest[-1], table.clitics[rest[-1]]))
        for ending, clitic, of_clitic in splits:
            for cell in table.endings.get(ending, ()):
                of_ending, takes_clitic, is_marginal, derivation, derived_class = cell
                if takes_clitic or not clitic:
                    frequency = lexeme.frequency + of_ending + of_clitic
                    word_class = derived_class or lexeme.word_class
                    pos = self._grammar.pos_of_class[word_class]
                    split = lexeme, stem, ending, clitic
                    yield Reading(*split, frequency, is_marginal, derivation, word_class, pos)

    def _of_number(self, word: str) -> list[Reading]:
        """10টি, 1971-এর."""
        if not (number := _NUMBER.match(word)):
            return []
        table = self._model.tables[self._grammar.digits]
        lexeme = Lexeme(number[1], "digits", "NUM")
        return list(self._of_table(lexeme, number[0], table, word[number.end() :]))

    def _of_joined(self, word: str) -> list[Reading]:
        """ফিফা-র, বিএনপি'র, দু'জন, নদী-তীরে."""
        if not (("-" in word or "'" in word) and (parts := _LAST_PART.fullmatch(word))):
            return []
        head, separator, tail = parts.groups()
        rejected = self._grammar.rejected
        bases = [base for base in self._of_part(head) if base.lexeme.register not in rejected]
        if not bases:
            return []
        if cited := next((base for base in bases if base.lemma == head), None):
            lexeme = Lexeme(head, cited.word_class, cited.pos)
            table = self._model.tables[self._grammar.detached]
            if detached := list(self._of_table(lexeme, head + separator, table, tail)):
                return detached
        if separator == "-":
            return [self._prefixed(head + separator, reading) for reading in self._of_part(tail)]
        # An apostrophe marks a dropped syllable only in a numeral: দু'জন, ছ'টা.
        if head[-1].isdigit() or not any(base.pos in ("NUM", "DET") for base in bases):
            return []
        return [reading for reading in self._of_part(head + tail) if reading.pos != "VERB"]

    def _of_part(self, part: str) -> list[Reading]:
        return [] if part in self._slips else self.readings(part)

    def _prefixed(self, prefix: str, reading: Reading) -> Reading:
        """A compound inflects as its last part does. What is usual for that part alone is lost."""
        form = reading.stem + reading.ending + reading.clitic
        label, boost = self._grammar.boosts.get(form, ("", 0))
        lexeme = reading.lexeme
        standard = lexeme.standard and prefix + lexeme.standard
        return _boosted(reading, label, -boost)._replace(
            lexeme=lexeme._replace(lemma=prefix + lexeme.lemma, standard=standard),
            stem=prefix + reading.stem,
        )


def _boosted(reading: Reading, label: str, boost: int) -> Reading:
    if reading.lexeme.is_users or label != f"{reading.lemma} {reading.pos}":
        return reading
    return reading._replace(frequency=reading.frequency + boost)
