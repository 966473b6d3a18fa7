"""Derivation that happens only where the lexicon says so: the affixes and their sound changes.

A rule says what a base would become. It does not say that the result is a word, or that a word of
that shape comes from that base: data/derivations.tsv licenses each link. A link is written
"নাটক -ঈয়", "অ- পরাজিত", "√চল -অন্ত", "সংবাদ দাতা" (a compound) or "পৃথিবী" (an irregular pair).
"""

import re
from collections.abc import Callable, Iterator
from typing import NamedTuple

from bnspell.grammar.stems import raised
from bnspell.text.script import CONSONANTS, HASANTA, NUKTA, VOWEL_SIGNS

ROOT_SIGN = "√"

Change = Callable[[str], str]


def _change(pattern: str, replacement: str) -> Change:
    return lambda base: re.sub(pattern, replacement, base, count=1)


_ONSET = f"(?:[{CONSONANTS}]{HASANTA})*[{CONSONANTS}]{NUKTA}?"
_STRENGTHENED = {
    **dict.fromkeys(("", "া"), "া"),
    **dict.fromkeys("িীে", "ৈ"),
    **dict.fromkeys("ুূো", "ৌ"),
    **dict.fromkeys("অআ", "আ"),
    **dict.fromkeys("ইঈএ", "ঐ"),
    **dict.fromkeys("উঊও", "ঔ"),
    "ৃ": "ার" + HASANTA,
}


def _vriddhi(base: str) -> str:
    """The first vowel is strengthened: সমাজ → সামাজ-ইক, নীতি → নৈত-ইক, মূল → মৌল-ইক."""
    first = re.match(f"({_ONSET})([{VOWEL_SIGNS}]?)|()(.)", base)
    assert first  # the last branch matches any letter
    onset, vowel = first[1] or "", first[2] or first[4] or ""
    return onset + _STRENGTHENED.get(vowel, vowel) + base[first.end() :]


def _vriddhi_of_last_member(base: str) -> str:
    """রাজনীতি → রাজনৈত-ইক."""
    return re.sub("নীতি$", "নৈতি", base)


_DROP_ACTION_ENDING = _change("(?:[নণ]া?|য়)$", "")  # সাধন → সাধ-ইত, পরিচয় → পরিচ-ইত
_SHORTEN_I = _change("ী$", "ি")  # সহযোগী → সহযোগি-তা
_HARMONY = _change(f"(?<=[{CONSONANTS}])া?(?=[{CONSONANTS}]{NUKTA}?$)", "ু")  # শহর → শহুর-এ
_FRONT = _change("া", "ে")  # মাঠ → মেঠ-ও
_AKA_TO_IKA = _change("ক$", "িক")  # লেখক → লেখিক-আ
_VISARGA_TO_S = _change("ঃ$", "")  # বহিঃ → বহি-স্থ


class Suffix(NamedTuple):
    """`spellings` are alternatives. Each of `changes` may apply to the base first."""

    spellings: str
    base: str  # parts of speech
    makes: str
    changes: tuple[Change, ...] = ()


class PrimarySuffix(NamedTuple):
    """A krit suffix: its group, the root endings that take it, and the result, in UNL terms."""

    group: str
    spelling: str
    root_endings: tuple[str, ...]
    makes: str


VOWEL_ROOT, CONSONANT_ROOT = "SORANT", "BANJANT"
_EITHER = (VOWEL_ROOT, CONSONANT_ROOT)

PRIMARY_SUFFIXES = (
    PrimarySuffix("WA", "ওয়া", (VOWEL_ROOT,), "VNOUN"),  # চাওয়া
    PrimarySuffix("AA", "আ", (CONSONANT_ROOT,), "MNOUN"),  # পড়া
    PrimarySuffix("EI", "ই", _EITHER, "MNOUN"),  # হাসি
    PrimarySuffix("AOW", "আও", _EITHER, "MNOUN"),  # ঘেরাও
    PrimarySuffix("ANOW", "আনো", _EITHER, "MNOUN"),  # জানানো
    PrimarySuffix("OAN", "অন", _EITHER, "MNOUN"),  # চলন
    PrimarySuffix("ANTO", "অন্ত", (CONSONANT_ROOT,), "MADJ"),  # চলন্ত
    PrimarySuffix("TI", "তি", (CONSONANT_ROOT,), "MADJ"),  # চলতি
    PrimarySuffix("YEA", "ইয়ে", _EITHER, "MADJ"),  # গাইয়ে
    PrimarySuffix("OO", "ও", _EITHER, "MADJ"),  # ডুবো
    PrimarySuffix("UWA", "উয়া", (CONSONANT_ROOT,), "MADJ"),  # পড়ুয়া
)

