"""One encoding for each Bengali word.

`normalize` is for text that people will see; `fold` is the key that words are looked up by.
"""

import re
import unicodedata
from collections.abc import Callable
from itertools import groupby

from bnspell.text.script import CHANDRABINDU, HASANTA, LETTERS, NUKTA, SIGNS, VOWEL_SIGNS, ZWJ, ZWNJ

_JOINER = f"[{ZWNJ}{ZWJ}]"
_SIGN = f"[{VOWEL_SIGNS}\u09d7]"
_DOUBLED = f"([{VOWEL_SIGNS}{HASANTA}{NUKTA}{CHANDRABINDU}ংঃ])\\1+"
# ত makes no conjunct with these, so উত্সব is an old উৎসব that lost its joiner.
_BARE_KHANDA_TA = f"ত{HASANTA}(?=[কখপফস])"
_BENGALI_SIGN = re.compile(f"[{SIGNS}]")
# Combining marks and symbols, in a run far longer than any that a word has.
_LONG_RUN = 32
_MARK_RUN = re.compile(rf"[^\w\s\x00-\x7f]{{{_LONG_RUN},}}")


def _each_sign_once(run: re.Match[str]) -> str:
    """The repairs move a sign one place in a round. With few signs they need few rounds."""
    met: set[str] = set()

    def first_only(sign: re.Match[str]) -> str:
        is_new = sign[0] not in met
        met.add(sign[0])
        return sign[0] * is_new

    return _BENGALI_SIGN.sub(first_only, run[0])


def _in_order(signs: re.Match[str]) -> str:
    return "".join(sorted(signs[0], key=lambda sign: (sign != NUKTA, sign == CHANDRABINDU)))


_REPAIRS: list[tuple[re.Pattern[str], str | Callable[[re.Match[str]], str]]] = [
    (re.compile(pattern), replacement)
    for pattern, replacement in (
        (_MARK_RUN.pattern, _each_sign_once),
        # Of a run of joiners only the first has an effect.
        (f"(?<=[{LETTERS}])({_JOINER}){_JOINER}+", r"\1"),
        # Khanda ta as it was typed before Unicode 4.1.
        (f"ত{HASANTA}{ZWJ}|{_BARE_KHANDA_TA}", "ৎ"),
        # Ra with ya-phala has one standard sequence.
        (f"র(?:{ZWNJ}{HASANTA}|{HASANTA}{ZWJ})য(?!{NUKTA})", f"র{ZWJ}{HASANTA}য"),
        # Elsewhere a joiner shapes nothing, unless it follows a hasanta.
        (f"(?<=[{LETTERS}])(?<!{HASANTA})(?!(?<=র){ZWJ}{HASANTA}য){_JOINER}", ""),
        # Signs typed in the order that they are drawn, or twice.
        (f"[{VOWEL_SIGNS}\u09d7{NUKTA}{CHANDRABINDU}]{{2,}}", _in_order),
        (_DOUBLED, r"\1"),
        (f"(?<!{_SIGN})([\u09be\u09d7])\u09c7", "\u09c7\\1"),
        # Letters built from two look-alike parts.
        ("অ\u09be", "আ"),
        (f"ব{NUKTA}", "র"),
    )
]
_SUSPECT = re.compile(
    f"{_JOINER}|{_DOUBLED}|[{VOWEL_SIGNS}\u09d7ব]{NUKTA}|{CHANDRABINDU}(?:{_SIGN}|{NUKTA})"
    f"|[\u09be\u09d7]\u09c7|অ\u09be|{_BARE_KHANDA_TA}"
)
# Invisible characters, and two aids to pronunciation that writers may add to any word: a hasanta
# kept visible (ফেল্‌না), and the dot of জ় and ফ় for z and f.
_OPTIONAL = re.compile(
    f"{HASANTA}{ZWNJ}|(?<=[জফ]){NUKTA}|[{ZWNJ}{ZWJ}\u00ad\u200b\u200e\u200f\u2060\ufeff]"
)


def normalize(text: str) -> str:
    """NFC, plus repairs of Bengali sequences that look right on screen but are encoded wrongly.

    Idempotent, and never changes which word is meant. Other scripts get NFC alone.
    """
    text = _nfc(text)
    while _SUSPECT.search(text):
        repaired = text
        for pattern, replacement in _REPAIRS:
            repaired = pattern.sub(replacement, repaired)
        repaired = _nfc(repaired)
        if repaired == text:
            break
        text = repaired
    return text


def fold(word: str) -> str:
    """`word` normalised and without the marks that never tell two words apart."""
    word = normalize(word)
    plain = _OPTIONAL.sub("", word)
    return word if plain == word else normalize(plain)


def has_doubled_sign(word: str) -> bool:
    """Whether a sign was typed twice (আমাার). A second nukta hides behind the first."""
    return any(twice[1] != NUKTA for twice in re.finditer(_DOUBLED, _nfc(word)))


def with_one_letter_nuktas(word: str) -> str:
    """`word` with ড় ঢ় য় as one code point each, which NFC forbids but much software writes."""
    word = _nfc(word)
    for plain, letter in zip("ডঢয", "\u09dc\u09dd\u09df", strict=True):
        word = word.replace(plain + NUKTA, letter)
    return word


def _nfc(text: str) -> str:
    # NFC sorts a run of combining marks in quadratic time, so long ones are sorted beforehand.
    if len(text) >= _LONG_RUN:
        text = _MARK_RUN.sub(_canonically_ordered, text)
    return unicodedata.normalize("NFC", text)


def _canonically_ordered(run: re.Match[str]) -> str:
    chars = "".join(unicodedata.normalize("NFD", char) for char in run[0])
    groups = groupby(chars, lambda char: unicodedata.combining(char) > 0)
    return "".join(char for _, group in groups for char in sorted(group, key=unicodedata.combining))
