"""Letters of another script inside a Bengali word, left by a keyboard that switched late."""

import re
from collections.abc import Iterator

from bnspell.lexicon import Lexicon
from bnspell.text import CONSONANTS, LETTERS, NUKTA, fold

# Without the danda, which Bengali shares.
_DEVANAGARI = "\u0900-\u0963"
_OTHER_LETTER = re.compile(f"[^\\W\\d_\u0980-\u09ff\u02bc]|[{_DEVANAGARI}]")
_BENGALI_RUN = re.compile(f"[{LETTERS}][{LETTERS}\u00ad\u200c\u200d\u2060]*+")
# A Latin word may begin a Bengali one (PDFটি) and a capital may end it (ভিটামিনC). These may not.
_STRAY = re.compile(f"[{_DEVANAGARI}]|[{LETTERS}](?:[a-z]|[A-Z]{{1,2}}[{LETTERS}])")
_FEW_LATIN_LETTERS = re.compile(f"[A-Za-z][a-z]?([{LETTERS}]+)|([{LETTERS}]+)[A-Z]{{1,2}}")
# Almost any two letters are some word, so a shorter piece is no proof that a word stands there.
_SHORTEST_WORD = 3

# The two blocks of Unicode have the same order, but Bengali has no va.
_FROM_DEVANAGARI = {code: code + 0x80 for code in range(0x901, 0x964)} | {0x935: ord("ব")}
# What phonetic keyboards give for each key. A vowel has its letter and its sign.
_KEYS = (
    "kh=খ gh=ঘ ch=চ jh=ঝ th=থ dh=ধ ph=ফ bh=ভ sh=শ ng=ং a=আা i=ইি u=উু e=এে o=ওো "
    "b=ব c=চ d=দ f=ফ g=গ h=হ j=জ k=ক l=ল m=ম n=ন p=প q=ক r=র s=স t=ত v=ভ w=ও x=ক y=য z=জ"
)
_OF_KEY = dict(pair.split("=") for pair in _KEYS.split())
_KEY = re.compile("|".join(_OF_KEY))
_ENDS_IN_CONSONANT = (*CONSONANTS, NUKTA)


def has_other_letters(word: str) -> bool:
    return _OTHER_LETTER.search(word) is not None


def bengali_runs(word: str) -> Iterator[tuple[int, int]]:
    return (run.span() for run in _BENGALI_RUN.finditer(word))


def has_stray_letters(word: str, lexicon: Lexicon) -> bool:
    """Whether the other letters are a slip (ভাlo), and not a word of their own (PDFফাইল)."""
    if _STRAY.search(word):
        return True
    if not (parts := _FEW_LATIN_LETTERS.fullmatch(word)):
        return False
    bengali = fold(parts[1] or parts[2])
    return len(bengali) < _SHORTEST_WORD or not lexicon.accepts(bengali)


def in_bengali_letters(word: str) -> str:
    """`word` as the keyboard would have written it."""
    word = word.translate(_FROM_DEVANAGARI).lower()
    while key := _KEY.search(word):
        before, letters = word[: key.start()], _OF_KEY[key[0]]
        word = (
            before + letters[-1 if before.endswith(_ENDS_IN_CONSONANT) else 0] + word[key.end() :]
        )
    return fold(word)