SUFFIXES = (
    # On a verb root: the primary suffixes, then যাচাই, কাঁপুনি, রাঁধুনি.
    Suffix(" ".join(s.spelling for s in PRIMARY_SUFFIXES), "VERB", "NOUN ADJ VERB", (raised,)),
    Suffix("আই উনি আনি অনি না", "VERB", "NOUN", (raised,)),
    # Noun to adjective
    Suffix("ইত", "NOUN", "ADJ", (_DROP_ACTION_ENDING,)),  # আনন্দিত, সাধিত
    Suffix("ইক", "NOUN", "ADJ NOUN", (_vriddhi, _vriddhi_of_last_member)),  # সামাজিক
    Suffix("ঈয় ঈ ই", "NOUN PROPN", "ADJ NOUN"),  # নাটকীয়, আগমনী, সরকারি
    Suffix("য", "NOUN ADJ ADV CCONJ", "ADJ NOUN", (_vriddhi,)),  # ভাগ্য, তথ্য, সাফল্য
    Suffix("টে চে তো উ উক আ আলো আলু আলি ইল", "NOUN ADJ", "ADJ"),  # ঝগড়াটে, লালচে, মামাতো
    Suffix("এ ইয়া ও", "NOUN", "ADJ", (_HARMONY, _FRONT, raised)),  # শহুরে, মেঠো
    Suffix("বান মান বতী মতী শীল শালী ময় ময়ী গত জনক কর দায়ক আত্মক", "NOUN", "ADJ"),
    Suffix("স্থ", "NOUN PROPN ADV ADJ", "ADJ", (_VISARGA_TO_S,)),  # বহিস্থ
    Suffix("তর তম", "ADJ", "ADJ"),
    # Adjective to noun
    Suffix("তা ত্ব", "ADJ NOUN NUM", "NOUN", (_SHORTEN_I,)),  # একতা, বন্ধুত্ব
    Suffix("আই ইমা পনা আমি আমো গিরি", "ADJ NOUN", "NOUN"),  # মিঠাই, নীলিমা, দুষ্টামি
    Suffix("ঈকরণ করণ আয়ন", "ADJ NOUN", "NOUN"),  # আধুনিকীকরণ, বিশ্বায়ন
    # Noun to noun: persons, doctrines, feminines
    Suffix("দার বাজ খোর কার বিদ জ্ঞ বাদ খানা", "NOUN ADJ", "NOUN ADJ"),
    Suffix("আ ঈ ইনী নি আনি", "NOUN ADJ", "NOUN ADJ", (_AKA_TO_IKA,)),  # শিক্ষিতা, ছাত্রী
    # Adverbs
    Suffix("ত", "ADJ NOUN", "ADV"),  # প্রধানত
)

# Sanskrit adverbs that today drop their visarga: প্রধানতঃ, ক্রমশঃ.
DATED_ADVERB_ENDINGS = ("তঃ", "শঃ")

# Only prefixes that leave their base's meaning plain. সং- in সংবাদ does not.
PREFIXES = "অ অন বে না নি নির নিঃ দুর সু কু স অপ উপ সহ অতি মহা পুনঃ পুনর আন্তঃ প্রাক অর্ধ গর বদ"

_SIGN_OF_VOWEL = dict(zip("অআইঈউঊএও", ("", *"ািীুূেো"), strict=True))
_ENDS_IN_VOWEL = re.compile(f"[{VOWEL_SIGNS}]ঁ?$")


def suffixed(base: str, suffix: str, changes: tuple[Change, ...] = ()) -> set[str]:
    """Every shape that `base` with `suffix` may take."""
    stems = {base, *(change(base) for change in changes)}
    return {word for stem in stems for word in _joined(stem, suffix)}


def prefixed(prefix: str, base: str) -> set[str]:
    """অন + আচার → অনাচার; নির + দোষ → নির্দোষ."""
    if base[0] in _SIGN_OF_VOWEL and prefix[-1] in CONSONANTS:
        return {prefix + _SIGN_OF_VOWEL[base[0]] + base[1:]}
    return {prefix + base, prefix + HASANTA + base} if prefix.endswith("র") else {prefix + base}


def compounded(first: str, second: str) -> set[str]:
    """Side by side, or by vowel sandhi: বিদ্যা + আলয় → বিদ্যালয়, সূর্য + উদয় → সূর্যোদয়."""
    sandhi = {"অ": "া", "আ": "া", "উ": "ো", "ই": "ে", "ঈ": "ে"}.get(second[0])
    words = {first + second, _SHORTEN_I(first) + second}
    if sandhi and not _ENDS_IN_VOWEL.search(stem := first.removesuffix("া")):
        words.add(stem + sandhi + second[1:])
    return words


def _joined(stem: str, suffix: str) -> Iterator[str]:
    bare = _ENDS_IN_VOWEL.sub("", stem)
    if suffix == "য":
        yield bare + HASANTA + suffix
    elif suffix[0] not in _SIGN_OF_VOWEL:
        yield stem + suffix
    else:
        # The suffix's vowel replaces a final vowel, or follows it, with or without a glide.
        signed = _SIGN_OF_VOWEL[suffix[0]] + suffix[1:]
        yield re.sub("ৎ$", "ত", bare) + signed
        yield from (stem + suffix, stem + "য়" + signed, stem + "ওয়" + signed)
