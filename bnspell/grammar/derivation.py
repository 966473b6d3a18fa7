"""Derivation that happens only where the lexicon says so: the affixes and their sound changes.

A rule says what a base would become. It does not say that the result is a word, or that a word of
that shape comes from that base: data/derivations.tsv licenses each link. A link is written
"নাটক -ঈয়", "অ- পরাজিত", "√চল -অন্ত", "সংবাদ দাতা" (a compound) or "পৃথিবী" (an irregular pair).
"""

import re
from collections.abc import Callable, Iterator, Mapping
from typing import NamedTuple

from bnspell.grammar.stems import dhatu, raised, stem_of
from bnspell.text import CONSONANTS, HASANTA, NUKTA, VOWEL_SIGNS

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
    """A compound may strengthen its last member instead: রাজনীতি → রাজনৈত-ইক."""
    return _STRENGTHENING_MEMBER.sub(lambda member: _vriddhi(member[0]), base)


def _both(first: Change, second: Change) -> Change:
    return lambda base: second(first(base))


def _last_vowel(changes: Mapping[str, str]) -> Change:
    """Changes the vowel before the final consonant. The inherent vowel is written ""."""
    last = re.compile(f"(?<=[{CONSONANTS}{NUKTA}])[{VOWEL_SIGNS}]?(?=[{CONSONANTS}]{NUKTA}?$)")
    return lambda base: last.sub(lambda vowel: changes.get(vowel[0], vowel[0]), base, count=1)


_STRENGTHENING_MEMBER = re.compile("(?<=.)(?:নীতি|তন্ত্র|তত্ত্ব|লোক|জগৎ|দেহ|রেখা|বিজ্ঞান|দেশ|ভূমি|বর্ষ)$")
_VRIDDHI_OF_BOTH = _both(_vriddhi_of_last_member, _vriddhi)  # পরলোক → পারলৌক-ইক
_U_TO_AV = _change("[ুূ]$", "ব")  # বায়ু → বায়ব-ঈয়
_VRIDDHI_AND_AV = _both(_vriddhi, _U_TO_AV)  # অণু → আণব-ইক, শিশু → শৈশব
_STRONG_GRADE = _last_vowel({"": "া", "ি": "ে", "ু": "ো"})  # চল → চাল-উ
_WEAK_GRADE = _last_vowel({"া": "", "ে": "ি", "ো": "ু"})  # বিকাশ → বিকশ-ইত, সংকোচ → সংকুচ-ইত
_FULL_TA = _change("ৎ$", "ত")  # সৎ → সত-তা
_JOINED_TA = _change("ৎ$", "ত" + HASANTA)  # মহৎ → মহত্ত্ব, বৃহৎ → বৃহত্তর
_MAN_TO_MAT = _change("(?<=[মব])ান$", "ত" + HASANTA)  # বুদ্ধিমান → বুদ্ধিমত্তা
_TA_TO_TRI = _change("তা$", "তৃ")  # নেতা → নেতৃ-ত্ব
_DROP_IYA = _change("িয়া$", "")  # এশিয়া → এশ-ঈয়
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
    # Where base and suffix melt together: ends of the base, each with what it then becomes.
    fusions: str = ""


class PrimarySuffix(NamedTuple):
    """A krit suffix: its group, the root endings that take it, and the result, in UNL terms."""

    group: str
    spelling: str
    root_endings: tuple[str, ...]
    makes: str


