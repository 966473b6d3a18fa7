"""The engine of the grammar: a word is a few stems, and each stem has one table of endings.

Generation walks the tables, analysis looks endings up in them, and the exporters print them.
"""

from collections import Counter
from collections.abc import Collection, Iterable, Iterator, Mapping
from functools import cache
from typing import NamedTuple

from bnspell.grammar.cells import Cell, cells, without_clitic
from bnspell.grammar.compounds import HEADS
from bnspell.grammar.digits import detached_cells, digit_cells
from bnspell.grammar.features import CLITICS, SADHU
from bnspell.grammar.joints import has_joint
from bnspell.grammar.marks import SELECTING_MARKS
from bnspell.grammar.nominals import (
    DEGREE,
    SADHU_PLURAL,
    attribute_cells,
    feminine_cells,
    nominal_cells,
)
from bnspell.grammar.pronouns import pronoun_cells
from bnspell.grammar.shapes import shape_of
from bnspell.grammar.stems import GRADES, stem_of
from bnspell.grammar.verbs import verb_cells
from bnspell.grammar.word_classes import WORD_CLASSES
from bnspell.grammar.word_formation import FORMATIONS, Formation

# Varieties that add to a word's own paradigm, and the paradigm of endings after a hyphen.
DERIVED = "derived"
_GRADED = "degree"
_FEMININE = "feminine"
_DETACHED = "detached"
_ATTRIBUTIVE = "attributive"
_IDEOPHONE = "∅ doubled+ ্* doubled+্*"


class Paradigm(NamedTuple):
    """A word class and its variety.

    That is an irregular pronoun's lemma, or a nominal's shape and marks: "consonant+mass".
    """

    word_class: str
    variety: str = ""


class Table(NamedTuple):
    """The part of a paradigm that is built on one stem grade."""

    word_class: str
    variety: str
    grade: str


DETACHED_ENDINGS = Table("word", _DETACHED, "lemma")
DIGIT_ENDINGS = Table("digits", "", "lemma")


def inflections_of(lemma: str, word_class: str, marks: Collection[str] = ()) -> list[Paradigm]:
    """The paradigms that hold the forms of one word."""
    kind = WORD_CLASSES[word_class]
    if word_class == "irregular-pronoun":
        return [Paradigm(word_class, lemma)]
    if kind.declension is None:
        return [Paradigm(word_class, _ATTRIBUTIVE if "plain-genitive" in marks else "")]
    plain_genitive = "plain-genitive" in marks or (kind.pos == "PROPN" and lemma[-1] in "ইউও")
    shape = shape_of(lemma, plain_genitive=plain_genitive)
    selecting = sorted(mark for mark in marks if mark in SELECTING_MARKS)
    paradigms = [Paradigm(word_class, "+".join((shape, *selecting)))]
    if "degree" in marks:
        paradigms.append(Paradigm(word_class, _GRADED))
    if "feminine" in marks:
        shape = shape_of(stem_of(lemma, "feminine"))
        paradigms.append(Paradigm(word_class, f"{shape}+{_FEMININE}"))
    return paradigms


def stems_of(lemma: str, word_class: str, marks: Collection[str] = ()) -> list[tuple[str, Table]]:
    """Each stem of a word with its table, those of the words derived from it included."""
    own = [
        (stem_of(lemma, grade), Table(*paradigm, grade))
        for paradigm in inflections_of(lemma, word_class, marks)
        for grade in _grades(paradigm)
    ]
    joints = (joint for joint in _formations(word_class) if has_joint(lemma, marks, joint))
    return own + [(lemma, Table(word_class, DERIVED, joint)) for joint in joints]


@cache
def paradigm_cells(paradigm: Paradigm) -> tuple[Cell, ...]:
    """The cells of a paradigm in the grammar's order, without clitics."""
    if paradigm.variety == DERIVED:
        tables = (Table(*paradigm, joint) for joint in _formations(paradigm.word_class))
        return tuple(cell for table in tables for cell in derived_cells(table))
    return tuple(_with_slots(_distinct(_build(paradigm))))


def derived_cells(table: Table, only: str = "") -> Iterator[Cell]:
    """The cells of a table of derived words, or `only` of the word that one suffix makes."""
    for formation in _formations(table.word_class)[table.grade]:
        for suffix in formation.suffixes.split():
            if only in ("", suffix):
                yield from _suffix_cells(suffix, formation.makes, formation.marks, formation.joint)


@cache
def endings(table: Table) -> Mapping[str, tuple[Cell, ...]]:
    """The cells of a table by their ending."""
    if table.variety == DERIVED:
        return _by_ending(derived_cells(table))
    every = paradigm_cells(Paradigm(table.word_class, table.variety))
    return _by_ending(cell for cell in every if cell.stem == table.grade)


