"""The few rules that a model cannot hold as data: splitting, folding, shapes and stem grades.

The last edition is today's tokenizer and grammar. When a change to those would alter the terms of
a released generation, the old code is first copied to a module like `first_edition`.
"""

from collections.abc import Callable, Iterable, Iterator, Mapping
from typing import NamedTuple

from bnspell.grammar import OTHER_MARKS, dhatu, shape_of, stem_of, stems_of
from stemmer import first_edition, folding, splitting
from stemmer.model import Lexeme, Model


class Edition(NamedTuple):
    # Where the words are in a run of text without white space.
    split_chunk: Callable[[str, Model], list[splitting.Span]]
    exact_form: Callable[[str], str]
    shape_of: Callable[[str], str]
    stem_of: Callable[[str, str], str]
    dhatu: Callable[[str], str]
    # Each stem of a user's word, with the name of its table.
    stems_of: Callable[[Lexeme, Model], Iterable[tuple[str, str]]]


def _stems_of(word: Lexeme, model: Model) -> Iterator[tuple[str, str]]:
    own = (mark for mark in word.marks if mark in OTHER_MARKS)
    every = (*own, *model.grammar.user_marks)
    for stem, table in stems_of(word.lemma, word.word_class, every):
        yield stem, " ".join(table)


EDITIONS: Mapping[int, Edition] = {
    1: Edition(
        first_edition.split_chunk,
        first_edition.exact_form,
        first_edition.shape_of,
        first_edition.stem_of,
        first_edition.dhatu,
        first_edition.stems_of,
    ),
    2: Edition(
        splitting.split_chunk,
        folding.exact_form,
        shape_of,
        stem_of,
        dhatu,
        _stems_of,
    ),
}
TODAYS_EDITION = max(EDITIONS)
