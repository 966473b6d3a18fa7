"""Nouns, names, adjectives and numerals: stem, then classifier or plural, then case.

A word's class and its marks (see `marks`) pick the slots, and its shape the allomorphs.
"""

from collections.abc import Iterator, Mapping, Sequence, Set
from dataclasses import dataclass, field, replace
from functools import cache

from bnspell.grammar.cells import Cell, cells, then
from bnspell.grammar.features import (
    DEFINITE,
    GENITIVE,
    LOCATIVE,
    NOMINATIVE,
    NONE,
    OBJECTIVE,
    PLURAL,
    SINGULAR,
    Features,
)
from bnspell.grammar.marks import UNCOUNTED
from bnspell.grammar.shapes import SHAPES
from bnspell.grammar.shapes import shape_of as shape_of  # noqa: PLC0414

# Markers by the mark that a word needs to take them.
Markers = Mapping[str, str]
# The marks that go without saying: of every word, and of each that has no mark in `UNCOUNTED`.
ANY = "any"
COUNTED = "counted"


def _taken(markers: Markers, marks: Set[str]) -> str:
    taken = (marker for mark, group in markers.items() if mark in marks for marker in group.split())
    return " ".join(dict.fromkeys(taken))


@dataclass(frozen=True, eq=False)
class Declension:
    """Which slots a class of nominals fills."""

    singular: Markers = field(default_factory=dict)
    plural: Markers = field(default_factory=dict)  # of things; they take every case
    honorific: Markers = field(default_factory=dict)  # plurals of people; they take no locative
    # The marks, any one of which a word needs for each of these:
    cases: tuple[str, ...] = (ANY,)  # the objective and the genitive
    locative: tuple[str, ...] = (ANY,)
    ra: tuple[str, ...] = ()  # রা and দের
    old_objective: tuple[str, ...] = ("poetic",)  # রে
    owns: tuple[str, ...] = ("possessor",)  # a classifier on the genitive: রহিমেরটা
    has_sadhu_plural: bool = False  # দিগের, দিগকে
    marked_locative: bool = True  # after a classifier or plural
    bare_objective: bool = False
    number: Features = SINGULAR  # of the bare stem
    citation: Features = NOMINATIVE  # the case of the bare stem

    # What any word of the class might take, for those who strip endings from unknown words.
    @property
    def classifiers(self) -> str:
        return _taken(self.singular, self.singular.keys())

    @property
    def plurals(self) -> str:
        return _taken(self.plural, self.plural.keys())

    @property
    def honorific_plurals(self) -> str:
        return _taken(self.honorific, self.honorific.keys())


_TA = "টা টি"
_KHANA = "খানা খানি"
_GACHHA = "গাছা গাছি"
_GULO = "গুলো গুলি গুলা†"
_TWO = "দুটি দুটো"
SADHU_PLURAL = "দিগ"
_BODIES = {"circle": "মণ্ডলী", "rank": "বর্গ"}

THING = Declension(
    singular={
        COUNTED: _TA,
        "mass": "টা টুকু",
        "abstract": f"{_TA} টুকু",
        "object": _KHANA,
        "portion": "টুকু",
        "long": _GACHHA,
    },
    plural={
        COUNTED: "গুলো গুলি সমূহ",
        "homely": "গুলা†",
        "paired": _TWO,
        "heap": "রাশি",
        "bunch": "গুচ্ছ",
        "garland": "দাম",
        "kind": "কুল সকল",
    },
    bare_objective=True,
)
ANIMAL = Declension(
    singular={ANY: _TA},
    plural={ANY: "গুলো গুলি", "homely": f"গুলা† {_TWO}", "addressed": "সব সকল", "kind": "কুল সমূহ"},
    honorific={"kind": "গণ"},
    ra=(ANY,),
    old_objective=("homely", "poetic"),
)
PERSON = Declension(
    singular={ANY: _TA},
    plural={ANY: "গুলো গুলি", "homely": f"গুলা† {_TWO}", "addressed": "সব সকল", "kind": "কুল"},
    honorific={ANY: "গণ", "respected": "বৃন্দ", **_BODIES},
    ra=(ANY,),
    old_objective=(ANY,),
    owns=("possessor", "homely"),
    has_sadhu_plural=True,
    marked_locative=False,
)
ELITE = Declension(
    honorific={ANY: "গণ বৃন্দ", **_BODIES}, locative=(), ra=(ANY,), has_sadhu_plural=True
)
# রহিমরা is "Rahim and his people".
SURNAME = Declension(locative=(), ra=(ANY,))
GIVEN_NAME = replace(SURNAME, old_objective=(ANY,), owns=(ANY,))
PLACE_NAME = Declension()
OTHER_NAME = Declension(singular={ANY: _TA})

