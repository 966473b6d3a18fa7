"""What guides Hunspell's suggestions, from the data that guides our own.

Hunspell knows no costs and no frequencies. It offers what REP finds, in the order of the table and
then of the `ph:` fields; then what any number of MAP swaps find; then single edits in the order of
TRY. So order is all that carries over.
"""

import re
from collections import Counter, defaultdict
from collections.abc import Collection, Iterable, Iterator, Sequence
from functools import cache
from heapq import nsmallest
from typing import NamedTuple

from bnspell.lexicon import DATED, Entry, Lexicon
from bnspell.spelling.error_model import Confusion, confusions
from bnspell.text import fold, has_bengali
from hunspell_dict.flags import counted

# Shares of the confusions, likeliest first.
_REP_SHARE = 0.8
_MAP_SHARE = 0.2
# MAP tries every combination, so a large group makes a long word slow.
_LARGEST_GROUP = 4
_COMMON_FORMS = 30_000
# A general rule can turn a word this short into some other word, so its own rule must come first.
_SHORT_WORD = 7
# The last resort, a search for similar words, should fill a menu however unlike they are.
_SIMILAR_WORDS = ("MAXNGRAMSUGS 5", "MAXDIFF 10")


class Hints(NamedTuple):
    lines: list[str]
    # For the `ph:` field: the recorded misspellings of each lemma.
    misspelt_as: dict[str, list[str]]


def suggestion_hints(lexicon: Lexicon, rejected: Iterable[Entry], lemmas: Collection[str]) -> Hints:
    """`lemmas` are those that have a line of their own in the .dic."""
    common = nsmallest(_COMMON_FORMS, lexicon.listed_forms(), lambda form: (-form[1], form[0]))
    text = " ".join(form for form, _ in common)
    count = cache(text.count)
    ranked = sorted(confusions(), key=lambda slip: (slip.cost, -count(slip.meant), slip))
    misspelt_as = defaultdict(list)
    rules = [f"^{fold(e.lemma)} {fold(e.standard)}" for e in rejected if e.register == DATED]
    for wrong, right in sorted({**lexicon.misspellings, **lexicon.slips}.items()):
        if right not in lemmas:
            rules.append(f"^{wrong}$ {fold(right).replace(' ', '_')}")
        elif len(wrong) <= _SHORT_WORD:
            rules.append(f"^{wrong} {fold(right)}")
        else:
            misspelt_as[right].append(wrong)
    for slip in _likeliest(ranked, _REP_SHARE):
        rules += _replacements(slip, text)
    letters = (letter for letter, _ in Counter(text).most_common() if has_bengali(letter))
    swaps = [s for s in _likeliest(ranked, _MAP_SHARE) if s.typed and s.meant and count(s.typed)]
    lines = [
        f"TRY {''.join(letters)}",
        *_SIMILAR_WORDS,
        *counted("MAP", list(_related(swaps))),
        *counted("REP", dict.fromkeys(rules)),
    ]
    return Hints(lines, misspelt_as)


def _likeliest(ranked: Sequence[Confusion], share: float) -> Sequence[Confusion]:
    return ranked[: round(len(ranked) * share)]


def _replacements(slip: Confusion, text: str) -> list[str]:
    """Neither side of a rule may be empty, so what is added or lost gets the letter before it."""
    if slip.typed and slip.meant:
        return [f"{slip.typed} {slip.meant}"]
    before = Counter(re.findall(f"(\\S)(?={re.escape(slip.typed or slip.meant)})", text))
    return [f"{letter}{slip.typed} {letter}{slip.meant}" for letter, _ in before.most_common()]


def _related(swaps: Iterable[Confusion]) -> Iterator[str]:
    group_of: dict[str, frozenset[str]] = {}
    for typed, meant, _ in swaps:
        group = group_of.get(typed, frozenset([typed])) | group_of.get(meant, frozenset([meant]))
        if len(group) <= _LARGEST_GROUP:
            group_of |= dict.fromkeys(group, group)
    for group in dict.fromkeys(group_of[member] for member in sorted(group_of)):
        yield "".join(member if len(member) == 1 else f"({member})" for member in sorted(group))
