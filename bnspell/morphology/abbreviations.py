"""Telling an abbreviation from a word that happens to stand before a full stop."""

from bnspell.lexicon.lexicon import Lexicon
from bnspell.text.script import count_vowels

_LONGEST_CLIPPING = 5


def is_abbreviation(word: str, lexicon: Lexicon) -> bool:
    """Whether a folded word next to a dot is one: a listed one (মোসা.), or one syllable (ড.).

    The lexicon lists abbreviations with the visarga that older style puts for the dot.
    """
    if any(reading.word_class == "abbreviation" for reading in lexicon.readings(word + "ঃ")):
        return True
    return len(word) <= _LONGEST_CLIPPING and count_vowels(word) <= 1
