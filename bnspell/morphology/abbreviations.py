"""Telling an abbreviation from a word that happens to stand before a full stop."""

from bnspell.lexicon.lexicon import Lexicon
from bnspell.text.script import VOWEL_SIGNS, count_vowels


def is_abbreviation(word: str, lexicon: Lexicon) -> bool:
    """Whether a folded word by a dot is one: listed (মোসা.), a letter (এম.) or a clipping (লে.).

    The lexicon lists abbreviations with the visarga that older style puts for the dot.
    """
    if any(reading.word_class == "abbreviation" for reading in lexicon.readings(word + "ঃ")):
        return True
    if readings := lexicon.readings(word):
        return any(each.word_class == "initial" for each in readings)
    # One open syllable. A closed one (ভূল) is likelier a misspelled word.
    return count_vowels(word) == word.endswith(tuple(VOWEL_SIGNS))
