"""Today's lexicon and grammar in, the texts of a stemming model out. Reproducible."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import product
from typing import Any

from bnspell.grammar import (
    CLITICS,
    DERIVED,
    DETACHED_ENDINGS,
    DIGIT_ENDINGS,
    OTHER_MARKS,
    ROOT_SIGN,
    RUN_ON_PARTICLES,
    SELECTING_MARKS,
    UNCOUNTED,
    WORD_CLASSES,
    Table,
    derived_cells,
    endings,
    shape_of,
    stems_of,
)
from bnspell.grammar.cells import Cell, cells
from bnspell.lexicon import GUESSED, MISSPELT, REGISTERS, USER, Entry, Lexicon, Reading
from bnspell.morphology import parts_of, root_among
from bnspell.text import CLOSERS, fold
from stemmer.ambiguity import MARGINS
from stemmer.endings import NAME_POSTPOSITIONS, remnants, suffixes
from stemmer.model import Grammar, as_json, digest
from stemmer.rules import PLAINER_LETTERS
from stemmer.spellings import SAME_NAME, SAME_SOUND, SAME_UNKNOWN
from stemmer.stop_words import STOP_WORDS
from stemmer.variants import forms_to_find, names_to_find, standard_names, words_meant

# In place of a stem, it gives a reading a form that has no boost.
_NO_STEM = "\0"
(_BARE,) = cells("∅")
_USER_MARKS = sorted(SELECTING_MARKS.keys() - UNCOUNTED)
_MARKS_THAT_ADD_TABLES = ((), tuple(OTHER_MARKS))


def compile_model(lexicon: Lexicon, usual_forms: Iterable[str]) -> dict[str, str]:
    """`usual_forms` are those whose usual reading the lexicon's sources name."""
    entries = list(lexicon.entries())
    frequencies = _Frequencies(lexicon)
    kinds: dict[Any, int] = {}
    words_of_stem = defaultdict(list)
    ranked = [(entry, frequencies.of_entry(entry, number)) for number, entry in enumerate(entries)]
    standards = standard_names(ranked)
    for entry, frequency in ranked:
        standard = standards.get(entry, entry.standard)
        for stem, own in _tables_by_stem(entry).items():
            kind = kinds.setdefault(
                (entry.word_class, entry.register, entry.marks, own), len(kinds)
            )
            lemma = entry.lemma if entry.lemma != stem else ""
            words_of_stem[stem].append(f"{kind} {frequency} {lemma} {standard}")
    tables_in_use = [table for *_, own in kinds for table in own]
    grammar = Grammar(
        pos_of_class={name: word_class.pos for name, word_class in WORD_CLASSES.items()},
        rejected=[r for r in (*REGISTERS, MISSPELT) if not Entry("", "", register=r).is_accepted],
        misspelt=MISSPELT,
        clitics="".join(CLITICS),
        detached=_name(DETACHED_ENDINGS),
        digits=_name(DIGIT_ENDINGS),
        closers=CLOSERS,
        boosts=dict(_boosts(usual_forms, lexicon)),
        user_frequency=frequencies.of_entry(Entry("অ", "word", USER), -1),
        margins=MARGINS,
        slips=sorted(lexicon.slips),
        suffixes=dict.fromkeys(remnants(), ()) | {s: sorted(on) for s, on in suffixes().items()},
        name_postpositions=NAME_POSTPOSITIONS,
        run_on_particles=RUN_ON_PARTICLES,
        plainer_letters=PLAINER_LETTERS,
        stop_words=sorted(STOP_WORDS),
        user_marks=_USER_MARKS,
        writes_solid=True,
        same_sound=SAME_SOUND,
        same_name=SAME_NAME,
        same_unknown=SAME_UNKNOWN,
        verb_endings=sorted(
            {end for table in set(tables_in_use) if _is_of_verb(table) for end in endings(table)}
        ),
    )
    tables: dict[str, Any] = {}
    for table in dict.fromkeys((*tables_in_use, *_tables_for_users(entries))):
        is_derived = table.variety == DERIVED
        tables[_name(table)] = (
            _derived_table(table, frequencies, tables) if is_derived else _table(table, frequencies)
        )
    named_kinds = [(*kind, list(map(_name, own))) for *kind, own in kinds]
    return {
        "grammar": as_json(grammar._asdict() | {"kinds": named_kinds, "tables": tables}),
        "misspellings": as_json(lexicon.misspellings),
        "meant": as_json(words_meant(lexicon)),
        "forms": "\n".join(forms_to_find(lexicon)),
        "names": "\n".join(names_to_find(ranked)),
        "roots": as_json(dict(_roots(entries, lexicon.derivations))),
        "stems": "\n".join("\t".join((s, *words)) for s, words in sorted(words_of_stem.items())),
    }


