"""From an entry or a lemma to its forms."""

from collections.abc import Iterator, Mapping
from functools import lru_cache

from bnspell.grammar import (
    CLITICS,
    DERIVED,
    Paradigm,
    Table,
    derived_cells,
    inflections_of,
    paradigm_cells,
    stem_of,
)
from bnspell.grammar.cells import Cell
from bnspell.lexicon import Entry, Lexicon, Reading
from bnspell.text import fold

# Features and their values; `None` for a feature that must be absent.
Wanted = Mapping[str, str | None]
_Slot = tuple[Table, Cell, str]
_CACHED_REQUESTS = 2_000


def forms_of_entry(entry: Entry, derivation: str = "") -> Iterator[Reading]:
    """Every form in the grammar's order, those with a clitic last.

    With a productive suffix as `derivation`, the forms of the word that it makes.
    """
    return _forms(entry, derivation, {})


def forms_of_lemma(lemma: str, lexicon: Lexicon, wanted: Wanted | None = None) -> Iterator[Reading]:
    """The correct forms of every word that this folded lemma names, commonest word first."""
    words = dict.fromkeys(
        (reading.entry, reading.derivation)
        for reading in lexicon.named_by(lemma)
        if reading.entry.is_accepted
    )
    for entry, derivation in words:
        for reading in _forms(entry, derivation, wanted or {}):
            if lexicon.accepts(fold(reading.form)):
                yield reading


def _forms(entry: Entry, derivation: str, wanted: Wanted) -> Iterator[Reading]:
    stems: dict[str, str] = {}
    for table, cell, clitic in _slots(entry, derivation, frozenset(wanted.items())):
        if table.grade not in stems:
            stems[table.grade] = stem_of(entry.lemma, table.grade)
        yield Reading(entry, stems[table.grade], table, cell, clitic)


def _slots(entry: Entry, derivation: str, wanted: frozenset[tuple[str, str | None]]) -> list[_Slot]:
    if derivation:
        sources = tuple(table for _, table in entry.stems() if table.variety == DERIVED)
    else:
        paradigms = inflections_of(entry.lemma, entry.word_class, entry.marks)
        sources = tuple(Table(*paradigm, "") for paradigm in paradigms)
    # Words that differ only in their spelling have the same slots.
    model = Entry("", entry.word_class, register=entry.register, marks=entry.marks)
    return _slots_of_model(model, sources, derivation, wanted)


@lru_cache(_CACHED_REQUESTS)
def _slots_of_model(
    model: Entry,
    sources: tuple[Table, ...],
    derivation: str,
    wanted: frozenset[tuple[str, str | None]],
) -> list[_Slot]:
    """The cells, each with its table and a clitic or none, that have the features `wanted`."""
    plain = [
        (source._replace(grade=cell.stem), cell)
        for source in sources
        for cell in (
            derived_cells(source, derivation)
            if derivation
            else paradigm_cells(Paradigm(source.word_class, source.variety))
        )
    ]
    return [
        (table, cell, clitic)
        for clitic in ("", *CLITICS)
        for table, cell in plain
        if (cell.takes_clitic or not clitic)
        and (
            not wanted
            or has_features(Reading(model, "", table, cell, clitic).features, dict(wanted))
        )
    ]


def has_features(features: Mapping[str, str], wanted: Wanted) -> bool:
    return all(features.get(name) == value for name, value in wanted.items())
