"""Taking the grammar's nominal endings off a word that the lexicon lacks.

Nothing says where such a word ends: মাহমুদের may be মাহমুদ + ের or মাহমু + দের. Choosing would part
some forms of a word from the rest, so both মাহমুদ and মাহমু count as bases and the shortest one
is the term. A letter that is only ever cut for this reason is a remnant.
"""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from functools import cache
from itertools import chain

from bnspell.grammar.cells import cells
from bnspell.grammar.features import CLITICS
from bnspell.grammar.nominals import (
    PERSON,
    SHAPES,
    THING,
    oblique_cases,
    plural_of_people,
    shape_of,
)
from bnspell.grammar.paradigms import DETACHED_ENDINGS
from bnspell.grammar.word_classes import WORD_CLASSES
from bnspell.grammar.word_formation import FORMATIONS
from bnspell.lexicon.stem_index import match_ending
from bnspell.text.script import HASANTA

SHORTEST_STEM = 3
# Postpositions that are written solid even with a name: রহিমসহ.
NAME_POSTPOSITIONS = [
    suffix
    for formation in FORMATIONS
    if formation.makes == "adverb" and "given-name" in formation.bases
    for suffix in formation.suffixes.split()
]
# A word's last letters show its shape, and whether it has more than one syllable.
_TELLING_LETTERS = 5


def is_detached_ending(text: str) -> bool:
    """Whether `text` is an ending as it is spelled after a hyphen: the এর of ১৯৭১-এর."""
    return any(match_ending(DETACHED_ENDINGS, text))


def bases(word: str) -> dict[str, bool]:
    """What is left of `word` as endings come off, longest first, and whether only endings did."""
    found = {len(word): True}
    pieces = _pieces_by_last_letter()
    for end in range(len(word), 2, -1):
        if end not in found:
            continue
        for piece, shapes in pieces.get(word[end - 1], ()):
            cut = end - len(piece)
            if cut > 1 and word.startswith(piece, cut) and word[cut - 1] != HASANTA:
                if not shapes:
                    found.setdefault(cut, False)
                elif shape_of(word[max(cut - _TELLING_LETTERS, 0) : cut]) in shapes:
                    found[cut] = found.get(cut, False) or found[end]
    return {word[:cut]: found[cut] for cut in sorted(found, reverse=True)[1:]}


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


@cache
def _pieces_by_last_letter() -> Mapping[str, list[tuple[str, frozenset[str]]]]:
    found = defaultdict(list)
    for piece, shapes in (dict.fromkeys(remnants(), frozenset[str]()) | dict(suffixes())).items():
        found[piece[-1]].append((piece, shapes))
    return dict(found)
