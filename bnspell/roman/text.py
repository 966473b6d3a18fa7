"""The words of a text that are Bengali in Latin letters, and their conversion in place."""

import re
from collections.abc import Iterator

from bnspell.lexicon import Lexicon
from bnspell.roman.endings import APART, ENDINGS, attach, joined
from bnspell.roman.words import LONGEST_WORD, converter_for
from bnspell.text import APOSTROPHES, has_bengali
from bnspell.tokens import addresses_in

_CHUNK = re.compile(r"\S+")
# A word with an accent is foreign, and stays whole.
_LETTER = "[A-Za-z\u00c0-\u00d6\u00d8-\u00f6\u00f8-\u024f\u0300-\u036f]"
_LATIN_WORD = re.compile(f"{_LETTER}+(?:[{APOSTROPHES}](?:t|s|m|ll|ve)\\b)?")
_NO_APOSTROPHE = str.maketrans(dict.fromkeys(APOSTROPHES))
_LAST_LABELS = "com|org|net|gov|edu|info|bd|io|pdf|txt|docx?|jpg|png|apk|exe|zip|html"
_HOST_OR_FILE = re.compile(rf"(?<![\w.-])(?:[A-Za-z0-9-]++\.){{1,6}}(?:{_LAST_LABELS})\b")


def convert(text: str, lexicon: Lexicon) -> str:
    words = list(_words(text))
    parts: list[str] = []
    done = 0
    for word in words:
        gap, typed = text[done : word.start()], word[0].translate(_NO_APOSTROPHE)
        done = word.end()
        if parts and (whole := _with_ending(parts[-1], gap, typed.lower(), lexicon)):
            parts[-1] = whole
        elif gap[-1:].isdigit() and typed in APART and len(typed) > 1:
            parts += gap, APART[typed]
        else:
            parts += gap, converter_for(lexicon).best(typed, len(words) == 1)
    return "".join(parts) + text[done:]


def _words(text: str) -> Iterator[re.Match[str]]:
    for chunk in _CHUNK.finditer(text):
        kept = list(addresses_in(chunk[0])) or [m.span() for m in _HOST_OR_FILE.finditer(chunk[0])]
        edges = [0, *(edge for span in kept for edge in span), len(chunk[0])]
        for start, end in zip(edges[::2], edges[1::2], strict=True):
            for word in _LATIN_WORD.finditer(text, chunk.start() + start, chunk.start() + end):
                if len(word[0]) <= LONGEST_WORD and word[0].translate(_NO_APOSTROPHE).isascii():
                    yield word


def _with_ending(bengali: str, gap: str, typed: str, lexicon: Lexicon) -> str | None:
    """The word before, with `typed` as its ending, if it is one: post er, Rahim'r, phone-e."""
    if len(bengali) > LONGEST_WORD or not has_bengali(bengali):
        return None
    if gap == " " and typed in APART:
        return joined(bengali, APART[typed], lexicon)
    if gap and gap in APOSTROPHES + "-" and typed in ENDINGS:
        return attach(bengali, "এর" if typed == "r" else ENDINGS[typed])
    return None
