"""Forms as written, which a field may hold beside its terms, and which nobody should be shown.

Whoosh takes every term of a field for a word, and has no hook to say otherwise. So importing this
module wraps two of its methods. They act as before on every field that has no exact forms.
"""

from collections.abc import Iterable, Iterator
from functools import wraps
from typing import Any

from rapidfuzz.distance import OSA
from whoosh.classify import Expander
from whoosh.reading import IndexReader
from whoosh.spelling import ReaderCorrector

# Begins the term of a form as it is written. No word does.
EXACT = "="


class QueryWord(str):
    """A term of a query, which tells a corrector the word that was typed."""

    typed: str


def has_exact_forms(field: Any) -> bool:
    parts = getattr(field.analyzer, "items", ())
    return any(getattr(part, "indexes_exact_forms", False) for part in parts)


class _FormCorrector(ReaderCorrector):
    """The field's nearest words, terms and forms alike. Of two as near, the commoner is first."""

    def _suggestions(self, text: str, maxdist: int, prefix: int) -> Iterator[tuple[float, str]]:
        if text.startswith(EXACT):
            return  # a prefix or a pattern
        word, reader, name = getattr(text, "typed", text), self.reader, self.fieldname
        near = {
            *reader.terms_within(name, word, maxdist, prefix),
            *reader.terms_within(name, EXACT + word, maxdist, prefix + len(EXACT)),
        }
        for each in {term.removeprefix(EXACT) for term in near}:
            frequency = max(reader.frequency(name, mark + each) for mark in ("", EXACT))
            yield -OSA.distance(word, each) - 1 / (frequency + 1), each


def _hide_from_whoosh() -> None:
    corrector, add = IndexReader.corrector, Expander.add

    @wraps(corrector)
    def corrector_of_forms(reader: Any, fieldname: str) -> Any:
        field = reader.schema[fieldname]
        if has_exact_forms(field) and not field.separate_spelling():
            return _FormCorrector(reader, fieldname, field)
        return corrector(reader, fieldname)

    @wraps(add)
    def add_terms_only(expander: Any, vector: Iterable[tuple[str, float]]) -> None:
        if has_exact_forms(expander.ixreader.schema[expander.fieldname]):
            vector = (each for each in vector if not each[0].startswith(EXACT))
        add(expander, vector)

    IndexReader.corrector, Expander.add = corrector_of_forms, add_terms_only


_hide_from_whoosh()
