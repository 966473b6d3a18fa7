"""Which marks mean something in which word class."""

from functools import cache

from bnspell.grammar.compounds import FIRST_MEMBERS
from bnspell.grammar.marks import SELECTING_MARKS
from bnspell.grammar.nominals import nominal_cells
from bnspell.grammar.word_classes import WORD_CLASSES
from bnspell.grammar.word_formation import ADJECTIVES

_CLASSES_OF_MARK = {"degree": ADJECTIVES, "feminine": ADJECTIVES, "echoed": ("thing",)}


@cache
def takes_mark(word_class: str, mark: str) -> bool:
    if mark in _CLASSES_OF_MARK:
        return word_class in _CLASSES_OF_MARK[mark]
    if mark in SELECTING_MARKS:
        kind = WORD_CLASSES[word_class].declension
        return kind is not None and list(nominal_cells(kind, "consonant")) != list(
            nominal_cells(kind, "consonant", {mark})
        )
    members = [member for member in FIRST_MEMBERS if member.mark == mark]
    return not members or any(word_class in member.bases for member in members)
