"""A user's words as stems of a model, each inflected like its model word."""

from collections.abc import Iterator, Mapping, Set

from bnspell.text import fold, normalize
from stemmer.editions import Edition
from stemmer.model import Lexeme, Link, Model
from stemmer.readings import Reader
from stemmer.solid import solid
from stemmer.unknown import Stripper


def stems_of_words(
    words: Mapping[str, str | None], model: Model, edition: Edition
) -> Iterator[tuple[str, Link]]:
    """Never raises, as an index must open: a word whose model word is unknown has none."""
    reader = Reader(model)
    stripper = Stripper(model.grammar.suffixes, edition.shape_of)
    added = set(map(edition.exact_form, words))
    for word, like in words.items():
        word_class, marks = _inflection_of(like, reader)
        if word_class == "word" and _looks_inflected(edition.exact_form(word), added, stripper):
            continue
        pos, frequency = model.grammar.pos_of_class[word_class], model.grammar.user_frequency
        lemma = normalize(word)
        if model.grammar.writes_solid and solid(exact := edition.exact_form(word)) != exact:
            lemma = solid(exact)
        lexeme = Lexeme(lemma, word_class, pos, frequency, marks=marks, is_users=True)
        for stem, table in edition.stems_of(lexeme, model):
            if model.has_table(table):
                yield fold(stem), (lexeme, model.table(table))


def _inflection_of(like: str | None, reader: Reader) -> tuple[str, tuple[str, ...]]:
    """The word class and the marks of a model word."""
    lemma = fold(like or "")
    readings = [r for r in reader.ranked(reader.readings(lemma)) if not reader.is_misspelt(r)]
    # A verb may also be named by another spelling of its verbal noun: ঢুকানো for ঢোকানো.
    for reading in sorted(readings, key=lambda each: fold(each.lemma) != lemma):
        return reading.word_class, reading.lexeme.marks
    return "word", ()


def _looks_inflected(word: str, added: Set[str], stripper: Stripper) -> bool:
    """A word added without a model may be any form, and as its own term would miss its others.

    One letter is too little to go by, as many names end in র or ে, unless the rest was added too.
    """
    wholes = (base for base, is_whole in stripper.bases(word).items() if is_whole)
    return any(base in added or base != word[:-1] for base in wholes)
