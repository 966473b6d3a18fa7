"""The nominal endings of today's grammar that may come off a word that the lexicon lacks."""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from functools import cache
from itertools import chain

from bnspell.grammar import (
    CLITICS,
    FORMATIONS,
    PERSON,
    SHAPES,
    THING,
    WORD_CLASSES,
    oblique_cases,
    plural_of_people,
    shape_of,
)
from bnspell.grammar.cells import cells

# Postpositions that are written solid even with a name: রহিমসহ.
NAME_POSTPOSITIONS = [
    suffix
    for formation in FORMATIONS
    if formation.makes == "adverb" and "given-name" in formation.bases
    for suffix in formation.suffixes.split()
]


@cache
def suffixes() -> Mapping[str, frozenset[str]]:
    """Each classifier, plural, case ending and clitic, with the shapes of word that it follows."""
    markers = " ".join(
        f"{kind.classifiers} {kind.plurals} {kind.honorific_plurals}"
        for kind in (THING, PERSON, WORD_CLASSES["numeral"].declension)
        if kind
    )
    anywhere = [*(cell.ending for cell in cells(markers)), *CLITICS, *NAME_POSTPOSITIONS]
    found = defaultdict(set)
    for shape, allomorphs in SHAPES.items():
        plurals = plural_of_people(allomorphs.plural, allomorphs.plural_oblique)
        cases = (cell.suffixes[0] for cell in chain(oblique_cases(shape), plurals))
        for suffix in chain(anywhere, cases):
            found[suffix].add(shape)
    return {suffix: frozenset(shapes) for suffix, shapes in sorted(found.items())}


def remnants() -> list[str]:
    """The starts of suffixes that end in another suffix: the দ of দের, the ক of কে."""
    return sorted(set(_remnants()) - set(suffixes()))


def _remnants() -> Iterator[str]:
    for suffix in suffixes():
        for cut in range(1, len(suffix)):
            if shape_of("অক" + suffix[:cut]) in suffixes().get(suffix[cut:], ()):
                yield suffix[:cut]
