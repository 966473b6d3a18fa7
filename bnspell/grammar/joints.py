"""Which words of a class a group of productive suffixes can be joined to."""

import re
from collections.abc import Collection, Mapping
from functools import cache
from typing import NamedTuple

from bnspell.grammar.marks import UNCOUNTED
from bnspell.text import CONSONANTS, NUKTA

# How adjectives of Sanskrit make end: participles, and the common suffixes and heads.
LEARNED_ADJECTIVE = (
    "(?:[িীুূৃ]ত|[কতপসন]্ত|[দবগ]্ধ|ষ্[টঠণ]|[নগ]্ন|র্ণ|[^্]্য|[^্][^্]িক|ীয়"
    "|শীল|ময়|হীন|প্রিয়|প্রবণ|নির্ভর|পরায়ণ|কাতর|মুখর|বহুল|মনস্ক|নিরপেক্ষ|সচেতন|গত|নত|হত|সম্মত)"
)


class Joint(NamedTuple):
    """A word has the joint if `pattern` matches all of it, and its marks allow."""

    pattern: str
    unless: frozenset[str] = frozenset()
    only_with: frozenset[str] = frozenset()  # any one of them


JOINTS: Mapping[str, Joint] = {
    # A single letter would turn slips into words.
    "any": Joint("..+"),
    "counted": Joint("..+", unless=UNCOUNTED),
    # So would a syllable like পা or না, before the many heads of compounds.
    "member": Joint(f"...+|.[{CONSONANTS}]"),
    # Where a head's first vowel merges into the word: ভাগ্য + উন্নতি, শিক্ষা + অঙ্গন.
    "after-consonant": Joint(f".+[{CONSONANTS}{NUKTA}]"),
    "after-a": Joint("..+া"),
    "clipped": Joint("দু|ছ|ন|ক"),
    "learned": Joint(f".+{LEARNED_ADJECTIVE}"),
    # The other adjectives of Sanskrit make show it by their marks: কোমল, কুটিল.
    "quality": Joint(
        f"(?!.+{LEARNED_ADJECTIVE}$).+[{CONSONANTS}{NUKTA}ু]",
        only_with=frozenset(("adverbial", "degree", "feminine")),
    ),
    "time": Joint(".*(?:দিন|বেলা|কাল|বার|সময়|বছর|বৎসর|মাস|সপ্তাহ|ঘণ্টা|মিনিট|রাত|রাত্রি|ক্ষণ)"),
}


def has_joint(lemma: str, marks: Collection[str], name: str) -> bool:
    _, unless, only_with = JOINTS[name]
    if not unless.isdisjoint(marks) or (only_with and only_with.isdisjoint(marks)):
        return False
    return _pattern(name).fullmatch(lemma) is not None


@cache
def _pattern(name: str) -> re.Pattern[str]:
    return re.compile(JOINTS[name].pattern)
