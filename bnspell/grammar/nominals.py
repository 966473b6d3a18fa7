"""Nouns, names, adjectives and numerals: stem, then classifier or plural, then case.

The end of a word (its shape) picks the allomorph of a case ending; its class picks the slots.
"""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cache, lru_cache
from typing import NamedTuple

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
from bnspell.text.script import CHANDRABINDU, CONSONANTS, NUKTA, count_vowels


class Allomorphs(NamedTuple):
    genitive: str
    locative: str
    plural: str = "রা"
    plural_oblique: str = "দের"


SHAPES: Mapping[str, Allomorphs] = {
    # দেশের, দেশে, লোকেরা
    "consonant": Allomorphs("ের", "ে েতে†", "েরা রা", "দের েদের"),
    # ছোটর, সুব্রতর: the inherent vowel is spoken
    "inherent": Allomorphs("র ের", "তে ে য়", "রা েরা"),
    # ঢাকার, ঢাকায়
    "a": Allomorphs("র", "য় তে"),
    # বাড়ির, বাড়িতে
    "high": Allomorphs("র", "তে"),
    # ছেলের, আলোয়
    "mid": Allomorphs("র", "তে য়"),
    # মায়ের, পায়ে
    "monosyllable": Allomorphs("য়ের র", "য়ে তে", "য়েরা রা", "দের য়েদের"),
    # বইয়ের, বইয়ে
    "diphthong": Allomorphs("য়ের", "য়ে তে", "য়েরা রা", "দের য়েদের"),
    # সিবিআইর, সিবিআইয়ের: a diphthong that can also be two syllables
    "hiatus": Allomorphs("র য়ের", "তে য়ে"),
    # ভিডিওর, ভিডিওয়
    "mid-letter": Allomorphs("র য়ের", "তে য় য়ে"),
    # রংয়ের, রঙের
    "anusvara": Allomorphs("য়ের bound+ের", "য়ে bound+ে"),
    # জগতের
    "clipped": Allomorphs("bound+ের", "bound+ে", "bound+েরা রা"),
    # পুনঃ
    "visarga": Allomorphs("", "", "", ""),
}

# The first match wins.
_SHAPE_BY_END = [
    (shape, re.compile(f"(?:{end})$"))
    for shape, end in (
        ("a", "[াআ]"),
        ("high", "[িীুূৃঈ]"),
        ("mid", "[েো]"),
        ("mid-letter", "[িইীেএ]ও|এনও|এ"),
        ("hiatus", "আই|[ৈৌঐঔ]"),
        ("diphthong", "[ইউও]"),
        ("anusvara", "ং"),
        ("clipped", "[ৎ্]"),
        ("visarga", "ঃ"),
        ("inherent", "াহ"),
    )
]
_NASAL_CONSONANT = re.compile(f"(?<=[{CONSONANTS}{NUKTA}]){CHANDRABINDU}$")
# What the lexicon's mark `plain-genitive` makes of a shape.
_WITH_PLAIN_GENITIVE = {"consonant": "inherent", "diphthong": "hiatus"}


@lru_cache(4096)
def shape_of(word: str, *, plain_genitive: bool = False) -> str:
    # A nasal sign changes nothing, except that on a consonant it shows a spoken vowel: দেশঁর.
    word = _NASAL_CONSONANT.sub("ো", word).removesuffix(CHANDRABINDU)
    shape = next((name for name, end in _SHAPE_BY_END if end.search(word)), "consonant")
    # A word with no written vowel, like ড্র, ends in its inherent one.
    if count_vowels(word) == {"a": 1, "high": 1, "mid": 1, "consonant": 0}.get(shape):
        return "monosyllable"
    return _WITH_PLAIN_GENITIVE.get(shape, shape) if plain_genitive else shape


@dataclass(frozen=True)
class Declension:
    """Which slots a class of nominals fills."""

    classifiers: str = ""
    plurals: str = ""  # of things; they take every case
    honorific_plurals: str = ""  # of people; they take no locative
    takes_ra: bool = False  # রা and দের
    has_locative: bool = True
    bare_objective: bool = False
    number: Features = SINGULAR  # of the bare stem
    citation: Features = NOMINATIVE  # the case of the bare stem


