"""Types Unicode Bengali in Bijoy, to make test text. It knows the usual glyph for each part."""

import re

from bnspell.bijoy import glyphs
from bnspell.text.script import CONSONANTS, HASANTA, ZWJ, ZWNJ


def _inverse(table):
    return {text: glyph for glyph, text in reversed(table.items())}


WHOLE = _inverse(glyphs.LETTERS | glyphs.LIGATURES)
HALF, BELOW = _inverse(glyphs.HALF_LETTERS), _inverse(glyphs.SUBJOINED)
OTHER = _inverse(glyphs.LETTERS | glyphs.SIGNS_AFTER) | {"আ": "Av", HASANTA: "&"}
AROUND = {"ি": ("w", ""), "ে": ("‡", ""), "ৈ": ("‰", ""), "ো": ("‡", "v"), "ৌ": ("‡", "Š")}
LETTER = f"[{CONSONANTS}]\u09bc?"
SYLLABLE = re.compile(f"(র{HASANTA}(?={LETTER}))?({LETTER}(?:{ZWJ}?{HASANTA}{LETTER})*)([িেৈোৌ])?")


def to_bijoy(text):
    text = text.translate(str.maketrans(_inverse(glyphs.MARKS)))
    typed = SYLLABLE.sub(_syllable, text.replace("অ্যা", "A¨v"))
    typed = "".join(OTHER.get(char, char) for char in typed if char != ZWNJ)
    return re.sub(r"(?<!\S)[‡‰]", lambda sign: {"‡": "†", "‰": "ˆ"}[sign[0]], typed)


def _syllable(syllable):
    reph, cluster, sign = syllable.groups()
    before, after = AROUND.get(sign, ("", ""))
    return before + _cluster(cluster.replace(ZWJ, "")) + "©" * bool(reph) + after


def _cluster(cluster):
    if cluster in WHOLE:
        return WHOLE[cluster]
    first, _, rest = cluster.partition(HASANTA)
    head, _, last = cluster.rpartition(HASANTA)
    if first + HASANTA in HALF and rest != "য" and (first != "দ" or rest[0] in "গঘভ"):
        return HALF[first + HASANTA] + (BELOW.get(HASANTA + rest) or _cluster(rest)).replace(
            "—", "Í"
        )
    if last in "যরবমলন":
        return _cluster(head) + BELOW[HASANTA + last]
    return _cluster(head) + "&" + WHOLE[last]
