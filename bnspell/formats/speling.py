"""The lexicon as a Speling full-form list: `lemma; form; features; part of speech`."""

from collections.abc import Iterator
from functools import cache

from bnspell.formats.apertium_tags import apertium_lemma, tags_of
from bnspell.grammar import Features
from bnspell.lexicon import Entry, Lexicon
from bnspell.morphology import forms_of_entry
from bnspell.text import fold


def speling_lines(entry: Entry, lexicon: Lexicon, derivation: str = "") -> Iterator[str]:
    """The correct forms of one word. The format has no place for a clitic."""
    lemma = apertium_lemma(entry.lemma, entry.pos) + derivation
    for reading in forms_of_entry(entry, derivation):
        if reading.clitic:
            return
        form, features = reading.form, reading.features
        if "Clitic" not in features and (
            not lexicon.shuts_out(form) or lexicon.accepts(fold(form))
        ):
            yield f"{lemma}; {form}; {_tag_columns(reading.pos, features)}"


@cache
def _tag_columns(pos: str, features: Features) -> str:
    first, *rest = tags_of(pos, features)
    return f"{'.'.join(rest)}; {first}"
