"""Solid compounds that need no entry: the heads and first members that compound freely.

A head belongs here if edited text prints it solid after nouns of many kinds. Any other pair of
words is taken for a missing space. The compiler shuts out each compound that is one slip away from
a common word (see `bnspell.lexicon.hidden_slips`).
"""

from collections.abc import Iterator
from typing import NamedTuple

from bnspell.grammar.joints import LEARNED_ADJECTIVE
from bnspell.grammar.word_formation import (
    ADJECTIVES,
    NOUNS,
    NOUNS_AND_BODIES,
    PEOPLE,
    PERSONAL_NAMES,
    PLACES,
    THINGS,
    Formation,
)
from bnspell.text import CONSONANTS, HASANTA

_MASS = ("mass",)
# Every ending of every head is a rule that Hunspell must load, so these keep to their cases.
_CASES_ONLY = ("unique",)


def _heads(
    bases: tuple[str, ...], makes: str, heads: str, marks: tuple[str, ...] = ()
) -> Formation:
    return Formation(bases, makes, heads, marks, "member")


_PLAIN_HEADS = (
    # Public life: ঋণনীতি, বণিকসভা
    _heads(NOUNS_AND_BODIES, "thing", "নীতি সভা চুক্তি যুদ্ধ"),
    _heads(
        NOUNS,
        "thing",
        """ব্যবস্থা পদ্ধতি প্রক্রিয়া প্রণালি প্রণালী প্রথা রীতি বিধি কাঠামো কৌশল প্রকল্প পরিকল্পনা
        সূচি তালিকা সীমা খাত বিভাগ সংস্থা প্রতিষ্ঠান কেন্দ্র দল গোষ্ঠী বাহিনী শ্রেণি শ্রেণী পক্ষ পদ
        মঞ্চ মেলা শিবির পত্র বার্তা সেবা ঋণ ঝুঁকি সমস্যা""",
    ),
    _heads(NOUNS, "thing", "সংখ্যা হার মূল্য ব্যয় খরচ সম্পদ বাজার ব্যবসা শিল্প সমাজ জাতি", _MASS),
    # Places and buildings: সভাঘর, ভাঙনস্থল
    _heads(
        NOUNS,
        "thing",
        """ঘর বাড়ি গৃহ ভবন কক্ষ মন্দির নিবাস মহল পাড়া পল্লি পল্লী স্থল স্থান ক্ষেত্র ভূমি রাজ্য পথ
        দ্বার প্রাচীর বন বাগান খেত ক্ষেত""",
    ),
    _heads(PLACES, "thing", "তীর কূল পাড় ঘাট প্রান্ত পৃষ্ঠ গর্ভ তল তলা পরিসর", _CASES_ONLY),
    # Things and their parts: ভোটযন্ত্র, আম্রবৃক্ষ
    _heads(
        THINGS,
        "thing",
        """যন্ত্র পাত্র দ্রব্য পণ্য খণ্ড কণা বিন্দু স্তর স্তম্ভ স্তূপ ফলক চক্র বলয় সূত্র
        গাছ বৃক্ষ ফুল পাতা ফল শিখা""",
    ),
    _heads(NOUNS, "thing", "চিহ্ন রেখা চিত্র দৃশ্য মূর্তি ধ্বনি বাক্য কথা কাহিনি কাহিনী গ্রন্থ পর্ব"),
    _heads(NOUNS, "thing", "মালা পুঞ্জ রাজি সামগ্রী সম্ভার", ("collective",)),
    # Fields of work and thought: বিজ্ঞানচর্চা, ভারতবিদ্বেষ
    _heads((*NOUNS, "place", *PERSONAL_NAMES), "thing", "চর্চা প্রেম প্রীতি ভক্তি বিদ্বেষ ভীতি", _MASS),
    _heads(
        NOUNS,
        "thing",
        """বিদ্যা বিজ্ঞান শাস্ত্র তত্ত্ব তন্ত্র দর্শন শিক্ষা সাহিত্য সংগীত সঙ্গীত প্রযুক্তি ধর্ম জ্ঞান
        বোধ চিন্তা চেতনা ভাবনা বুদ্ধি দৃষ্টি স্মৃতি সাধনা জীবন জগৎ হৃদয় দেহ মুখ স্বভাব চরিত্র""",
        _CASES_ONLY,
    ),
    # States and forces: জলসংকট, সংক্রমণক্ষমতা
    _heads(
        NOUNS,
        "thing",
        """সংকট সঙ্কট স্বল্পতা বৈষম্য বৈচিত্র্য দূষণ শক্তি ক্ষমতা বল গতি প্রবাহ স্রোত তরঙ্গ ধারা
        ভার বন্ধন রস সুখ দুঃখ বেদনা যন্ত্রণা ব্যথা গৌরব মর্যাদা স্বার্থ কল্যাণ ভাব রূপ কাল বৃত্তি
        স্পৃহা কামনা ভান্ডার ভাণ্ডার""",
        _CASES_ONLY,
    ),
    # Deeds: ফললাভ, বৃষ্টিপাত
    _heads(
        NOUNS,
        "thing",
        """কাজ কার্য কর্ম কাণ্ড লাভ দান প্রদান গ্রহণ প্রাপ্তি বৃদ্ধি হ্রাস হানি নাশ ক্ষয় ভঙ্গ রক্ষা
        রোধ ত্যাগ হরণ মোচন মুক্তি সাধন পালন ধারণ বহন যাপন পূরণ ভোগ সংগ্রহ সঞ্চার বিস্তার বিন্যাস
        প্রকাশ নির্মাণ বদল পাত পাঠ চাষ পূজা হত্যা যাত্রা ভ্রমণ সংগ্রাম স্পর্শ বিসর্জন""",
        _CASES_ONLY,
    ),
    _heads(
        NOUNS,
        "thing",
        """সাহায্য সহায়তা নিয়ন্ত্রণ সংরক্ষণ সংস্কার পরিবর্তন গঠন স্থাপন বিনিময় বিক্রয় বণ্টন পরিচয়
        বিরোধ বিচ্ছেদ নিধন দমন দখল নিবারণ নিবৃত্তি সংযম সংক্ষেপ পীড়ন পতন বর্ষণ খনন সন্ধান
        স্ফীতি বিজয় প্রতিষ্ঠা ব্যবহার""",
        _CASES_ONLY,
    ),
    # The heads of literary prose: পুষ্পশয্যায়, স্নেহপাশে
    _heads(
        NOUNS,
        "thing",
        """শয্যা বসন কণ্ঠ স্বর নেত্র হস্ত চরণ ছায়া চ্ছায়া চ্ছবি কুঞ্জ কানন লতা পল্লব মুকুল বায়ু জল
        জাল পাশ পট ভাগ্য দোষ ধন রত্ন লীলা লক্ষ্মী মহিমা বৃত্তান্ত রহস্য কৌতুক হাস্য রাত্রি নিদ্রা""",
        _CASES_ONLY,
    ),
    # People: পঞ্চায়েতমন্ত্রী, গাড়িমালিক
    _heads(
        NOUNS,
        "person",
        """মন্ত্রী সচিব প্রধান কর্তা নেতা নেত্রী মালিক শ্রমিক চালক চাষি ব্যবসায়ী শিল্পী বিজ্ঞানী
        বিশেষজ্ঞ শিক্ষক লেখক বাদক রক্ষী যাত্রী যোদ্ধা সৈন্য সঙ্গী গ্রহীতা পতি পুত্র কন্যা সন্তান দেবতা""",
    ),
    _heads(("place", "organisation"), "person", "প্রধান নেতা নেত্রী"),
    _heads(
        (*NOUNS, "place"),
        "personal-adjective",
        """বাদী জীবী সেবী ভোগী ভোজী লোভী কামী ভাষী দ্রোহী বিদ্বেষী ত্যাগী প্রত্যাশী বঞ্চিত পীড়িত
        ভক্ত প্রেমিক রসিক হারা ফেরত রত""",
    ),
    # Qualities: রৌদ্রদগ্ধ, দলনিরপেক্ষ
    _heads(
        NOUNS,
        "adjective",
        """গত জনক জাত বদ্ধ বাহী ধর্মী রূপী প্রিয় দায়ক দায়ী নাশক বর্ধক বাচক বোধক ব্যঞ্জক ঘটিত প্রসূত লব্ধ
        চ্যুত ভ্রষ্ট রহিত বর্জিত বহির্ভূত বিরুদ্ধ বিমুখ নিরপেক্ষ সাপেক্ষ সচেতন মনস্ক পরায়ণ নিষ্ঠ
        সাধ্য ক্ষম সহায়ক সাশ্রয়ী সম্পর্কিত সম্পর্কীয় সম্বন্ধীয় তান্ত্রিক তাত্ত্বিক পক্ষীয় বংশীয়
        স্থানীয় নির্মিত রচিত প্রদত্ত পরিচালিত বেষ্টিত মণ্ডিত খচিত শোভিত চিহ্নিত মিশ্রিত কবলিত
        বিধ্বস্ত বিধ্বংসী ঘাতী ভেদী স্পর্শী চারী ধৌত সিক্ত দগ্ধ দীপ্ত বিদ্ধ লিপ্ত মগ্ন নিমগ্ন
        রুদ্ধ সিদ্ধ পুষ্ট ধন্য খ্যাত কাতর বিহ্বল ব্যাকুল চঞ্চল মুখর মধুর স্নিগ্ধ ক্লিষ্ট জর্জর
        পরিবৃত পরিপূর্ণ সঞ্জাত সন্নিহিত শায়ী দুষ্ট সমান সংকুল সংগত সঙ্গত বন্দি বোঝাই ঘেরা মাখা ঢাকা বাঁধা ভাঙা ছাড়া জোড়া""",
    ),
)

