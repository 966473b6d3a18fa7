"""What `fold` does to a word, in the terms of the .aff: ICONV in, OCONV out.

The rules are found by asking `fold` about every short run of letters, so they cannot drift from it.
IGNORE would be the plain way to drop joiners, but Hunspell then recodes every word as it loads,
which takes up to three times as long.
"""

import re
import unicodedata
from collections.abc import Iterable, Iterator, Mapping
from functools import cache
from itertools import product

from bnspell.text import (
    APOSTROPHES,
    CONSONANTS,
    HASANTA,
    HYPHENS,
    NUKTA,
    VOWEL_SIGNS,
    ZWJ,
    ZWNJ,
    fold,
)
from hunspell_dict.flags import counted

HYPHEN = HYPHENS[0]
APOSTROPHE = APOSTROPHES[0]
# A slash begins a word's flags, and PostgreSQL refuses an escaped one, so a look-alike stands in.
_SLASH = "\u2215"

_PUNCTUATION = (
    dict.fromkeys(HYPHENS[1:], HYPHEN) | dict.fromkeys(APOSTROPHES[1:], APOSTROPHE) | {"/": _SLASH}
)
_PUNCTUATION_TABLE = str.maketrans(_PUNCTUATION)
_BLOCK = [char for char in map(chr, range(0x0980, 0x0A00)) if unicodedata.name(char, "")]
_MARKS = [char for char in _BLOCK if unicodedata.category(char).startswith("M")]
_WORD_CHARACTERS = [char for char in _BLOCK if char.isalpha() or char.isdecimal() or char in _MARKS]
_FORMATTING = [char for char in map(chr, range(0x10000)) if unicodedata.category(char) == "Cf"]
_INVISIBLE = [char for char in _FORMATTING if not fold(char)]
# No word holds these, so no rule need lead to them.
_MALFORMED = re.compile(
    f"[{VOWEL_SIGNS}{HASANTA}ঁংঃ][{VOWEL_SIGNS}{HASANTA}{NUKTA}]"
    f"|[^ডঢয]{NUKTA}|[ংঃ][ঁংঃ]|[\u09c4\u09d7\u09e2\u09e3\u09fe]"
)


def stored_form(word: str) -> str:
    """`word` as the input rules leave it, and so as the files must hold it."""
    return fold(word).translate(_PUNCTUATION_TABLE)


def input_lines() -> Iterator[str]:
    # Without this list the `hunspell` command cuts words at each vowel sign.
    yield f"WORDCHARS {''.join(_WORD_CHARACTERS)}0123456789{ZWNJ}{ZWJ}\u00ad{HYPHENS}{APOSTROPHES}"
    yield from counted("ICONV", [f"{run} {to}" for run, to in input_rules().items()])
    # A compound is right if its parts are, and a dash or a quotation mark may cling to a word.
    at_start = [f"^{mark}" for mark in (HYPHEN, APOSTROPHE)]
    at_end = [f"{mark}$" for mark in (HYPHEN, APOSTROPHE, HASANTA + ZWNJ, *_INVISIBLE)]
    yield from counted("BREAK", [HYPHEN, *at_start, *at_end])


def output_lines(spellings: Mapping[str, str]) -> Iterator[str]:
    """Rules that give suggestions their joiners back. `spellings` has each stem by its key."""
    plain = "\n".join(key for key, spelling in spellings.items() if spelling.isprintable())
    rules = {APOSTROPHE: APOSTROPHES[-1], _SLASH: "/"}
    for key, spelling in spellings.items():
        if spelling.isprintable():
            continue
        # A rule applies anywhere, and র্যাপ is in পর্যাপ্ত: one that starts earlier takes such a word.
        before = set(re.findall(f"(?s)(.)(?={re.escape(key)})", f"\n{plain}"))
        if "\n" not in before:
            rules |= {key: spelling} | {letter + key: letter + key for letter in before}
    yield from counted("OCONV", [f"{key} {rules[key]}" for key in _without_extensions(rules)])


@cache
def input_rules() -> Mapping[str, str]:
    """Each run of characters that `stored_form` changes, and what it becomes."""
    rules = dict(_PUNCTUATION)
    for run in map("".join, _short_runs()):
        folded = fold(run)
        if folded in (run, "") or _MALFORMED.search(folded) or run[:1] in rules or run[:2] in rules:
            continue
        if _converted(run, rules) != folded:
            rules[run] = folded
    return rules


def _short_runs() -> Iterator[tuple[str, ...]]:
    """Shortest first. A rule must write something, so an invisible mark goes with a neighbour."""
    yield from product(_BLOCK)
    yield from product(_BLOCK, [*_MARKS, ZWNJ, ZWJ])
    yield from product(_INVISIBLE, _WORD_CHARACTERS)
    yield from product(_MARKS, _MARKS, _MARKS)
    yield from product(HASANTA, ZWNJ, _WORD_CHARACTERS)
    yield from product(CONSONANTS, HASANTA, [*CONSONANTS, ZWJ])


def _converted(text: str, rules: Mapping[str, str]) -> str:
    """As Hunspell does it: one pass from the left."""
    for length in range(1, len(text) + 1):
        if text[:length] in rules:
            return rules[text[:length]] + _converted(text[length:], rules)
    return text and text[0] + _converted(text[1:], rules)


def _without_extensions(keys: Iterable[str]) -> Iterator[str]:
    """Hunspell's search misses a key if another begins with it."""
    last = None
    for key in sorted(keys):
        if last is None or not key.startswith(last):
            yield (last := key)
