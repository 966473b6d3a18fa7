"""The ways in which a model and a user's words can build a word."""

import re
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import accumulate
from typing import NamedTuple

from bnspell.text import LETTERS, fold
from stemmer.model import Lexeme, Link, Model, Table

# No Bengali word comes near this; the limit keeps the work on any string small.
LONGEST_WORD = 100

_NUMBER = re.compile("([০-৯0-9]+(?:[.,:/][০-৯0-9]+)*)(?:-(?=.))?")
_ONLY_LETTERS = re.compile(f"[{LETTERS}]+")
_LAST_PART = re.compile("(.+)([-'])([^-']+)")

_LinksOf = Callable[[str], Sequence[Link]]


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
        self.user_stems = tuple(self._user_links)

    def readings(self, word: str) -> list[Reading]:
        """Every reading: the user's first, then those with shorter stems."""
        if len(word) > LONGEST_WORD:
            return []
        found = self._fitting(word, self._model.links_of)
        if self.user_stems and self._has_user_stem(word):
            found = self._fitting(word, lambda stem: self._user_links.get(stem, ())) + found
        if found or _ONLY_LETTERS.fullmatch(word):
            return found
        return self._of_number(word) or self._of_joined(word)

    def as_verb(self, stem: str) -> Reading | None:
        """The commonest verb that has this stem."""
        verbs = (lexeme for lexeme, _ in self._model.links_of(stem) if lexeme.pos == "VERB")
        verb = max(verbs, key=lambda each: each.frequency, default=None)
        return verb and Reading(
            verb, stem, "", "", verb.frequency, False, "", verb.word_class, "VERB"
        )

    def ranked(self, readings: Sequence[Reading]) -> list[Reading]:
        """`readings`, likeliest first. A misspelling never outranks a real word."""
        return sorted(readings, key=lambda each: (self.is_misspelt(each), -each.frequency))

    def is_misspelt(self, reading: Reading) -> bool:
        return reading.lexeme.register == self._grammar.misspelt

    def _has_user_stem(self, word: str) -> bool:
        return any(map(self._user_links.__contains__, accumulate(word)))

    def _fitting(self, word: str, links_of: _LinksOf) -> list[Reading]:
        """A word is taken as derived only if it can be nothing else."""
        found: list[Reading] = []
        endings = self._model.endings
        ends = [end for end in range(1, len(word) + 1) if word[end:] in endings]
        for end in ends:
            stem, rest, bare = word[:end], word[end:], word[end:-1]
            for lexeme, table in links_of(stem):
                if rest in table.endings or bare in table.endings:
                    found += self._of_table(lexeme, stem, table, rest)
        if not found:
            return self._derived(word, ends, links_of)
        if len(found) > 1:
            found = [reading for reading in found if not reading.derivation] or found
            if word in self._grammar.boosts:
                return [_boosted(reading, *self._grammar.boosts[word]) for reading in found]
        return found

    def _derived(self, word: str, ends: Iterable[int], links_of: _LinksOf) -> list[Reading]:
        """The readings as a stem, a head, and an ending of that head: ঋণ + নীতি + র."""
        found: list[Reading] = []
        heads = self._model.heads
        for end in ends:
            for cut in range(1, end):
                if word[cut:end] in heads and (links := links_of(word[:cut])):
                    found += self._of_head(links, word[:cut], word[cut:end], word[end:])
        return found

    def _of_head(self, links: Iterable[Link], stem: str, head: str, rest: str) -> Iterator[Reading]:
        rows_by_table = self._model.heads_by_table(head)
        for lexeme, table in links:
            for frequency, derivation, word_class, name in rows_by_table.get(table.name, ()):
                for reading in self._of_table(lexeme, stem, self._model.table(name), rest):
                    yield reading._replace(
                        ending=head + reading.ending,
                        frequency=reading.frequency + frequency,
                        derivation=derivation,
                        word_class=word_class,
                        pos=self._grammar.pos_of_class[word_class],
                    )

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
        table = self._model.table(self._grammar.digits)
        lexeme = Lexeme(number[1], "digits", "NUM")
        return list(self._of_table(lexeme, number[0], table, word[number.end() :]))

    def _of_joined(self, word: str) -> list[Reading]:
        """ফিফা-র, বিএনপি'র, দু'জন, নদী-তীরে."""
        if not (parts := _LAST_PART.fullmatch(word)):
            return []
        head, separator, tail = parts.groups()
        rejected = self._grammar.rejected
        bases = [base for base in self._of_part(head) if base.lexeme.register not in rejected]
        if not bases:
            return []
        if cited := next((base for base in bases if base.lemma == head), None):
            lexeme = Lexeme(head, cited.word_class, cited.pos)
            table = self._model.table(self._grammar.detached)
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
