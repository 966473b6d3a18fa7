"""Which spellings people take for one word. Each model holds a copy of these rules.

A rule is a pattern and what replaces it. The rules of a list are applied in turn, and two words
that come out the same are taken for one.
"""

import re
from collections.abc import Sequence

Rewrites = Sequence[tuple[str, str]]

_CONSONANT = "[ক-হ]"

# For finding the known word that an unknown one sounds like: নাটোক, সুনদর, বন্দুকজুদ্ধ.
SAME_SOUND: Rewrites = (
    ("[ডঢ]\u09bc|[ৰৱ]", "র"),
    ("য\u09bc", "y"),
    ("ক্ষ", "খ"),
    ("ঙ্গ|ংগ|ং", "ঙ"),
    ("্যা", "æ"),
    # After a consonant, য and ব only lengthen it.
    ("(?<!র)্য|(?<![রমব])্ব", ""),
    ("[্ঁঃ]", ""),
    ("ৃ", "রি"),
    # Much of Bangladesh says ছ as স: করসি, নাছির.
    ("[শষ]|(?<=[^চ\n])ছ", "স"),
    ("[ণঞ]", "ন"),
    ("য", "জ"),
    ("ৎ", "ত"),
    ("ী", "ি"),
    ("ূ", "ু"),
    ("ঈ", "ই"),
    ("ঊ", "উ"),
    # ো is how the inherent vowel sounds.
    ("ো(?=.)", ""),
)

# Foreign sounds that Bengali writes in two ways. These come after `SAME_SOUND`, for names only.
SAME_NAME: Rewrites = (
    ("ট", "ত"),  # ইটালি, ইতালি
    ("ড", "দ"),  # রোনাল্ডো, রোনালদো
    ("^অæ|^এæ", "আ"),  # অ্যান্টনি, আন্তনি
    ("æ", "া"),  # ম্যারাডোনা, মারাদোনা
    ("(?<=...)(?:াyে|াই|েই)(?=.$)", "ে"),  # ইসরাইল, ইসরায়েল; ইউক্রেইন, ইউক্রেন
    ("(?<=া)y(?=[ক-হ])|yি", "ই"),  # ওবায়দুল, ওবাইদুল
    (f"(?<=^.)জ(?={_CONSONANT}..)", "স"),  # ইজরায়েল, ইসরায়েল
    ("^উ(?=....)", "ও"),  # উসমান, ওসমান
    ("(?<=^.)ু(?=....)", ""),  # মুহাম্মদ, মোহাম্মদ
    (f"(?<=.....)া(?={_CONSONANT}$)", ""),  # মোহাম্মাদ, মোহাম্মদ
)

# For the term of a word that is like no known one. The term has to stay legible.
SAME_UNKNOWN: Rewrites = (
    ("ষ্ট", "স্ট"),
    ("(?<!্)য(?!\u09bc)", "জ"),
    ("(?<=ে)ই(?=[ক-হ])", ""),
    # Two consonants that meet in a foreign word may be joined or not: জেলেনস্কি, জেলেন্সকি.
    ("(?<=.[কনলস])্(?![যরবষ])", ""),
)


class Rewriter:
    def __init__(self, rewrites: Rewrites) -> None:
        self._steps = [(re.compile(old, re.MULTILINE).sub, new) for old, new in rewrites]

    def __call__(self, text: str) -> str:
        """`text` is one word, or a word on each line."""
        for substitute, replacement in self._steps:
            text = substitute(replacement, text)
        return text

    def of_each(self, words: Sequence[str]) -> list[str]:
        return self("\n".join(words)).split("\n") if words else []
