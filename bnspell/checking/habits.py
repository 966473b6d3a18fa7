"""Spelling a fix as its writer would: করব and করবো are both right."""

from bnspell.checking.inflecting import sister_cells
from bnspell.checking.lists import word_list
from bnspell.checking.prose import Document
from bnspell.checking.words import Word

_O = "ো"


def as_the_writer_spells(forms: list[str], document: Document) -> list[str]:
    """`forms` with the one in ো first, if the document prefers such forms or the standard does."""
    if not forms or forms[0] + _O not in forms:
        return forms
    plain = document.tools.vocabulary[forms[0]]
    votes = document.fact(_votes_for_o)
    is_bare_root = any(r.pos == "VERB" and not r.cell.ending for r in plain.readings)
    if votes > 0 or is_bare_root or (not votes and plain.form in word_list("standard with o")):
        return [forms[0] + _O, *(form for form in forms if form != forms[0] + _O)]
    return forms


def _votes_for_o(document: Document) -> int:
    return sum(count * word.fact(_vote) for word, count in document.words.items())


def _vote(word: Word) -> int:
    """1 for করবো, -1 for করব, and 0 for a word that has no such choice."""
    if not word.is_mostly("VERB") or word.form.removesuffix(_O) in word_list("standard with o"):
        return 0
    reading = word.readings[0]
    ending = reading.cell.ending
    other = ending.removesuffix(_O) if ending.endswith(_O) else ending + _O
    if not ending or not other or all(cell.ending != other for cell in sister_cells(reading)):
        return 0
    return 1 if ending.endswith(_O) else -1
