"""From glyphs in the order that they are drawn to Unicode in the order that it is spoken."""

import re

from bnspell.bijoy import glyphs
from bnspell.text import CHANDRABINDU, CONSONANTS, HASANTA, NUKTA, VOWEL_SIGNS, ZWJ, ZWNJ, normalize

# Between the steps, what still has to move keeps its Bijoy code.
_REPH, _STOP = glyphs.REPH, glyphs.VISIBLE_HASANTA
_BEFORE = "".join(glyphs.SIGNS_BEFORE)
_IN_PLACE = str.maketrans(
    {glyph: text for glyph, text in glyphs.IN_WORDS.items() if glyph not in _BEFORE} | glyphs.MARKS
)
_LEFT_OVER = str.maketrans(glyphs.SIGNS_BEFORE)

_NOT_BENGALI = re.compile(f"[^\u0980-\u09ff{ZWNJ}{ZWJ}]+")
_EXCEPTION = re.compile("|".join(f"({place})" for place, _ in glyphs.EXCEPTIONS))
# These have no width, so a typist cannot see that one was struck twice.
_DOUBLED = re.compile(r"([ª«Ö©¡¦^Ÿ¥§œ¬ú‹Í&¨])\1+|(?<=[ª«Ö])[ª«Ö]|(?<=²)[¥§]")
_SIGN_INSIDE_CONJUNCT = re.compile(f"([{''.join(glyphs.HALF_LETTERS).strip('•”')}])([{_BEFORE}])")

_CONSONANT = f"[{CONSONANTS}]{NUKTA}?"
_JOINED = f"{HASANTA}++{_CONSONANT}"
_SIGN = f"[{VOWEL_SIGNS}\u09d7{CHANDRABINDU}]"
_SYLLABLE = re.compile(
    f"(?P<before>(?:[{_BEFORE}]{{1,3}}[{_REPH}{CHANDRABINDU}]?)?)"
    f"(?P<base>{_CONSONANT}|[ৎঋ](?={_REPH}))"
    # A sign that belongs before the letter counts after it, too, if no letter follows.
    f"(?P<after>(?:{_JOINED}|{_SIGN}|{_REPH}|[{_BEFORE}](?=[া\u09d7]))*+)"
)
# A letter with a hasanta has no vowel, so a sign before it belongs to a conjunct.
_CONJUNCT_WITH_STOP = re.compile(f"([{_BEFORE}]{_CONSONANT}){_STOP}(?={_CONSONANT})")
_JOINED_PART = re.compile(f"{HASANTA}({_CONSONANT})")
_VOWEL = re.compile(f"[{VOWEL_SIGNS}\u09d7]")
_STOP_AFTER_LETTER = re.compile(f"(?<=[{CONSONANTS}{NUKTA}অএ]){_STOP}(?=([{CONSONANTS}])?)")


def decode(text: str) -> str:
    """Every glyph of `text` in normalised Unicode. Bengali that is Unicode already stays."""
    return normalize(_NOT_BENGALI.sub(_decode_run, text.translate(glyphs.FROM_LATIN_1)))


def _decode_run(run: re.Match[str]) -> str:
    text = _SIGN_INSIDE_CONJUNCT.sub(r"\2\1", _DOUBLED.sub(r"\1", run[0]))
    text = _CONJUNCT_WITH_STOP.sub(rf"\1{HASANTA}", _as_drawn(text))
    text = _SYLLABLE.sub(_in_spoken_order, text).translate(_LEFT_OVER)
    # Without a non-joiner, the hasanta would vanish into a conjunct.
    return _STOP_AFTER_LETTER.sub(lambda stop: HASANTA + (ZWNJ if stop[1] else ""), text)


def _as_drawn(text: str) -> str:
    parts: list[str] = []
    done = 0
    for found in _EXCEPTION.finditer(text):
        _, value = glyphs.EXCEPTIONS[(found.lastindex or 0) - 1]
        parts += (
            text[done : found.start()].translate(_IN_PLACE),
            found[0] if value is None else value,
        )
        done = found.end()
    return "".join(parts) + text[done:].translate(_IN_PLACE)


def _in_spoken_order(syllable: re.Match[str]) -> str:
    """Reph, consonants, vowel, chandrabindu: in whatever order they were typed."""
    before, base, after = syllable.groups()
    if not before and not after:
        return base
    around = (before + after).translate(_LEFT_OVER)
    joined = _JOINED_PART.findall(after)
    # Ya-phala stands beside the letter, so it may be typed before what hangs below.
    joined.sort(key=lambda letter: letter == "য")
    if base == "র" and joined == ["য"]:
        base += ZWJ
    return (
        ("র" + HASANTA) * (_REPH in around)
        + HASANTA.join([base, *joined])
        + _one_vowel(_VOWEL.findall(around))
        + CHANDRABINDU * (CHANDRABINDU in around)
    )


def _one_vowel(signs: list[str]) -> str:
    if "\u09d7" in signs:
        return "ৌ"
    if "ে" in signs and "া" in signs:
        return "ো"
    # Two different signs are a fault that the reader sees, and the checker should see it too.
    return "".join(dict.fromkeys(signs))