def cells_spelling(table: Table, ending: str) -> tuple[Cell, ...]:
    """The same as `endings(table)[ending]`, but a derived table is too large to build for it."""
    if table.variety != DERIVED:
        return endings(table).get(ending, ())
    suffixes = _suffixes(table)
    starts = dict.fromkeys(
        suffixes[ending[:cut]] for cut in range(1, len(ending) + 1) if ending[:cut] in suffixes
    )
    return tuple(cell for start in starts for cell in _endings_of(table, start).get(ending, ()))


def is_detached_ending(text: str) -> bool:
    """Whether `text` is an ending as it is spelled after a hyphen: the এর of ১৯৭১-এর."""
    known = endings(DETACHED_ENDINGS)
    return text in known or (text[-1:] in CLITICS and text[:-1] in known)


def allows_clitic(table: Table) -> dict[str, bool]:
    """Each ending of a table, and whether a clitic may follow it."""
    return {end: any(cell.takes_clitic for cell in found) for end, found in endings(table).items()}


def _by_ending(listed: Iterable[Cell]) -> dict[str, tuple[Cell, ...]]:
    found: dict[str, tuple[Cell, ...]] = {}
    for cell in listed:
        ending = cell.ending
        found[ending] = (*found.get(ending, ()), cell)
    return found


@cache
def _grades(paradigm: Paradigm) -> tuple[str, ...]:
    return tuple(dict.fromkeys(cell.stem for cell in paradigm_cells(paradigm)))


def _build(paradigm: Paradigm) -> Iterable[Cell]:  # noqa: PLR0911 - a branch for each family
    word_class, variety = paradigm
    kind = WORD_CLASSES[word_class]
    if variety == _GRADED:
        return DEGREE
    if variety == _ATTRIBUTIVE:
        return attribute_cells()
    if variety == _DETACHED:
        return detached_cells()
    if kind.declension:
        shape, *marks = variety.split("+")
        if marks == [_FEMININE]:
            return feminine_cells(shape)
        return nominal_cells(kind.declension, shape, set(marks))
    if kind.pos == "VERB":
        return verb_cells(word_class)
    if word_class == "irregular-pronoun":
        return pronoun_cells(variety)
    if word_class == "digits":
        return digit_cells()
    bare = cells(_IDEOPHONE if word_class == "ideophone" else "∅")
    return bare if kind.takes_clitic else without_clitic(bare)


@cache
def _formations(base_class: str) -> Mapping[str, list[Formation]]:
    """The formations that a class takes, by their joint."""
    found: dict[str, list[Formation]] = {}
    for formation in (*FORMATIONS, *HEADS):
        if base_class in formation.bases:
            found.setdefault(formation.joint, []).append(formation)
    return found


@cache
def _suffixes(table: Table) -> Mapping[str, str]:
    """The suffixes of a derived table, by how they are spelled in a word: জগত is জগৎ too."""
    formations = _formations(table.word_class)[table.grade]
    every = [suffix for formation in formations for suffix in formation.suffixes.split()]
    return {stem_of(suffix, grade): suffix for grade in ("bound", "lemma") for suffix in every}


@cache
def _endings_of(table: Table, suffix: str) -> Mapping[str, tuple[Cell, ...]]:
    return _by_ending(derived_cells(table, suffix))


@cache
def _suffix_cells(suffix: str, makes: str, marks: tuple[str, ...], joint: str) -> tuple[Cell, ...]:
    (paradigm,) = inflections_of("অক" + suffix, makes, marks)
    found = []
    for cell in paradigm_cells(paradigm):
        # Of the forms of verse and dialogue a new word has only the Sadhu plural of people.
        if "Style" in cell.features and not cell.ending.startswith(SADHU_PLURAL):
            continue
        # The suffix changes as a word of its shape would: জগৎ, জগতের.
        suffixes = (stem_of(suffix, cell.stem), *cell.suffixes)
        slot = suffix + cell.slot
        found.append(Cell(joint, suffixes, cell.features, cell.takes_clitic, makes, slot, suffix))
    return tuple(found)


def _with_slots(in_order: Iterable[Cell]) -> Iterator[Cell]:
    """A classifier or plural is known by its spelling, and an allomorph by its rank."""
    ranks: Counter[tuple[str, bool]] = Counter()
    for cell in in_order:
        has_marker = "Definite" in cell.features or cell.features.get("Number") == "Plur"
        # A suppletive form does not demote the regular one: থাকে is as common as its like.
        rivals = (str(cell.features), cell.stem in GRADES)
        ranks[rivals] += 1
        slot = f"{cell.features}:{cell.ending if has_marker else ranks[rivals]}"
        yield cell._replace(slot=slot)


def _distinct(candidates: Iterable[Cell]) -> Iterator[Cell]:
    """Drop repeats, and a Sadhu form that Cholit shares: such a form has no style."""
    seen = set()
    for cell in candidates:
        form = (cell.stem, cell.ending)
        key = (form, str(cell.features))
        if key not in seen:
            seen.add(key)
            if "Style" not in cell.features:
                seen.add((form, str(cell.features | SADHU)))
            yield cell