_GULO = "গুলো গুলি গুলা†"
_GAN = "গণ বৃন্দ মণ্ডলী বর্গ"

THING = Declension(
    classifiers="টা টি খানা খানি টুকু",
    plurals=f"{_GULO} সমূহ সকল সব কুল গুচ্ছ দাম রাশি",
    bare_objective=True,
)
ANIMAL = Declension(classifiers="টা টি", plurals=f"{_GULO} সমূহ সকল সব কুল", takes_ra=True)
PERSON = Declension("টা টি", f"{_GULO} সকল কুল", _GAN, takes_ra=True)
ELITE = Declension(honorific_plurals=_GAN, takes_ra=True, has_locative=False)
# রহিমরা is "Rahim and his people".
PERSONAL_NAME = Declension(takes_ra=True, has_locative=False)
PLACE_NAME = Declension()
OTHER_NAME = Declension(classifiers="টা টি")
# An adjective declines when it stands for a noun: বড়টা, ভালোর, নিহতদের.
ADJECTIVE = Declension("টা টি টুকু", "গুলো গুলি", number=NONE, citation=NONE)
PERSONAL_ADJECTIVE = replace(ADJECTIVE, honorific_plurals="গণ", takes_ra=True)
NUMERAL = Declension("টি টা জন খানা খানি", number=NONE, citation=NONE)
QUANTIFIER = replace(NUMERAL, classifiers="টি টা জন খানা খানি টুকু", plurals=_GULO)

# Harmony changes টা after দু, তিন and চার.
NUMERAL_TWO = replace(NUMERAL, classifiers=f"টো {NUMERAL.classifiers}")
NUMERAL_THREE = replace(NUMERAL, classifiers=f"টে {NUMERAL.classifiers}")

DEGREE = (*cells("তর", Features(Degree="Cmp")), *cells("তম", Features(Degree="Sup")))


def nominal_cells(declension: Declension, shape: str) -> Iterator[Cell]:
    """Every form of a nominal whose lemma has `shape`."""
    yield from cells("∅", declension.number | declension.citation)
    for cell in oblique_cases(shape, declension):
        yield cell._replace(features=declension.number | cell.features)
    if shape == "visarga":
        return
    yield from marked(declension.classifiers, declension.number | DEFINITE, declension)
    if declension.takes_ra:
        yield from plural_of_people(SHAPES[shape].plural, SHAPES[shape].plural_oblique)
    yield from marked(declension.plurals, PLURAL, declension)
    yield from marked(declension.honorific_plurals, PLURAL, ELITE)


def oblique_cases(shape: str, declension: Declension = PLACE_NAME) -> Iterator[Cell]:
    if declension.bare_objective:
        yield from cells("∅", OBJECTIVE)
    yield from cells("কে", OBJECTIVE)
    yield from cells(SHAPES[shape].genitive, GENITIVE)
    if declension.has_locative:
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


def plural_of_people(nominative: str, oblique: str) -> Iterator[Cell]:
    yield from cells(nominative, PLURAL | NOMINATIVE)
    yield from cells(f"{oblique} দিগের†", PLURAL | GENITIVE)
    yield from cells(oblique, PLURAL | OBJECTIVE)
    yield from then(cells(f"{oblique} দিগ†", PLURAL), cells("কে", OBJECTIVE))


def attribute_cells() -> Iterator[Cell]:
    """An adverb or postposition whose genitive is an attribute: পরে, পরের, পরেরটি."""
    genitive = cells("র", GENITIVE)
    yield from (*cells("∅"), *genitive)
    yield from then(genitive, marked("টা টি", DEFINITE))


def verbal_noun_endings(suffix: str) -> Iterator[Cell]:
    """করার, করায়, করাটা: a verbal noun declines, though it has no plural."""
    declension = Declension(classifiers="টা টি", number=NONE)
    return nominal_cells(declension, shape_of("অ" + suffix))