# Heads that begin with a vowel, which merges with the vowel before it.
_MERGING_HEADS = (
    Formation(NOUNS, "thing", "আলয় আগার আবাস অঞ্চল অঙ্গন অনুষ্ঠান উৎসব অংশ আসন আদেশ অস্ত্র"),
    Formation(
        NOUNS,
        "thing",
        """অন্তর অধিকার অবস্থা অভাব আধিক্য অনুভূতি অনুরাগ আবেগ আঘাত আচরণ অভ্যাস আলাপ আলোচনা আলোক
        অন্ধকার আয়ন অনুসন্ধান অন্বেষণ অবসান আরম্ভ অর্জন উন্নতি উন্নয়ন উৎপাদন উদ্ধার উদয় উচ্ছ্বাস""",
        _CASES_ONLY,
    ),
    Formation(
        NOUNS,
        "adjective",
        """অধীন আকার আকৃতি অতীত অতিরিক্ত আচ্ছন্ন আবৃত আবদ্ধ অন্বিত অঙ্কিত আত্মক আশ্রয়ী আকুল আতুর
        অভিমুখী অঞ্চলীয় উত্তর উচিত উপযোগী উন্মুখ উদ্যত উজ্জ্বল উত্তীর্ণ উদ্দীপক উদ্ভূত""",
    ),
    Formation(NOUNS, "personal-adjective", "আক্রান্ত আসক্ত আহত অনুরাগী অবলম্বী অন্বেষী অর্থী"),
    Formation(NOUNS, "adverb", "অনুযায়ী অনুসারে অভিমুখে অন্তে অর্থে অপেক্ষা আকারে উপলক্ষে"),
)
# What the first letter of such a head becomes after each joint.
_SANDHI = {"after-consonant": {"অ": "া", "আ": "া", "উ": "ো"}, "after-a": {"অ": "", "আ": ""}}