class _Frequencies:
    """Takes the lexicon's frequency of a reading apart, by asking about readings that differ."""

    def __init__(self, lexicon: Lexicon) -> None:
        self._lexicon = lexicon

    def of_entry(self, entry: Entry, entry_id: int) -> int:
        table = Table(entry.word_class, "", "")
        reading = Reading(entry, _NO_STEM, table, _BARE, "", entry_id)
        return self._lexicon.frequency_of(reading) - self.of_ending(table, _BARE)

    def of_ending(self, table: Table, cell: Cell, clitic: str = "") -> int:
        unseen = Entry("অ", table.word_class, GUESSED)
        return self._lexicon.frequency_of(Reading(unseen, _NO_STEM, table, cell, clitic))


def _table(table: Table, frequencies: _Frequencies) -> Any:
    is_verb = _is_of_verb(table)

    def row(cell: Cell) -> Any:
        # Edited prose seldom has a bare root, or a form that is said to তুই.
        is_marginal = is_verb and (cell.features.get("Polite") == "Intim" or not cell.ending)
        return frequencies.of_ending(table, cell), int(cell.takes_clitic), int(is_marginal), "", ""

    bare = frequencies.of_ending(table, _BARE)
    clitics = {each: frequencies.of_ending(table, _BARE, each) - bare for each in CLITICS}
    return {ending: list(map(row, found)) for ending, found in endings(table).items()}, clitics


def _derived_table(table: Table, frequencies: _Frequencies, tables: dict[str, Any]) -> Any:
    """Hundreds of heads share a few sets of endings, which are added to `tables`."""
    cells_of_head = defaultdict(list)
    for cell in derived_cells(table):
        cells_of_head[cell.suffixes[0], cell.derivation, cell.derived_class].append(cell)
    heads = defaultdict(list)
    for (spelled, derivation, word_class), found in cells_of_head.items():
        rows = {c.ending[len(spelled) :]: [(0, int(c.takes_clitic), 0, "", "")] for c in found}
        name = digest([as_json(rows)])
        tables[name] = rows, dict.fromkeys(CLITICS, 0)
        heads[spelled].append(
            (frequencies.of_ending(table, found[0]), derivation, word_class, name)
        )
    return {}, {}, heads


def _tables_by_stem(entry: Entry) -> dict[str, tuple[Table, ...]]:
    found: dict[str, tuple[Table, ...]] = defaultdict(tuple)
    for stem, table in entry.stems():
        found[fold(stem)] += (table,)
    return found


def _tables_for_users(entries: Sequence[Entry]) -> Iterator[Table]:
    """A user's word may have a shape that no word of its class has."""
    yield from (DETACHED_ENDINGS, DIGIT_ENDINGS)
    samples = {(shape_of(e.lemma), e.lemma[-1]): e.lemma for e in entries}.values()
    for name, word_class in WORD_CLASSES.items():
        if word_class.pos != "VERB" and name != "irregular-pronoun":
            for lemma, marks in product(samples, _MARKS_THAT_ADD_TABLES):
                yield from (table for _, table in stems_of(lemma, name, (*marks, *_USER_MARKS)))


def _boosts(forms: Iterable[str], lexicon: Lexicon) -> Iterator[tuple[str, tuple[str, int]]]:
    for form in forms:
        for reading in lexicon.readings(form):
            unboosted = lexicon.frequency_of(reading._replace(stem=_NO_STEM))
            if boost := lexicon.frequency_of(reading) - unboosted:
                yield form, (reading.label, boost)


def _roots(entries: Iterable[Entry], links: Mapping[str, str]) -> Iterator[tuple[str, str]]:
    for word in links:
        yield word, root_among(parts_of(Entry(word, "thing"), links))
    for entry in entries:
        if entry.pos == "VERB" and links.get(entry.lemma, "").startswith(ROOT_SIGN):
            yield f"{entry.lemma} VERB", root_among(parts_of(entry, links))


def _is_of_verb(table: Table) -> bool:
    return WORD_CLASSES[table.word_class].pos == "VERB"


def _name(table: Table) -> str:
    return " ".join(table)
