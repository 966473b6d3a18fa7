"""What the exports for other search engines share: encodings, and the forms worth listing."""

import re
from collections.abc import Iterable, Iterator, Mapping
from typing import NamedTuple

from bnspell.grammar import (
    CLITICS,
    DERIVED,
    DETACHED_ENDINGS,
    SHAPES,
    WORD_CLASSES,
    Table,
    endings,
    oblique_cases,
)
from bnspell.lexicon import Lexicon
from bnspell.text import CONSONANTS, DIGITS, HASANTA, LETTERS, NUKTA, ZWJ, ZWNJ
from stemmer import Stemmer
from stemmer.folding import exact_form
from stemmer.solid import solid

CASE_ENDINGS = frozenset(cell.ending for shape in SHAPES for cell in oblique_cases(shape))
_USUAL_ENDINGS = CASE_ENDINGS | {"", "টি", "গুলো", "রা", "দের"}

# Sequences that normalising may change, and characters that it drops.
_ENCODINGS = (
    *"\u09dc\u09dd\u09df\u2019\u02bc\u2010\u2011",
    *("\u09c7\u09be", "\u09c7\u09d7", "\u09be\u09c7", "অ\u09be", f"ব{NUKTA}", f"ত{HASANTA}{ZWJ}"),
    *(f"\u0981{sign}" for sign in "ািীুূেো"),
    *(sign * 2 for sign in f"ািীুূৃেোং{HASANTA}"),
    *"\u200c\u200d\u00ad\u200e\u200f\u2060\ufeff",
    *DIGITS,
    *(letter + mark for letter in CONSONANTS for mark in (NUKTA, HASANTA + ZWNJ)),
    *(f"ত{HASANTA}{letter}" for letter in CONSONANTS),
)
_is_word = re.compile(f"[{LETTERS}]+").fullmatch


class Stem(NamedTuple):
    """A stem, the table of endings that it takes, and the term of the forms that they make."""

    term: str
    stem: str
    table: Table


def character_mappings() -> Mapping[str, str]:
    """What an engine must replace in a text to get `exact_form`, but for case."""
    return {written: plain for written in _ENCODINGS if (plain := exact_form(written)) != written}


def as_token(text: str) -> str | None:
    """`text` as an engine sees it after those mappings, or None if it is not one Bengali word."""
    if not _is_word(text):
        text = solid(exact_form(text))
    return text if _is_word(text) else None


def attested_forms(lexicon: Lexicon, protected: Iterable[str]) -> dict[str, float]:
    """Lemmas, and forms that a corpus or a list shows, misspelt too, with their frequencies."""
    spelled = (*protected, *lexicon.misspellings, *lexicon.slips, *lexicon.hidden_slips)
    lemmas = (entry.lemma for entry in lexicon.entries())
    # Some writers put a space before an ending: বই গুলোকে.
    unseen = (*map(exact_form, spelled), *lemmas, *endings_with_clitics(DETACHED_ENDINGS))
    found = dict.fromkeys(filter(None, map(as_token, unseen)), 0.0)
    for form, centibels in lexicon.listed_forms():
        if token := as_token(form):
            found[token] = found.get(token, 0) + 10 ** (centibels / 100)
    return found


def stems_of(lexicon: Lexicon, stemmer: Stemmer) -> Iterator[Stem]:
    for entry in lexicon.entries():
        for written, table in entry.stems():
            if table.variety != DERIVED and endings(table) and (stem := as_token(written)):
                # The longest form is the least likely to be another word's too.
                yield Stem(stemmer.stem(stem + max(endings(table), key=len)), stem, table)


def usual_forms(stem: str, table: Table) -> list[str]:
    """A whole conjugation, but of a noun only its cases and its commonest plurals."""
    is_irregular = WORD_CLASSES[table.word_class].pos in ("VERB", "PRON", "NUM")
    takes_all = is_irregular or table.variety == "degree"
    return [stem + ending for ending in endings(table) if takes_all or ending in _USUAL_ENDINGS]


def endings_with_clitics(table: Table) -> list[str]:
    return [
        ending + clitic
        for ending, cells in endings(table).items()
        for clitic in ("", *(CLITICS if any(cell.takes_clitic for cell in cells) else ()))
    ]
