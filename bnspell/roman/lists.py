"""The word lists in `data/`: loanwords, the short forms of chat, and common English words."""

import re
from collections.abc import Iterator, Mapping
from functools import cache

from rapidfuzz import process
from rapidfuzz.distance import OSA

from bnspell.roman.endings import ENDINGS, attach
from bnspell.roman.rules import data_lines

DRAWN_OUT = re.compile(r"(.)\1{2,}")
# A shorter loanword with an ending, or with a slip, is too often some Bengali word.
_SHORTEST_WITH_ENDING = 4
_SHORTEST_WITH_SLIP = 5
# These would be cut from English words and Bengali ones: dollar, data, kamra.
_ON_LOANWORDS = frozenset(ENDINGS) - {"a", "ar", "k", "r", "re", "ey", "i", "o"}


@cache
def listed_words(name: str) -> Mapping[str, str]:
    """The items of a list are `spelling,spelling=Bengali`, and _ is a space."""
    items = (item.split("=") for line in data_lines(name) for item in line.split())
    return {
        typed: bengali.replace("_", " ") for group, bengali in items for typed in group.split(",")
    }


@cache
def english_words() -> frozenset[str]:
    return frozenset(word for line in data_lines("english_words") for word in line.split())


def from_lists(typed: str) -> Iterator[str]:
    """What the lists make of a word, as it stands or as a loanword with an ending."""
    loans, chat = listed_words("loanwords"), listed_words("chat")
    word = typed.lower()
    for form in dict.fromkeys([word, DRAWN_OUT.sub(r"\1", word), DRAWN_OUT.sub(r"\1\1", word)]):
        yield from (words[form] for words in (chat, loans) if form in words)
    if word in english_words():
        return
    for cut in range(len(word) - 1, _SHORTEST_WITH_ENDING - 1, -1):
        base, ending = word[:cut], word[cut:]
        # phoner is phone with er.
        loan = loans.get(base) or (ending[0] == "e" and loans.get(base + "e"))
        if loan and ending in _ON_LOANWORDS:
            yield attach(loan, ENDINGS[ending])


def loanwords_one_slip_away(word: str) -> list[str]:
    """In Bengali: ডাউনলোড for downlod."""
    if len(word) < _SHORTEST_WITH_SLIP or word in english_words():
        return []
    loans = listed_words("loanwords")
    close = process.extract(word, loans.keys(), scorer=OSA.distance, score_cutoff=1)
    return [loans[spelling] for spelling, _, _ in close if spelling[0] == word[0]]
