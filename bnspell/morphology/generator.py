"""From an entry or a lemma to its forms."""

from collections.abc import Iterator

from bnspell.grammar.features import CLITICS
from bnspell.grammar.paradigms import DERIVED, Paradigm, Table, inflections_of, paradigm_cells
from bnspell.grammar.stems import stem_of
from bnspell.lexicon.entry import Entry
from bnspell.lexicon.lexicon import Lexicon
from bnspell.lexicon.stem_index import Reading
from bnspell.text.normalization import fold


def forms_of_entry(entry: Entry, derivation: str = "") -> Iterator[Reading]:
    """Every form in the grammar's order, those with a clitic last.

    With a productive suffix as `derivation`, the forms of the word that it makes.
    """
    paradigms = (
        [Paradigm(entry.word_class, DERIVED)]
        if derivation
        else inflections_of(entry.lemma, entry.word_class, entry.marks)
    )
    plain = [
        Reading(entry, stem_of(entry.lemma, cell.stem), Table(*paradigm, cell.stem), cell)
        for paradigm in paradigms
        for cell in paradigm_cells(paradigm)
        if not derivation or cell.suffixes[0] == derivation
    ]
    yield from plain
    for clitic in CLITICS:
        yield from (form._replace(clitic=clitic) for form in plain if form.cell.takes_clitic)


def forms_of_lemma(lemma: str, lexicon: Lexicon) -> Iterator[Reading]:
    """The correct forms of every word that has this folded lemma, commonest word first."""
    words = dict.fromkeys(
        (reading.entry, reading.derivation)
        for reading in lexicon.ranked(lexicon.readings(lemma))
        if reading.entry.is_accepted and fold(reading.lemma) == lemma
    )
    for entry, derivation in words:
        for reading in forms_of_entry(entry, derivation):
            if lexicon.accepts(fold(reading.form)):
                yield reading
