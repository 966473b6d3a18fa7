"""Signs in the order of print, as text copied from a PDF has them: সরকােরর for সরকারের.

The signs ি, ে and ৈ are drawn before their consonant, and ো and ৌ on both sides of it. A reph is
drawn after its consonant, and a converter that moves it back may go a syllable too far. A PDF can
have one sign of a word out of place, or all of them.
"""

import re
from collections.abc import Iterator
from itertools import islice, product

from bnspell.text import CONSONANTS, HASANTA, NUKTA, VOWEL_SIGNS, fold

_CLUSTER = f"(?:[{CONSONANTS}]{NUKTA}?{HASANTA})*[{CONSONANTS}]{NUKTA}?"
_REPH = "র" + HASANTA
# Folding has made ো of an া and the ে that came after it, so a ো may hold a sign too.
_SIGN_BEFORE_CLUSTER = re.compile(f"([িেৈো])(ঁ?)({_CLUSTER})")
_LAST_SYLLABLE = re.compile(f"{_CLUSTER}[{VOWEL_SIGNS}ঁ]*$")
_FIRST_SYLLABLE = re.compile(f"{_CLUSTER}[{VOWEL_SIGNS}ঁ]*")
_ANY_REPH = re.compile(f"(?<!{HASANTA}){_REPH}")
_MISPLACED = re.compile(f"(?<![{CONSONANTS}{NUKTA}])[িেৈো]|^{_REPH}(?!য)|{_REPH}$")
_MOST_ORDERS = 64


def has_misplaced_sign(word: str) -> bool:
    """Whether a sign stands where none can: first in the word, or after another vowel."""
    return _MISPLACED.search(word) is not None


def reorderings(word: str) -> set[str]:
    """What a folded word could be with its signs in the order of speech. Few of them are words."""
    found = set(_with_signs_moved(word))
    if _REPH in word:
        found.update([moved for each in found for moved in _with_reph_moved(each)])
    return found - {word}


def _with_signs_moved(word: str) -> Iterator[str]:
    first, *rest = _SIGN_BEFORE_CLUSTER.split(word)
    choices = []
    for sign, nasal, cluster, after in zip(*(rest[part::4] for part in range(4)), strict=True):
        stays, moves = ("া", "ে") if sign == "ো" else ("", sign)
        choices.append((stays + nasal + cluster + moves + after, sign + nasal + cluster + after))
    for parts in islice(product(*choices), _MOST_ORDERS):
        moved = first + "".join(parts)
        # The two halves of ো or ৌ may have met.
        yield fold(moved) if "ে\u09be" in moved or "ে\u09d7" in moved else moved


def _with_reph_moved(word: str) -> Iterator[str]:
    for reph in _ANY_REPH.finditer(word):
        before, after = word[: reph.start()], word[reph.end() :]
        if syllable := _LAST_SYLLABLE.search(before):
            yield before[: syllable.start()] + _REPH + syllable[0] + after
        if syllable := _FIRST_SYLLABLE.match(after):
            yield before + syllable[0] + _REPH + after[syllable.end() :]
