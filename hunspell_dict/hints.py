"""What guides Hunspell's suggestions, from the data that guides our own.

Hunspell knows no costs and no frequencies. It offers what REP finds, in the order of the table,
then what any number of MAP swaps find, then single edits in the order of TRY. So order is all that
carries over.
"""

import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping
from typing import NamedTuple

from bnspell.lexicon.entry import DATED, Entry
from bnspell.lexicon.lexicon import Lexicon
from bnspell.spelling.error_model import Confusion, confusions
from bnspell.text.normalization import fold
from bnspell.text.script import has_bengali
from hunspell_dict.flags import counted

# Shares of the confusions, cheapest first.
_REP_SHARE = 0.6
_MAP_SHARE = 0.1
_NGRAM_SUGGESTIONS = 4
_COMMON_FORMS = 30_000


class Hints(NamedTuple):
    lines: list[str]
    # For the `ph:` field: the recorded misspellings of each lemma.
    misspelt_as: Mapping[str, list[str]]


def suggestion_hints(lexicon: Lexicon, rejected: Iterable[Entry], lemmas: set[str]) -> Hints:
    common = sorted(lexicon.listed_forms(), key=lambda listed: (-listed[1], listed[0]))
    text = " ".join(form for form, _ in common[:_COMMON_FORMS])
    ranked = sorted(confusions(), key=lambda slip: (slip.cost, -text.count(slip.meant), slip))
    misspelt_as = defaultdict(list)
    rules = [
        f"^{fold(entry.lemma)} {fold(entry.standard)}"
        for entry in rejected
        if entry.register == DATED
    ]
    for wrong, right in sorted({**lexicon.misspellings, **lexicon.slips}.items()):
        if right in lemmas:
            misspelt_as[right].append(wrong)
        else:
            rules.append(f"^{wrong}$ {fold(right).replace(' ', '_')}")
    for slip in ranked[: int(len(ranked) * _REP_SHARE)]:
        rules += _replacements(slip, text)
    lines = [
        "TRY "
        + "".join(letter for letter, _ in Counter(text).most_common() if has_bengali(letter)),
        f"MAXNGRAMSUGS {_NGRAM_SUGGESTIONS}",
        *counted("MAP", _related(ranked[: int(len(ranked) * _MAP_SHARE)])),
        *counted("REP", dict.fromkeys(rules)),
    ]
    return Hints(lines, misspelt_as)


def _replacements(slip: Confusion, text: str) -> list[str]:
    if slip.typed and slip.meant:
        return [f"{slip.typed} {slip.meant}"]
    before = sorted(set(re.findall(f"(\\S)(?={slip.typed or slip.meant})", text)))
    return [f"{letter}{slip.typed} {letter}{slip.meant}" for letter in before]


def _related(slips: Iterable[Confusion]) -> list[str]:
    groups: list[set[str]] = []
    for typed, meant, _ in slips:
        if typed and meant:
            joined = [group for group in groups if typed in group or meant in group]
            groups = [group for group in groups if group not in joined]
            groups.append({typed, meant}.union(*joined))
    return ["".join(s if len(s) == 1 else f"({s})" for s in sorted(group)) for group in groups]
