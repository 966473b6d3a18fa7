"""The engine of the grammar: a word is a few stems, and each stem has one table of endings.

Generation walks the tables, analysis looks endings up in them, and the exporters print them.
"""

from collections import Counter
from collections.abc import Collection, Iterable, Iterator, Mapping
from functools import cache
from typing import NamedTuple

from bnspell.grammar.cells import Cell, cells, without_clitic
from bnspell.grammar.digits import detached_cells, digit_cells
from bnspell.grammar.features import CLITICS, SADHU
from bnspell.grammar.nominals import DEGREE, attribute_cells, nominal_cells, shape_of
from bnspell.grammar.pronouns import pronoun_cells
from bnspell.grammar.stems import GRADES, stem_of
from bnspell.grammar.verbs import verb_cells
from bnspell.grammar.word_classes import WORD_CLASSES
from bnspell.grammar.word_formation import FORMATIONS, SHORTEST_BASE

# Varieties that add to a word's own paradigm, and the paradigm of endings after a hyphen.
DERIVED = "derived"
_GRADED = "degree"
_DETACHED = "detached"
_ATTRIBUTIVE = "attributive"
_FORMATION_BASES = frozenset(base for formation in FORMATIONS for base in formation.bases)


class Paradigm(NamedTuple):
    """A word class and its variety: a nominal's shape, or an irregular pronoun's lemma."""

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
    own = Paradigm(word_class, shape_of(lemma, plain_genitive=plain_genitive))
    return [own, Paradigm(word_class, _GRADED)] if "degree" in marks else [own]


def stems_of(lemma: str, word_class: str, marks: Collection[str] = ()) -> list[tuple[str, Table]]:
    """Each stem of a word with its table, that of the words derived from it included."""
    paradigms = inflections_of(lemma, word_class, marks)
    if word_class in _FORMATION_BASES and len(lemma) >= SHORTEST_BASE:
        paradigms.append(Paradigm(word_class, DERIVED))
    return [
        (stem_of(lemma, grade), Table(*paradigm, grade))
        for paradigm in paradigms
        for grade in _grades(paradigm)
    ]


@cache
def paradigm_cells(paradigm: Paradigm) -> tuple[Cell, ...]:
    """The cells of a paradigm in the grammar's order, without clitics."""
    if paradigm.variety == DERIVED:
        return tuple(_derived_cells(paradigm.word_class))
    return tuple(_with_slots(_distinct(_build(paradigm))))


@cache
def endings(table: Table) -> Mapping[str, tuple[Cell, ...]]:
    """The cells of a table by their ending."""
    found: dict[str, tuple[Cell, ...]] = {}
    for cell in paradigm_cells(Paradigm(table.word_class, table.variety)):
        if cell.stem == table.grade:
            ending = cell.ending
            found[ending] = (*found.get(ending, ()), cell)
    return found


def is_detached_ending(text: str) -> bool:
    """Whether `text` is an ending as it is spelled after a hyphen: the এর of ১৯৭১-এর."""
    known = endings(DETACHED_ENDINGS)
    return text in known or (text[-1:] in CLITICS and text[:-1] in known)


def allows_clitic(table: Table) -> dict[str, bool]:
    """Each ending of a table, and whether a clitic may follow it."""
    return {end: any(cell.takes_clitic for cell in found) for end, found in endings(table).items()}


@cache
def _grades(paradigm: Paradigm) -> tuple[str, ...]:
    return tuple(dict.fromkeys(cell.stem for cell in paradigm_cells(paradigm)))


def _build(paradigm: Paradigm) -> Iterable[Cell]:  # noqa: PLR0911 - one branch for each family
    word_class, variety = paradigm
    kind = WORD_CLASSES[word_class]
    if variety == _GRADED:
        return DEGREE
    if variety == _ATTRIBUTIVE:
        return attribute_cells()
    if variety == _DETACHED:
        return detached_cells()
    if kind.declension:
        return nominal_cells(kind.declension, variety)
    if kind.pos == "VERB":
        return verb_cells(word_class)
    if word_class == "irregular-pronoun":
        return pronoun_cells(variety)
    if word_class == "digits":
        return digit_cells()
    return cells("∅") if kind.takes_clitic else without_clitic(cells("∅"))


def _derived_cells(base_class: str) -> Iterator[Cell]:
    for formation in FORMATIONS:
        if base_class in formation.bases:
            for suffix in formation.suffixes.split():
                yield from _suffix_cells(suffix, formation.makes)


@cache
def _suffix_cells(suffix: str, makes: str) -> tuple[Cell, ...]:
    (paradigm,) = inflections_of("অ" + suffix, makes)
    return tuple(
        Cell(stem, (suffix, *suffixes), features, takes_clitic, makes, suffix + slot)
        for stem, suffixes, features, takes_clitic, _, slot in paradigm_cells(paradigm)
    )


def _with_slots(in_order: Iterable[Cell]) -> Iterator[Cell]:
    """A classifier or plural is known by its spelling, and an allomorph by its rank."""
    ranks: Counter[tuple[str, bool]] = Counter()
    for cell in in_order:
        has_marker = "Definite" in cell.features or cell.features.get("Number") == "Plur"
        # A suppletive form does not demote the regular one: থাকে is as common as its like.
        rivals = (str(cell.features), cell.stem in GRADES)
        ranks[rivals] += 1
        slot = f"{cell.features}:{cell.ending if has_marker else ranks[rivals]}"
        yield Cell(*cell[:-1], slot)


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
