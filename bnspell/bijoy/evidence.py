"""How much likelier one word is as Bijoy than as Latin text, in centibels."""

import re
import unicodedata
from functools import lru_cache
from typing import NamedTuple

from bnspell.bijoy.decoding import decode
from bnspell.bijoy.letter_model import letter_model
from bnspell.lexicon import Lexicon
from bnspell.text import LETTERS, SIGNS, VOWEL_LETTERS, VOWEL_SIGNS, fold

_LONGEST_WORD = 40
_COLON = "t"

# As Bengali: a right form that no corpus lists, a word that the lexicon lacks, an impossible one.
_UNLISTED_FORM = 750
_UNKNOWN_WORD = 100
_IMPOSSIBLE = 400
# Letters that merely could be Bengali prove little.
_MOST_FOR_UNKNOWN = 150
_NO_SYLLABLE = re.compile(
    f"^[{SIGNS}ৎ]|[{VOWEL_SIGNS}ংঃৎ{VOWEL_LETTERS}][{VOWEL_SIGNS}]|[ংঃৎ][ংঃৎঁ]|.[ঈঊঋঐঔ]|^[ঙডঢয]়"
)
_BENGALI_WORD = re.compile(f"[{LETTERS}]+")

# As Latin: a change of case, an accent, a sign of code such as _, and a symbol such as †.
_CAPITALISED = 70
_CAPITALS = 130
_CAMEL_CASE = 200
_ACCENT = 150
_SIGN_OF_CODE = 100
_SYMBOL = 500
# Identifiers and abbreviations follow no language: any letter may come next.
_ARBITRARY_WORD = 170
_ARBITRARY_LETTER = 150
# KiB, GiB and µg would be করই, এরই and ক্রম.
_UNIT = re.compile("[KMGTPE]i?[Bb]|µ[A-Za-z]")
_UNIT_SYMBOL = 450
_PART = re.compile("[A-Z]+(?![a-z])|[A-Z]?[a-z]+")
_PUNCTUATION = "‘’“”–—…•"


class Evidence(NamedTuple):
    for_bijoy: int
    # Only a word of the lexicon is proof, and it must beat an arbitrary string of letters too.
    proof: int = 0


@lru_cache(20_000)
def evidence_of(word: str, lexicon: Lexicon) -> Evidence:
    """For a run of glyphs without digits or marks."""
    if len(word) > _LONGEST_WORD:
        return Evidence(0)
    if word == _COLON:
        return Evidence(_MOST_FOR_UNKNOWN)
    parts = _BENGALI_WORD.findall(fold(decode(word)))
    if not parts:
        return Evidence(0)
    costs, known = zip(*(_as_bengali(part, lexicon) for part in parts), strict=True)
    as_word, as_string = _as_latin(word)
    if not all(known):
        return Evidence(min(as_word - sum(costs), _MOST_FOR_UNKNOWN))
    return Evidence(as_word - sum(costs), max(as_string - sum(costs), 0))


def _as_bengali(word: str, lexicon: Lexicon) -> tuple[int, bool]:
    # Typists end a heading with a visarga for a colon.
    for form in (word, word.removesuffix("ঃ")):
        if (frequency := lexicon.listed_frequency(form)) is not None:
            return -frequency + (form != word) * 2 * _UNKNOWN_WORD, True
    faults = len(_NO_SYLLABLE.findall(word))
    if not faults and lexicon.accepts(word):
        return _UNLISTED_FORM, True
    return letter_model("bengali").cost(word) + _UNKNOWN_WORD + faults * _IMPOSSIBLE, False


def _as_latin(word: str) -> tuple[int, int]:
    """The cost as a word of some language, and as either that or an arbitrary string."""
    if _UNIT.fullmatch(word):
        return _UNIT_SYMBOL, _UNIT_SYMBOL
    cost, plain = 0, ""
    for char in word.strip(_PUNCTUATION):
        letter = unicodedata.normalize("NFD", char)[0]
        if letter.isascii() and letter.isalpha():
            cost += _ACCENT * (letter != char)
            plain += letter
        else:
            cost += _SIGN_OF_CODE if char.isascii() or char in _PUNCTUATION else _SYMBOL
            plain += " "
    parts = _PART.findall(plain)
    as_word = as_string = cost + _CAMEL_CASE * (len(parts) - len(plain.split()))
    for part in parts:
        case = 0 if part.islower() else _CAPITALISED if part.istitle() else _CAPITALS
        spelled = letter_model("latin").cost(part.lower())
        arbitrary = min(spelled, _ARBITRARY_WORD + _ARBITRARY_LETTER * len(part))
        as_word += case + (arbitrary if part.isupper() else spelled)
        as_string += case + arbitrary
    return as_word, as_string
