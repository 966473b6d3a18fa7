"""Replacing the words of a query, and leaving its syntax alone."""

import re
from collections.abc import Callable, Sequence
from functools import partial

from whoosh.reading import IndexReader

from bnspell.lexicon import default_lexicon
from bnspell.roman import roman_candidates
from stemmer.generations import today

_SYNTAX_AFTER = re.compile("[*~:]")
_OPERATORS = ("AND", "OR", "NOT", "ANDNOT", "ANDMAYBE", "TO")
_ROMAN_CANDIDATES = 5


def with_words_replaced(text: str, replacement_of: Callable[[str], str]) -> str:
    """Operators, field names, prefixes, wildcards and fuzzy words stay."""
    replaced = text
    for start, end in reversed(list(today().word_spans(text))):
        word = text[start:end]
        is_syntax = word in _OPERATORS or ":" in word or _SYNTAX_AFTER.match(text, end)
        if not is_syntax and text[start - 1 : start] != "*":
            replaced = replaced[:start] + replacement_of(word) + replaced[end:]
    return replaced


def with_roman_in_bengali(text: str, reader: IndexReader, fieldnames: Sequence[str]) -> str:
    return with_words_replaced(text, partial(in_bengali, reader=reader, fieldnames=fieldnames))


def in_bengali(word: str, reader: IndexReader, fieldnames: Sequence[str]) -> str:
    """For a Latin word that finds nothing, the likeliest Bengali for it that finds something."""
    if not word.isascii() or any(finds(word, reader, name) for name in fieldnames):
        return word
    for rank, candidate in enumerate(roman_candidates(word, default_lexicon(), _ROMAN_CANDIDATES)):
        # A stop word finds nothing, but is harmless where its Latin spelling would match nothing.
        is_stop_word = rank == 0 and not any(_terms(candidate, reader, name) for name in fieldnames)
        if is_stop_word or any(finds(candidate, reader, name) for name in fieldnames):
            return candidate
    return word


def finds(text: str, reader: IndexReader, fieldname: str) -> bool:
    terms = _terms(text, reader, fieldname)
    return bool(terms) and all((fieldname, term) in reader for term in terms)


def _terms(text: str, reader: IndexReader, fieldname: str) -> list[str]:
    return list(reader.schema[fieldname].process_text(text, mode="query"))
