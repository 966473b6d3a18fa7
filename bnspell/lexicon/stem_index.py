"""Splitting a word into stem, ending and clitic in every way that the grammar allows."""

import json
from collections import defaultdict
from collections.abc import Iterator, Sequence
from functools import cache, lru_cache
from itertools import accumulate, chain
from typing import NamedTuple

import marisa_trie

from bnspell.grammar import (
    CLITICS,
    DERIVED,
    WORD_CLASSES,
    Features,
    Table,
    allows_clitic,
    cells_spelling,
    endings,
    stem_of,
)
from bnspell.grammar.cells import Cell
from bnspell.lexicon.container import Sections, pack_numbers, unpack_numbers, unpack_trie
from bnspell.lexicon.entry import COLLOQUIAL, SADHU, Entry
from bnspell.text import fold

_STYLE_OF_REGISTER = {SADHU: Features(Style="Arch"), COLLOQUIAL: Features(Style="Coll")}
_CAUSATIVE = Features(Voice="Cau")
_CACHED_ENTRIES = 30_000


class Reading(NamedTuple):
    """One way to build a word: `stem + cell.ending + clitic`."""

    entry: Entry
    stem: str
    table: Table
    cell: Cell
    clitic: str = ""
    # The entry's place in the compiled lexicon; negative for a user's word, a number or a guess.
    entry_id: int = -1

    @property
    def form(self) -> str:
        return self.stem + self.cell.ending + self.clitic

    @property
    def derivation(self) -> str:
        """The productive suffix that makes a new word of the entry, if there is one."""
        return self.cell.derivation

    @property
    def lemma(self) -> str:
        return self.entry.lemma + self.derivation

    @property
    def standard_lemma(self) -> str:
        return (self.entry.standard or self.entry.lemma) + self.derivation

    @property
    def word_class(self) -> str:
        return self.cell.derived_class or self.entry.word_class

    @property
    def pos(self) -> str:
        return WORD_CLASSES[self.word_class].pos

    @property
    def is_citable(self) -> bool:
        """Whether this is a bare verbal noun or feminine, which a dictionary might list."""
        features = self.cell.features
        if self.clitic or "Definite" in features:
            return False
        if features.get("VerbForm") == "Vnoun":
            return features["Case"] == "Nom"
        return "Gender" in features and "Case" not in features

    @property
    def label(self) -> str:
        """How usual_readings.tsv names this reading."""
        return f"{self.lemma} {self.pos}"

    @property
    def features(self) -> Features:
        features = WORD_CLASSES[self.word_class].features | self.cell.features
        if self.entry.register in _STYLE_OF_REGISTER:
            features = _STYLE_OF_REGISTER[self.entry.register] | features
        if "causative" in self.entry.marks:
            features |= _CAUSATIVE
        return features | CLITICS[self.clitic] if self.clitic else features


def match_ending(table: Table, rest: str) -> Iterator[tuple[Cell, str]]:
    """Each cell of `table`, with a clitic or none, that spells `rest`."""
    for cell in cells_spelling(table, rest):
        yield cell, ""
    if rest[-1:] in CLITICS:
        for cell in cells_spelling(table, rest[:-1]):
            if cell.takes_clitic:
                yield cell, rest[-1]


def _spelled(stem: str, entry: Entry, table: Table) -> str:
    """A folded stem with its joiners back."""
    return stem if entry.lemma.isprintable() else stem_of(entry.lemma, table.grade)


def _ending_list(table: Table) -> str:
    """Every ending, a tab, and those that take no clitic; each after a space."""
    closed = (end for end, is_open in allows_clitic(table).items() if not is_open)
    return "\t".join("".join(f" {end}" for end in group) for group in (endings(table), closed))