# An adjective declines only when it stands for a noun: বড়টা, ভালোর, নিহতদের.
ADJECTIVE = Declension(
    singular={"contrastive": _TA, "portion": "টুকু"},
    plural={"contrastive": "গুলো গুলি"},
    cases=("substantive", "personal", "feminine"),
    locative=("substantive", "adverbial"),
    number=NONE,
    citation=NONE,
)
PERSONAL_ADJECTIVE = replace(
    ADJECTIVE, honorific={"respected": "গণ"}, cases=(ANY,), ra=(ANY,), has_sadhu_plural=True
)
ORDINAL = Declension(singular={ANY: f"{_TA} জন"}, number=NONE, citation=NONE)
PRONOUN = replace(ADJECTIVE, cases=(ANY,), locative=(ANY,), ra=("personal",))
NUMERAL = Declension({ANY: f"টি টা জন {_KHANA} {_GACHHA}"}, number=NONE, citation=NONE)
QUANTIFIER = replace(
    ADJECTIVE,
    singular={ANY: "টি টা", "counting": f"জন {_KHANA} {_GACHHA}", "portion": "খানি টুকু"},
    plural={"contrastive": _GULO},
)

# Harmony changes টা after দু, তিন and চার.
NUMERAL_TWO = replace(NUMERAL, singular={ANY: f"টো {NUMERAL.classifiers}"})
NUMERAL_THREE = replace(NUMERAL, singular={ANY: f"টে {NUMERAL.classifiers}"})

_NO_LOCATIVE = Declension(locative=(), marked_locative=False)
_VERBAL_NOUN = Declension({ANY: _TA}, number=NONE)
_FEMININE = Declension(locative=(), ra=(ANY,), number=NONE, citation=NONE)

# Nouns that mean no more than a plural marker does.
GROUPS_OF_PEOPLE = ("গণ", "বৃন্দ", "মণ্ডলী")
GROUPS_OF_THINGS = ("শ্রেণি", "সমূহ", "গুচ্ছ")

DEGREE = (*cells("তর", Features(Degree="Cmp")), *cells("তম", Features(Degree="Sup")))


def nominal_cells(
    declension: Declension, shape: str, marks: Set[str] = frozenset()
) -> Iterator[Cell]:
    """Every form of a nominal whose lemma has `shape`."""
    marks = {ANY, *marks} if marks & UNCOUNTED else {ANY, COUNTED, *marks}
    number = PLURAL if "collective" in marks else declension.number
    yield from cells("∅", number | declension.citation)
    for cell in _own_cases(declension, shape, marks):
        yield cell._replace(features=number | cell.features)
    if shape == "visarga" or "collective" in marks:
        return
    yield from marked(_taken(declension.singular, marks), number | DEFINITE, declension)
    if marks & set(declension.ra):
        yield from _ra_plural(declension, shape, marks)
    yield from marked(_taken(declension.plural, marks), PLURAL, declension)
    yield from marked(_taken(declension.honorific, marks), PLURAL, _NO_LOCATIVE)
    if "homely" in marks and declension.ra:
        yield from then(cells("টা", number | DEFINITE), cells("রে*", OBJECTIVE))
    if marks & set(declension.owns):
        owner = cells(SHAPES[shape].genitive, number)[:1]
        yield from then(
            owner, owned() if "possessor" in marks else cells(_TA, DEFINITE | NOMINATIVE)
        )


