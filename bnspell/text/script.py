"""The letter classes of the Bengali script, as strings that also fit inside a regex class."""

import re

VOWEL_LETTERS = "অআইঈউঊঋএঐওঔ"
VOWEL_SIGNS = "ািীুূৃেৈোৌ"
CONSONANTS = "কখগঘঙচছজঝঞটঠডঢণতথদধনপফবভমযরলশষসহ"
DIGITS = "০১২৩৪৫৬৭৮৯"
HASANTA = "\u09cd"
NUKTA = "\u09bc"
CHANDRABINDU = "\u0981"
ZWNJ = "\u200c"
ZWJ = "\u200d"
HYPHENS = "-\u2010\u2011"
# The last is the one that is printed.
APOSTROPHES = "'\u02bc\u2019"
# Marks that may stand between a word and its ending: ‘গীতাঞ্জলি’র, ৫%-এর.
CLOSERS = APOSTROPHES + '"”»)}%'
# What cannot begin a word.
SIGNS = f"{VOWEL_SIGNS}{HASANTA}{NUKTA}{CHANDRABINDU}ংঃ\u09d7"
# Letters and signs, without digits, currency marks and fractions.
LETTERS = "\u0980-\u09e3\u09f0\u09f1"

LINE_END = re.compile(r"\r\n?|\n")

_LETTER = re.compile(f"[{LETTERS}]")
_NUCLEUS = re.compile(
    f"[{VOWEL_LETTERS}{VOWEL_SIGNS}]|[{CONSONANTS}]{NUKTA}?(?=[{CONSONANTS}{VOWEL_LETTERS}ঁংৎ])"
)


def has_bengali(text: str) -> bool:
    """Whether `text` holds a Bengali letter or sign."""
    return _LETTER.search(text) is not None


def count_vowels(word: str) -> int:
    """The written and inherent vowels of `word`; a final consonant counts as closed."""
    return len(_NUCLEUS.findall(word))