class StemIndex:
    """A trie of stems, each linked to its entries and their tables of endings."""

    def __init__(self, sections: Sections) -> None:
        self._stems = unpack_trie(sections["stems"])
        self._tables = [Table(*table) for table in json.loads(bytes(sections["tables"]))]
        self._link_starts = unpack_numbers(sections["link starts"])
        self._link_entries = unpack_numbers(sections["link entries"])
        self._link_tables = unpack_numbers(sections["link tables"])
        self._lines = sections["entries"]
        self._line_starts = unpack_numbers(sections["entry starts"])
        self._endings = sections["link endings"]
        self._ending_starts = unpack_numbers(sections["link ending starts"])
        self._spellings = cache(self._parse_spellings)
        self.entry = lru_cache(_CACHED_ENTRIES)(self._parse_entry)

    @staticmethod
    def build(entries: Sequence[Entry]) -> dict[str, bytes]:
        """The sections that the constructor takes."""
        table_ids: dict[Table, int] = {}
        links = defaultdict(list)
        for entry_id, entry in enumerate(entries):
            own = entry.stems()
            keys = {stem: fold(stem) for stem in dict(own)}
            for stem, table in own:
                links[keys[stem]].append((entry_id, table_ids.setdefault(table, len(table_ids))))
        stems = marisa_trie.Trie(links, num_tries=1)
        by_stem = [links[stems.restore_key(stem_id)] for stem_id in range(len(stems))]
        lines = [entry.line().encode() for entry in entries]
        spellings = [_ending_list(table).encode() for table in table_ids]
        return {
            "stems": stems.tobytes(),
            "tables": json.dumps(list(table_ids)).encode(),
            "link starts": pack_numbers(accumulate(map(len, by_stem), initial=0)),
            "link entries": pack_numbers(entry_id for entry_id, _ in chain(*by_stem)),
            "link tables": pack_numbers(table_id for _, table_id in chain(*by_stem)),
            "link endings": b"".join(spellings),
            "link ending starts": pack_numbers(accumulate(map(len, spellings), initial=0)),
            "entries": b"".join(lines),
            "entry starts": pack_numbers(accumulate(map(len, lines), initial=0)),
        }

    def entries(self) -> Iterator[Entry]:
        """Every entry, in the order of their ids."""
        return map(self._parse_entry, range(len(self._line_starts) - 1))

    def readings(self, word: str) -> list[Reading]:
        """The readings of a folded word."""
        found = []
        for stem, link in self._fitting_links(word):
            entry_id, table = self._link_entries[link], self._tables[self._link_tables[link]]
            entry = self.entry(entry_id)
            spelled = _spelled(stem, entry, table)
            for cell, clitic in match_ending(table, word[len(stem) :]):
                found.append(Reading(entry, spelled, table, cell, clitic, entry_id))
        return found

    def entries_of(self, word: str) -> tuple[set[Entry], bool]:
        """The entries of `readings(word)`, and whether it is derived. Builds no paradigm."""
        links = self._fitting_links(word)
        is_derived = bool(links) and self._spellings(self._link_tables[links[0][1]])[2]
        return {self.entry(self._link_entries[link]) for _, link in links}, is_derived

    def has(self, word: str) -> bool:
        return bool(self._fitting_links(word))

    def _fitting_links(self, word: str) -> list[tuple[str, int]]:
        """A word is taken as derived only if it can be nothing else."""
        found: list[tuple[str, int]] = []
        derived: list[tuple[str, int]] = []
        starts, link_tables, spellings = self._link_starts, self._link_tables, self._spellings
        has_clitic = word[-1:] in CLITICS
        for stem, stem_id in self._stems.iter_prefixes_with_ids(word):
            rest = word[len(stem) :]
            for link in range(starts[stem_id], starts[stem_id + 1]):
                every, closed, is_derived = spellings(link_tables[link])
                if rest in every or (
                    has_clitic and rest and rest[:-1] in every and rest[:-1] not in closed
                ):
                    (derived if is_derived else found).append((stem, link))
        return found or derived

    def _parse_spellings(self, table_id: int) -> tuple[frozenset[str], frozenset[str], bool]:
        start, end = self._ending_starts[table_id : table_id + 2]
        every, closed = str(self._endings[start:end], "utf-8").split("\t")
        is_derived = self._tables[table_id].variety == DERIVED
        return frozenset(every.split(" ")[1:]), frozenset(closed.split(" ")[1:]), is_derived

    def uses_of(self, stem: str) -> Iterator[tuple[int, Entry, Table]]:
        """The entries that have this folded stem: id, entry, and the stem's table."""
        if (stem_id := self._stems.get(stem)) is not None:
            for link in range(self._link_starts[stem_id], self._link_starts[stem_id + 1]):
                entry_id = self._link_entries[link]
                yield entry_id, self.entry(entry_id), self._tables[self._link_tables[link]]

    def _parse_entry(self, entry_id: int) -> Entry:
        start, end = self._line_starts[entry_id : entry_id + 2]
        return Entry.parse(str(self._lines[start:end], "utf-8"))
