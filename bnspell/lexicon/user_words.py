"""A user's own words, and the base of every public class that takes them."""

from collections.abc import Iterable, Mapping
from functools import cached_property
from typing import Any

from bnspell.errors import LexiconError
from bnspell.grammar import LIBERAL_MARKS, UNCOUNTED, Paradigm, paradigm_cells, stem_of
from bnspell.lexicon.entry import MISSPELT, USER, Entry
from bnspell.lexicon.lexicon import LONGEST_WORD, Lexicon
from bnspell.lexicon.loading import default_lexicon
from bnspell.lexicon.stem_index import Reading
from bnspell.text import fold, has_bengali, normalize

# Words alone, or each word with the known word that it inflects like (or None).
Words = Iterable[str] | Mapping[str, str | None]

_OWN_MARKS = ("minor", *UNCOUNTED)


def dictionary_readings(lemma: str, lexicon: Lexicon) -> list[Reading]:
    """The readings of a word that a user names as a lemma. Raises `LexiconError` if it is none."""
    own = [r for r in lexicon.named_by(fold(lemma)) if r.entry.register != MISSPELT]
    if not own:
        readings = lexicon.ranked(lexicon.readings(fold(lemma)))
        hint = f"; try {readings[0].standard_lemma}" if readings else ""
        raise LexiconError(f"{lemma!r} is not a known dictionary form{hint}")
    return own


def user_entry(word: str, like: str | None, lexicon: Lexicon) -> Entry:
    """The entry for a user's word. Raises `LexiconError` if the word or its model is unusable."""
    key = fold(word)
    if not has_bengali(key) or len(key) > LONGEST_WORD or not key.isprintable() or " " in key:
        raise LexiconError(f"{word[:LONGEST_WORD]!r} is not one Bengali word")
    word = normalize(word)
    if not like:
        return Entry(word, "word", USER)
    model = dictionary_readings(like, lexicon)[0]
    if not _can_inflect_as(word, model.word_class):
        raise LexiconError(f"{word} cannot inflect like {like}")
    # A model shows the class. What is rare or absent for it may be usual for the user's word.
    kept = (
        () if model.derivation else (mark for mark in model.entry.marks if mark not in _OWN_MARKS)
    )
    marks = tuple(sorted({*kept, *LIBERAL_MARKS.get(model.word_class, ())}))
    return Entry(word, model.word_class, USER, marks=marks)


def _can_inflect_as(word: str, word_class: str) -> bool:
    """Not if the class has suppletive stems, or if `word` would not be its own first form."""
    if word_class == "irregular-pronoun":
        return False
    if Entry(word, word_class).pos != "VERB":
        return True
    cells = paradigm_cells(Paradigm(word_class))
    is_regular = all(cell.stem.isascii() for cell in cells)
    return is_regular and stem_of(word, cells[0].stem) + cells[0].ending == word


class WithWords:
    """Holds a user's words and opens the lexicon on first use. Pickles as its arguments alone."""

    def __init__(self, words: Words = ()) -> None:
        if isinstance(words, str):
            raise TypeError("words must be a collection of words, not one string")
        self._words = dict(words) if isinstance(words, Mapping) else dict.fromkeys(words)
        self._entries = [
            user_entry(word, like, default_lexicon()) for word, like in self._words.items()
        ]

    @cached_property
    def _lexicon(self) -> Lexicon:
        return default_lexicon().with_entries(self._entries) if self._entries else default_lexicon()

    def __reduce__(self) -> tuple[Any, ...]:
        return type(self), (self._words,)


def lexicon_with(words: Words = ()) -> Lexicon:
    """The shipped lexicon and `words`."""
    return WithWords(words)._lexicon