def _merged(heads: Formation) -> Iterator[Formation]:
    for joint, sign_of in _SANDHI.items():
        spelled = (sign_of[h[0]] + h[1:] for h in heads.suffixes.split() if h[0] in sign_of)
        yield heads._replace(suffixes=" ".join(spelled), joint=joint)


HEADS = (*_PLAIN_HEADS, *(merged for heads in _MERGING_HEADS for merged in _merged(heads)))
COMPOUND_JOINTS = frozenset(("member", *_SANDHI))


class FirstMember(NamedTuple):
    """`prefix` goes on the words of the classes `bases` that have `mark` and fit `pattern`.

    The compound is of the class of its base. Tables hold only endings, so the compiler writes these
    words out, and where no mark limits their number it takes the `commonest` bases.
    """

    prefix: str
    bases: tuple[str, ...]
    mark: str = ""
    pattern: str = ".+"
    commonest: int | None = None


# Not a word that is negative already.
_NEGATABLE = (
    f"(?!অ(?!নু|ভি|ধি|ব|ন্তর্)|নি[রঃষস]|দু[রঃষ]|বে).+{LEARNED_ADJECTIVE}(?<!হীন)(?<!গত)(?<!োক্ত)"
)

FIRST_MEMBERS = (
    FirstMember("অ", ADJECTIVES, pattern=_NEGATABLE, commonest=800),  # অসমর্থিত, অননুমোদিত
    FirstMember("পুনঃ", ("thing", *ADJECTIVES), "action"),  # পুনঃতদন্ত, পুনর্গণনা
    FirstMember("সদ্য", ADJECTIVES, "action"),  # সদ্যসমাপ্ত
    FirstMember("নব", ADJECTIVES, "action"),  # নবনিযুক্ত
    FirstMember("আত্ম", ("thing",), "reflexive"),  # আত্মনিন্দা, আত্মোন্নয়ন
    FirstMember("অতি", ADJECTIVES, "degree"),  # অতিসক্রিয়
    FirstMember("উপ", PEOPLE, "office"),  # উপপরিচালক
    FirstMember("সহ", PEOPLE, "office"),  # সহসম্পাদক
)

_SIGN_OF_VOWEL = dict(zip("অআইঈউঊএঐওঔ", ("", *"ািীুূেৈোৌ"), strict=True))
_VOICED = "গঘজঝডঢদধনবভমযলহ"


def prefixed(prefix: str, base: str) -> list[str]:
    """The spellings of a first member with its base, the one with sandhi first."""
    first, rest = base[0], base[1:]
    sign = _SIGN_OF_VOWEL.get(first)
    if prefix == "অ" and sign is not None:
        return [f"অন{sign}{rest}"]
    # A visarga turns into র before a vowel or a voiced consonant, though the press often keeps it.
    if prefix.endswith("ঃ") and sign is not None:
        return [f"{prefix[:-1]}র{sign}{rest}", prefix + base]
    if prefix.endswith("ঃ") and first in _VOICED:
        return [f"{prefix[:-1]}র{HASANTA}{base}", prefix + base]
    merged = _SANDHI["after-consonant"].get(first)
    if merged and prefix[-1] in CONSONANTS:
        return [prefix + merged + rest, prefix + base]
    return [prefix + base]


# An echo says "and the like" by repeating an everyday word with ট for its first sound: বইটই, চা-টা.
_ECHO_SOUND = "ট"


def echoes(word: str) -> list[str]:
    """A word with its echo, hyphenated and solid."""
    echo = _ECHO_SOUND + _SIGN_OF_VOWEL.get(word[0], "") + word[1:]
    return [f"{word}-{echo}", word + echo]
