"""The stemming model: all that terms depend on, as plain data that needs no lexicon or grammar.

Released models are kept, so this is a file format that every release must read. A model is four
texts. Three are JSON: `grammar` (see `Grammar`), `misspellings` and `roots`. In `stems`, a line is
a stem and then, after tabs, each word that has it: "kind frequency lemma standard". The kind is a
place in `Grammar.kinds`, the lemma is empty if it is the stem, and so may the standard be.

Frequencies are in centibels, and add up: that of a form is its word's, its ending's and its
clitic's. A word that no corpus has shown is at 0.
"""

import hashlib
import json
from collections.abc import Iterable, Mapping, Sequence
from functools import cached_property, lru_cache
from itertools import accumulate
from typing import Any, NamedTuple

import marisa_trie

from bnspell.lexicon.container import Sections, pack_numbers, unpack_numbers, unpack_trie

PARTS = ("grammar", "misspellings", "roots", "stems")

_CACHED_STEMS = 30_000
_DIGEST_LENGTH = 16

# The frequency of an ending; whether a clitic may follow; whether it is a marginal verb form; and
# the suffix by which it derives a new word, with that word's class.
Cell = tuple[int, bool, bool, str, str]


class Grammar(NamedTuple):
    """The small part of a model. A field added later needs a default that changes no old term."""

    # Word class, register, marks, and the names of the tables that go on the stem.
    kinds: Sequence[tuple[str, str, Sequence[str], Sequence[str]]]
    pos_of_class: Mapping[str, str]
    # The registers that are wrong spellings, and the one of them that never outranks a right one.
    rejected: Sequence[str]
    misspelt: str
    clitics: str
    # The tables of endings after a hyphen, and after digits.
    detached: str
    digits: str
    # The marks that may stand between a word and its ending.
    closers: str
    # For a form: the "lemma POS" of its usual reading, and what that is given to come first.
    boosts: Mapping[str, tuple[str, int]]
    user_frequency: int
    # How much rarer than the likeliest reading another may be: see `ambiguity`.
    margins: Mapping[str, int]
    # Forms that the grammar makes, but that are not read as a part of a compound.
    slips: Sequence[str]
    # What comes off an unknown word, with the shapes of word that it follows: see `unknown`.
    suffixes: Mapping[str, Sequence[str]]
    name_postpositions: Sequence[str]
    run_on_particles: Sequence[str]
    plainer_letters: Mapping[str, str]
    stop_words: Sequence[str]
    # By "class variety grade": the cells of each ending, and the frequency of each clitic.
    tables: Mapping[str, tuple[Mapping[str, Sequence[Cell]], Mapping[str, int]]]
    # Ambiguous forms that a short cut of the first release gave one term only.
    uncontested: Sequence[str] = ()


class Lexeme(NamedTuple):
    """A word of the model or of the user, or one made up of such words."""

    lemma: str
    word_class: str
    pos: str
    frequency: int = 0
    standard: str = ""
    register: str = ""
    marks: tuple[str, ...] = ()
    is_users: bool = False


class Table(NamedTuple):
    endings: Mapping[str, Sequence[Cell]]
    clitics: Mapping[str, int]


Link = tuple[Lexeme, Table]


class Model:
    """Immutable. It parses its data only as far as words need it."""

    def __init__(self, sections: Sections) -> None:
        self._sections = sections
        self.stems = unpack_trie(sections["stem trie"])
        self._lines = sections["stem lines"]
        self._line_starts = unpack_numbers(sections["stem line starts"])
        self.links_of = lru_cache(_CACHED_STEMS)(self._parse_links)

    @staticmethod
    def build(texts: Mapping[str, str]) -> dict[str, bytes]:
        """The sections that the constructor takes."""
        links = dict(line.split("\t", 1) for line in texts["stems"].split("\n"))
        trie = marisa_trie.Trie(links, num_tries=1)
        lines = [links[trie.restore_key(stem_id)].encode() for stem_id in range(len(trie))]
        return {name: texts[name].encode() for name in PARTS if name != "stems"} | {
            "stem trie": trie.tobytes(),
            "stem lines": b"".join(lines),
            "stem line starts": pack_numbers(accumulate(map(len, lines), initial=0)),
        }

    @cached_property
    def grammar(self) -> Grammar:
        return Grammar(**self._json("grammar"))

    @cached_property
    def tables(self) -> Mapping[str, Table]:
        return {name: Table(*table) for name, table in self.grammar.tables.items()}

    @cached_property
    def misspellings(self) -> Mapping[str, str]:
        return self._json("misspellings")

    @cached_property
    def roots(self) -> Mapping[str, str]:
        """The root of each derived word. A verb that comes from another is under "lemma VERB"."""
        return self._json("roots")

    def is_detached_ending(self, text: str) -> bool:
        """Whether `text` is an ending as it is spelled after a hyphen: the এর of ১৯৭১-এর."""
        return self.has_ending(self.grammar.detached, text)

    def has_ending(self, table: str, text: str) -> bool:
        endings, clitics = self.tables[table]
        if text in endings:
            return True
        return text[-1:] in clitics and any(cell[1] for cell in endings.get(text[:-1], ()))

    def grades(self, word_class: str, variety: str) -> list[str]:
        """The stem grades that a paradigm has tables for."""
        return self._grades.get(f"{word_class} {variety}", [])

    @cached_property
    def _grades(self) -> Mapping[str, list[str]]:
        found: dict[str, list[str]] = {}
        for name in self.tables:
            paradigm, _, grade = name.rpartition(" ")
            found.setdefault(paradigm, []).append(grade)
        return found

    def _parse_links(self, stem: str, stem_id: int) -> list[Link]:
        start, end = self._line_starts[stem_id : stem_id + 2]
        links = []
        for word in str(self._lines[start:end], "utf-8").split("\t"):
            kind, frequency, lemma, standard = word.split(" ")
            word_class, pos, register, marks, tables = self._kinds[int(kind)]
            lexeme = Lexeme(
                lemma or stem, word_class, pos, int(frequency), standard, register, marks
            )
            links += [(lexeme, table) for table in tables]
        return links

    @cached_property
    def _kinds(self) -> list[tuple[str, str, str, tuple[str, ...], list[Table]]]:
        pos_of = self.grammar.pos_of_class
        return [
            (name, pos_of[name], register, tuple(marks), [self.tables[each] for each in tables])
            for name, register, marks, tables in self.grammar.kinds
        ]

    def _json(self, name: str) -> dict[str, Any]:
        parsed: dict[str, Any] = json.loads(bytes(self._sections[name]))
        return parsed


def digest(parts: Iterable[str]) -> str:
    return hashlib.sha256("\n".join(parts).encode(errors="replace")).hexdigest()[:_DIGEST_LENGTH]
