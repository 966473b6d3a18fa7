"""The end of a word, its shape, picks the allomorph of each case ending."""

import re
from collections.abc import Mapping
from functools import lru_cache
from typing import NamedTuple

from bnspell.text import CHANDRABINDU, CONSONANTS, NUKTA, count_vowels


class Allomorphs(NamedTuple):
    genitive: str
    locative: str
    plural: str = "রা"
    plural_oblique: str = "দের"
    # The objective of verse and of dialogue: বন্ধুরে, মায়েরে.
    old_objective: str = "রে†"


SHAPES: Mapping[str, Allomorphs] = {
    # দেশের, দেশে, লোকেরা
    "consonant": Allomorphs("ের", "ে", "েরা রা", old_objective="েরে† রে*"),
    # ছোটর, সুব্রতর: the inherent vowel is spoken
    "inherent": Allomorphs("র ের", "তে ে য়", "রা েরা"),
    # ঢাকার, ঢাকায়
    "a": Allomorphs("র", "য় তে"),
    # বাড়ির, বাড়িতে
    "high": Allomorphs("র", "তে"),
    # ছেলের, আলোয়
    "mid": Allomorphs("র", "তে য়"),
    # মায়ের, পায়ে
    "monosyllable": Allomorphs("য়ের র", "য়ে তে", "য়েরা রা", "দের য়েদের", "য়েরে†"),
    # বইয়ের, বইয়ে
    "diphthong": Allomorphs("য়ের", "য়ে তে", "য়েরা রা", "দের য়েদের", "য়েরে† রে*"),
    # সিবিআইর, সিবিআইয়ের: a diphthong that can also be two syllables
    "hiatus": Allomorphs("র য়ের", "তে য়ে"),
    # ভিডিওর, ভিডিওয়
    "mid-letter": Allomorphs("র য়ের", "তে য় য়ে"),
    # রংয়ের, রঙের
    "anusvara": Allomorphs("য়ের bound+ের", "য়ে bound+ে"),
    # জগতের
    "clipped": Allomorphs("bound+ের", "bound+ে", "bound+েরা রা", old_objective="bound+েরে†"),
    # পুনঃ
    "visarga": Allomorphs("", "", "", "", ""),
}

# The first match wins.
_SHAPE_BY_END = [
    (shape, re.compile(f"(?:{end})$"))
    for shape, end in (
        ("a", "[াআ]"),
        ("high", "[িীুূৃঈ]"),
        ("mid", "[েো]"),
        ("mid-letter", "[িইীেএ]ও|এনও|এ"),
        ("hiatus", "আই|[ৈৌঐঔ]"),
        ("diphthong", "[ইউও]"),
        ("anusvara", "ং"),
        ("clipped", "[ৎ্]"),
        ("visarga", "ঃ"),
        ("inherent", "াহ"),
    )
]
_NASAL_CONSONANT = re.compile(f"(?<=[{CONSONANTS}{NUKTA}]){CHANDRABINDU}$")
# What the lexicon's mark `plain-genitive` makes of a shape.
_WITH_PLAIN_GENITIVE = {"consonant": "inherent", "diphthong": "hiatus"}


@lru_cache(4096)
def shape_of(word: str, *, plain_genitive: bool = False) -> str:
    # A nasal sign changes nothing, except that on a consonant it shows a spoken vowel: দেশঁর.
    word = _NASAL_CONSONANT.sub("ো", word).removesuffix(CHANDRABINDU)
    shape = next((name for name, end in _SHAPE_BY_END if end.search(word)), "consonant")
    if _is_open_monosyllable(word, shape):
        return "monosyllable"
    return _WITH_PLAIN_GENITIVE.get(shape, shape) if plain_genitive else shape


def _is_open_monosyllable(word: str, shape: str) -> bool:
    if shape == "consonant":
        # A word with no other vowel, like ড্র, ends in its inherent one.
        return count_vowels(word) == 0
    return shape in ("a", "high", "mid") and count_vowels(word) == 1