def _own_cases(declension: Declension, shape: str, marks: Set[str]) -> Iterator[Cell]:
    """The case endings that stand on the stem itself."""
    allomorphs = SHAPES[shape]
    if declension.bare_objective:
        yield from cells("∅", OBJECTIVE)
    if marks & set(declension.cases):
        yield from cells("কে", OBJECTIVE)
        yield from cells(allomorphs.genitive, GENITIVE)
    if marks & set(declension.locative):
        yield from cells(allomorphs.locative, LOCATIVE)
    if marks & set(declension.old_objective):
        yield from cells(allomorphs.old_objective, OBJECTIVE)
    if "poetic" in marks and shape == "consonant":
        yield from cells("েতে†", LOCATIVE)


def _ra_plural(declension: Declension, shape: str, marks: Set[str]) -> Iterator[Cell]:
    allomorphs = SHAPES[shape]
    oblique = allomorphs.plural_oblique
    if "homely" in marks and shape == "consonant":
        oblique += " েদের"
    is_literary = declension.has_sadhu_plural or "homely" in marks
    return plural_of_people(allomorphs.plural, oblique, with_sadhu=is_literary)


def oblique_cases(shape: str, declension: Declension = PLACE_NAME) -> Iterator[Cell]:
    """The case endings that follow a classifier or a plural marker."""
    if declension.bare_objective:
        yield from cells("∅", OBJECTIVE)
    yield from cells("কে", OBJECTIVE)
    yield from cells(SHAPES[shape].genitive, GENITIVE)
    if declension.marked_locative:
        yield from cells(SHAPES[shape].locative, LOCATIVE)


@cache
def marked(markers: str, features: Features, declension: Declension = PLACE_NAME) -> Sequence[Cell]:
    """Each classifier or plural marker in each case. The marker picks the allomorph."""
    found: list[Cell] = []
    for marker in cells(markers, features):
        # A marker is never a word's only syllable.
        shape = shape_of("অ" + marker.ending)
        found += then([marker], [*cells("∅", NOMINATIVE), *oblique_cases(shape, declension)])
    return found


def plural_of_people(nominative: str, oblique: str, *, with_sadhu: bool = True) -> Iterator[Cell]:
    sadhu_genitive, sadhu_stem = (
        (f"{SADHU_PLURAL}ের†", f"{SADHU_PLURAL}†") if with_sadhu else ("", "")
    )
    yield from cells(nominative, PLURAL | NOMINATIVE)
    yield from cells(f"{oblique} {sadhu_genitive}", PLURAL | GENITIVE)
    yield from cells(oblique, PLURAL | OBJECTIVE)
    yield from then(cells(f"{oblique} {sadhu_stem}", PLURAL), cells("কে", OBJECTIVE))


def redundant_plurals(collective: str, *, is_human: bool) -> Iterator[tuple[str, str]]:
    """The plural endings that writers wrongly put on a collective, each with the ending meant."""
    allomorphs = SHAPES[shape_of(collective)]
    if is_human:
        yield from ((plural, "") for plural in allomorphs.plural.split())
        yield from (("দের", allomorphs.genitive.split()[0]), ("দেরকে", "কে"))
    else:
        yield "গুলো", ""


def owned() -> Sequence[Cell]:
    """What follows a genitive that stands for the thing owned: পরেরটা, আমারগুলোতে."""
    return (*marked(_TA, DEFINITE), *marked("গুলো গুলি", PLURAL))


def attribute_cells() -> Iterator[Cell]:
    """An adverb or postposition whose genitive is an attribute: সামনে, সামনের, সামনেরটি."""
    genitive = cells("র", GENITIVE)
    yield from (*cells("∅"), *genitive)
    yield from then(genitive, owned())


def feminine_cells(shape: str) -> Iterator[Cell]:
    """পীড়িতা, পীড়িতার, অপরাধিনীদের. `shape` is that of the feminine stem."""
    return then(cells("feminine+", Features(Gender="Fem")), nominal_cells(_FEMININE, shape))


def verbal_noun_endings(suffix: str) -> Iterator[Cell]:
    """করার, করায়, করাটা: a verbal noun declines, though it has no plural."""
    return nominal_cells(_VERBAL_NOUN, shape_of("অ" + suffix))