# A Sanskrit noun of action, and its participle in -ত, which has the weak vowel.
_PARTICIPLE_FUSIONS = """
    ার>ৃত রণ>ৃত োগ>ুক্ত েক>িক্ত াগ>ক্ত েগ>িগ্ন েধ>িদ্ধ োধ>ুদ্ধ োধন>ুদ্ধ োভ>ুব্ধ োহ>ুগ্ধ
    েশ>িষ্ট োষ>ুষ্ট েষ>িষ্ট াশ>ষ্ট র্ষ>ৃষ্ট র্ষণ>ৃষ্ট েপ>িপ্ত োপ>ুপ্ত াপ>প্ত েদ>িন্ন াদ>ন্ন
    ম>ান্ত মণ>ান্ত াম>ান্ত য়>ীত য়ন>ীত াস>স্ত ংস>স্ত ্রহ>ৃহীত ্রহণ>ৃহীত ভব>ভূত ভাব>ভূত
"""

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
    Suffix("উ অক", "VERB", "NOUN ADJ", (_STRONG_GRADE,)),  # চালু, লেখক
    # Noun to adjective
    Suffix("ইত", "NOUN", "ADJ", (_DROP_ACTION_ENDING, _WEAK_GRADE)),  # আনন্দিত, সাধিত
    Suffix(
        "ইক",  # সামাজিক, প্রাথমিক
        "NOUN PROPN ADJ ADV PRON",
        "ADJ NOUN",
        (_vriddhi, _vriddhi_of_last_member, _VRIDDHI_OF_BOTH, _VRIDDHI_AND_AV),
    ),
    Suffix("ঈয়", "NOUN PROPN ADJ", "ADJ NOUN", (_vriddhi, _U_TO_AV, _DROP_IYA)),  # নাটকীয়, নারকীয়
    Suffix("ঈ ই", "NOUN PROPN", "ADJ NOUN"),  # আগমনী, সরকারি
    Suffix("অ এয়", "NOUN PROPN ADJ", "ADJ NOUN", (_vriddhi, _VRIDDHI_AND_AV)),  # কৌশল, আগ্নেয়
    Suffix(
        "য",  # ভাগ্য, তথ্য, সাফল্য, আলোচ্য
        "NOUN ADJ ADV CCONJ NUM DET",
        "ADJ NOUN",
        (_vriddhi, _VRIDDHI_OF_BOTH, _DROP_ACTION_ENDING),
    ),
    Suffix("ত", "NOUN", "ADJ", fusions=_PARTICIPLE_FUSIONS),  # ব্যবহৃত, সংযুক্ত, নিষিদ্ধ
    Suffix("অনীয় অণীয়", "NOUN", "ADJ", (_DROP_ACTION_ENDING,)),  # প্রশংসনীয়, ঈর্ষণীয়
    Suffix("টে চে তো উ উক আ আলো আলু আলি ইল", "NOUN ADJ", "ADJ"),  # ঝগড়াটে, লালচে, মামাতো
    Suffix("এ ইয়া ও", "NOUN", "ADJ", (_HARMONY, _FRONT, raised)),  # শহুরে, মেঠো
    Suffix("বান মান বতী মতী শীল শালী ময় ময়ী গত জনক কর দায়ক আত্মক", "NOUN", "ADJ"),
    Suffix("স্থ", "NOUN PROPN ADV ADJ", "ADJ", (_VISARGA_TO_S,)),  # বহিস্থ
    Suffix("তর তম", "ADJ", "ADJ", (_JOINED_TA,)),
    # Adjective to noun
    Suffix(
        "তা ত্ব",  # একতা, বন্ধুত্ব
        "ADJ NOUN NUM",
        "NOUN",
        (_SHORTEN_I, _FULL_TA, _JOINED_TA, _MAN_TO_MAT, _TA_TO_TRI),
    ),
    Suffix("আই ইমা পনা আমি আমো গিরি", "ADJ NOUN", "NOUN"),  # মিঠাই, নীলিমা, দুষ্টামি
    Suffix("ঈকরণ করণ আয়ন", "ADJ NOUN", "NOUN"),  # আধুনিকীকরণ, বিশ্বায়ন
    # Noun to noun: persons, doctrines, feminines
    Suffix("দার বাজ খোর কার বিদ জ্ঞ বাদ খানা", "NOUN ADJ", "NOUN ADJ"),
    Suffix("অক", "NOUN", "NOUN ADJ", (_DROP_ACTION_ENDING,)),  # আলোচক
    Suffix("আ ঈ ইনী নি আনি", "NOUN ADJ", "NOUN ADJ", (_AKA_TO_IKA,)),  # শিক্ষিতা, ছাত্রী
    # Adverbs
    Suffix("ত", "ADJ NOUN", "ADV"),  # প্রধানত
)

# Sanskrit adverbs that today drop their visarga: প্রধানতঃ, ক্রমশঃ.
DATED_ADVERB_ENDINGS = ("তঃ", "শঃ")

# Only prefixes that leave their base's meaning plain. সং- in সংবাদ does not.
PREFIXES = "অ অন বে না নি নির নিঃ দুর সু কু স অপ উপ সহ অতি মহা পুনঃ পুনর আন্তঃ প্রাক অর্ধ গর বদ"

INHERENT_VOWEL = "অ"
_SIGN_OF_VOWEL = dict(zip("অআইঈউঊএও", ("", *"ািীুূেো"), strict=True))
_VOWEL_OF_SIGN = {sign: vowel for vowel, sign in _SIGN_OF_VOWEL.items()}
_ENDS_IN_VOWEL = re.compile(f"[{VOWEL_SIGNS}]ঁ?$")


def theme_vowel(verbal_noun: str) -> str:
    """The vowel that ends the root of a causative or denominal verb: the আ of করানো. Else ""."""
    root = dhatu(verbal_noun)
    return root[-1] if root != stem_of(verbal_noun, "low") else ""


def cited_after_consonant(ending: str) -> str:
    """An ending of a consonant root as grammars cite it, with a vowel letter: িয়াছি is ইয়াছি."""
    if ending[:1] in _SIGN_OF_VOWEL:
        return INHERENT_VOWEL + ending  # পৌঁছই: the letter follows the root's inherent vowel
    return ending and _VOWEL_OF_SIGN.get(ending[0], ending[0]) + ending[1:]


def suffixed(base: str, suffix: str, changes: tuple[Change, ...] = ()) -> set[str]:
    """Every shape that `base` with `suffix` may take."""
    stems = {base, *(change(base) for change in changes)}
    return {word for stem in stems for word in _joined(stem, suffix)}


def fused(base: str, fusions: str) -> set[str]:
    """Every shape that `fusions` allow: ব্যবহার by ার>ৃত is ব্যবহৃত."""
    ends = (fusion.split(">") for fusion in fusions.split())
    return {base.removesuffix(end) + result for end, result in ends if base.endswith(end)}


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
