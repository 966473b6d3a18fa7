"""Fitting neighbours.tsv: how much likelier than chance one grammatical role follows another."""

import math
from collections import Counter, defaultdict
from itertools import pairwise, product
from pathlib import Path

from bnspell.checking import roles
from tools.fit.texts import sentences

_FILE = Path(roles.__file__).parent / "data" / "neighbours.tsv"
_HEAD = """\
# In centibels, how much likelier than chance the role of a column is to follow that of a row.
# `python -m tools.fit` writes this file. ../roles.py explains the roles.
"""
_ROUNDS = 4
# Every pair starts as if it had been met this often at the rate of chance.
_SMOOTHING = 3

_Shares = tuple[tuple[str, float], ...]


def fit(data: Path) -> None:
    """An ambiguous word is shared among its roles, by odds that each round makes better."""
    pairs: Counter[tuple[_Shares, _Shares]] = Counter()
    for sentence in sentences(data):
        row = [tuple(roles.roles_at(sentence, place).items()) for place in range(-1, len(sentence))]
        pairs.update(pairwise(row))
    odds: dict[tuple[str, str], float] = {}
    for _ in range(_ROUNDS):
        odds = _odds(pairs, odds)
    names = sorted({first for first, _ in odds})
    rows = [["", *names]]
    rows += [[a, *(str(round(100 * math.log10(odds[a, b]))) for b in names)] for a in names]
    _FILE.write_text(_HEAD + "".join("\t".join(row) + "\n" for row in rows), "utf-8", newline="\n")


def _odds(
    pairs: Counter[tuple[_Shares, _Shares]], earlier: dict[tuple[str, str], float]
) -> dict[tuple[str, str], float]:
    seen: dict[tuple[str, str], float] = defaultdict(float)
    for (firsts, seconds), count in pairs.items():
        ways = {
            (a, b): p * q * earlier.get((a, b), 1) for (a, p), (b, q) in product(firsts, seconds)
        }
        whole = sum(ways.values())
        for pair, way in ways.items():
            seen[pair] += count * way / whole
    as_first: dict[str, float] = defaultdict(float)
    as_second: dict[str, float] = defaultdict(float)
    for (first, second), times in seen.items():
        as_first[first] += times
        as_second[second] += times
    total, names = sum(seen.values()), {*as_first, *as_second}
    return {
        (a, b): (seen[a, b] + _SMOOTHING) / (as_first[a] * as_second[b] / total + _SMOOTHING)
        for a, b in product(names, names)
    }
