"""Today's lexicon and grammar in, the texts of a stemming model out. Reproducible."""

import json
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import cache
from itertools import product
from typing import Any

from bnspell.grammar.cells import Cell
from bnspell.grammar.derivation import ROOT_SIGN
from bnspell.grammar.features import CLITICS
from bnspell.grammar.negation import RUN_ON_PARTICLES
from bnspell.grammar.nominals import shape_of
from bnspell.grammar.paradigms import DETACHED_ENDINGS, DIGIT_ENDINGS, Table, endings, stems_of
from bnspell.grammar.word_classes import WORD_CLASSES
from bnspell.lexicon.entry import GUESSED, MISSPELT, REGISTERS, USER, Entry
from bnspell.lexicon.lexicon import Lexicon
from bnspell.lexicon.stem_index import Reading
from bnspell.morphology.roots import parts_of, root_among
from bnspell.text.normalization import fold
from bnspell.text.script import CLOSERS
from stemmer.ambiguity import MARGINS
from stemmer.endings import NAME_POSTPOSITIONS, remnants, suffixes
from stemmer.model import Grammar
from stemmer.rules import PLAINER_LETTERS
from stemmer.stop_words import STOP_WORDS

# In place of a stem, it gives a reading a form that has no boost.
_NO_STEM = "\0"
_MARKS_THAT_ADD_TABLES = ((), ("plain-genitive", "degree"))


def compile_model(lexicon: Lexicon, usual_forms: Iterable[str]) -> dict[str, str]:
    """`usual_forms` are those whose usual reading the lexicon's sources name."""
    entries = list(lexicon.entries())
    frequencies = _Frequencies(lexicon)
    kinds: dict[Any, int] = {}
    words_of_stem = defaultdict(list)
    for entry_id, entry in enumerate(entries):
        frequency = frequencies.of_entry(entry, entry_id)
        for stem, tables in _tables_by_stem(entry).items():
            kind = kinds.setdefault(
                (entry.word_class, entry.register, entry.marks, tables), len(kinds)
            )
            lemma = entry.lemma if entry.lemma != stem else ""
            words_of_stem[stem].append(f"{kind} {frequency} {lemma} {entry.standard}")
    tables_in_use = [table for *_, tables in kinds for table in tables]
    grammar = Grammar(
        kinds=[(*kind, list(map(_name, tables))) for *kind, tables in kinds],  # type: ignore[misc]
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
        tables={
            _name(table): frequencies.of_table(table)
            for table in dict.fromkeys((*tables_in_use, *_tables_for_users(entries)))
        },
    )
    return {
        "grammar": _json(grammar._asdict()),
        "misspellings": _json(lexicon.misspellings),
        "roots": _json(dict(_roots(entries, lexicon.derivations))),
        "stems": "\n".join("\t".join((s, *words)) for s, words in sorted(words_of_stem.items())),
    }


class _Frequencies:
    """Takes the lexicon's frequency of a reading apart, by asking about readings that differ."""

    def __init__(self, lexicon: Lexicon) -> None:
        self._lexicon = lexicon

    def of_entry(self, entry: Entry, entry_id: int) -> int:
        table = entry.stems()[0][1]
        cell = _first_cell(table)
        reading = Reading(entry, _NO_STEM, table, cell, "", entry_id)
        return self._lexicon.frequency_of(reading) - self._of_unseen(table, cell)

    def of_table(self, table: Table) -> Any:
        cells = {
            ending: [self._row(table, cell) for cell in found]
            for ending, found in endings(table).items()
        }
        first = _first_cell(table)
        bare = self._of_unseen(table, first)
        return cells, {each: self._of_unseen(table, first, each) - bare for each in CLITICS}

    def _row(self, table: Table, cell: Cell) -> tuple[int, int, int, str, str]:
        is_verb = WORD_CLASSES[cell.derived_class or table.word_class].pos == "VERB"
        # Edited prose seldom has a bare root, or a form that is said to তুই.
        is_marginal = is_verb and (cell.features.get("Polite") == "Intim" or not cell.ending)
        derivation = cell.suffixes[0] if cell.derived_class else ""
        frequency = self._of_unseen(table, cell)
        return frequency, int(cell.takes_clitic), int(is_marginal), derivation, cell.derived_class

    def _of_unseen(self, table: Table, cell: Cell, clitic: str = "") -> int:
        unseen = Entry("অ", table.word_class, GUESSED)
        return self._lexicon.frequency_of(Reading(unseen, _NO_STEM, table, cell, clitic))


@cache
def _first_cell(table: Table) -> Cell:
    return next(iter(endings(table).values()))[0]


def _tables_by_stem(entry: Entry) -> dict[str, tuple[Table, ...]]:
    found: dict[str, tuple[Table, ...]] = defaultdict(tuple)
    for stem, table in entry.stems():
        found[fold(stem)] += (table,)
    return found


def _tables_for_users(entries: Sequence[Entry]) -> Iterator[Table]:
    """A user's word may have a shape that no word of its class has."""
    yield from (DETACHED_ENDINGS, DIGIT_ENDINGS)
    samples = {shape_of(entry.lemma): entry.lemma for entry in entries}.values()
    for name, word_class in WORD_CLASSES.items():
        if word_class.pos != "VERB" and name != "irregular-pronoun":
            for lemma, marks in product(samples, _MARKS_THAT_ADD_TABLES):
                yield from (table for _, table in stems_of(lemma, name, marks))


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


def _name(table: Table) -> str:
    return " ".join(table)


def _json(value: object) -> str:
    return json.dumps(value, ensure_ascii=False, separators=(",", ":"))
