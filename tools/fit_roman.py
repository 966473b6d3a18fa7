"""Fits the costs in bnspell/roman/data to pairs of typed and Bengali text, and rewrites them.

usage: python -m tools.fit_roman PAIRS.tsv...

A line is Latin text, a tab, and its Bengali: one word or a sentence. The fit makes the right
reading of each word likely among its rivals, and holds each cost near the value that it had.
"""

import math
import random
import re
import sys
from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence
from difflib import SequenceMatcher
from pathlib import Path
from typing import NamedTuple

from bnspell.lexicon.loading import default_lexicon
from bnspell.roman.lists import from_lists
from bnspell.roman.readings import Reading
from bnspell.roman.rules import DATA, ENGLISH, PHONETIC, read_costs
from bnspell.roman.words import LONGEST_WORD, Converter, shortened
from bnspell.text.normalization import fold
from bnspell.text.script import LETTERS

ROUNDS = 2
EPOCHS = 8
# All in centibels: how far behind rivals are sought, how far a cost may well move, the first step.
MARGIN = 450
SPREAD = 55
STEP = 14
RIVALS = 20
# Public pairs mislead on these: many of their answers are not in standard spelling, and many of
# their words are typed letter by letter, with a vowel after the last consonant.
SET_BY_JUDGEMENT = frozenset({"ungrammatical", "variant spelling", "silent final a alone"})
NATS = math.log(10) / 100


class Example(NamedTuple):
    typed: str
    right: str
    alone: bool


def examples(lines: Sequence[str], converter: Converter) -> Iterator[Example]:
    """The words of a sentence are paired where the present conversion keeps step with it."""
    for line in lines:
        latin, bengali = line.split("\t")
        typed = [word for word in re.findall("[A-Za-z]+", latin) if len(word) <= LONGEST_WORD]
        right = re.findall(f"[{LETTERS}]+", fold(bengali))
        alone = len(typed) == 1
        converted = [converter.best(word, alone) for word in typed]
        for _, start, end, first, last in SequenceMatcher(None, converted, right).get_opcodes():
            answers = right[first:last]
            if end - start == 1:
                answers = ["".join(answers)]
            if end - start == len(answers):
                for word, answer in zip(typed[start:end], answers, strict=True):
                    if not any(from_lists(word)):
                        yield Example(shortened(word), answer, alone)


def is_right(reading: Reading, right: str) -> bool:
    """People differ on the space before না."""
    return reading.bengali.replace(" ", "") == right


def slopes(right: str, rivals: Sequence[Reading], costs: Mapping[str, float]) -> dict[str, float]:
    """How the surprise at the right answer grows with each cost."""
    totals = [sum(costs[name] * times for name, times in rival.charges) for rival in rivals]
    odds = [math.exp((min(totals) - total) * NATS) for total in totals]
    of_all = sum(odds)
    of_right = sum(odd for odd, rival in zip(odds, rivals, strict=True) if is_right(rival, right))
    found: dict[str, float] = defaultdict(float)
    for odd, rival in zip(odds, rivals, strict=True):
        share = odd / of_right * is_right(rival, right) - odd / of_all
        for name, times in rival.charges:
            found[name] += share * times * NATS
    return {name: slope for name, slope in found.items() if name not in SET_BY_JUDGEMENT}


def fit(lines: Sequence[str], prior: Mapping[str, float]) -> dict[str, float]:
    """By AdaGrad. The rivals depend on the costs, so each round seeks them anew."""
    costs = dict(prior)
    for _ in range(ROUNDS):
        converter = Converter(default_lexicon(), dict(costs))
        contests = []
        for (typed, right, alone), count in Counter(examples(lines, converter)).items():
            rivals = converter.reader.readings(typed, alone=alone, margin=MARGIN)[:RIVALS]
            if any(is_right(rival, right) for rival in rivals):
                # A common word would otherwise bend the rules to itself.
                contests += [(right, rivals)] * round(count**0.7)
        uses = Counter(name for right, rivals in contests for name in slopes(right, rivals, costs))
        squares: dict[str, float] = defaultdict(lambda: NATS**2)
        for epoch in range(EPOCHS):
            random.Random(epoch).shuffle(contests)
            for right, rivals in contests:
                for name, slope in slopes(right, rivals, costs).items():
                    pull = slope + (costs[name] - prior[name]) / SPREAD**2 / uses[name]
                    squares[name] += pull**2
                    costs[name] -= STEP * pull / math.sqrt(squares[name])
                    # The search takes it that no step lowers a cost.
                    if prior[name] >= 0:
                        costs[name] = max(costs[name], 0)
    return costs


def write(costs: Mapping[str, float]) -> None:
    for table in (PHONETIC, ENGLISH, "weights"):
        path = DATA / f"{table}.txt"
        lines = path.read_text(encoding="utf-8").splitlines()
        text = "".join(f"{_with_costs(line, table, costs)}\n" for line in lines)
        path.write_text(text, encoding="utf-8")


def _with_costs(line: str, table: str, costs: Mapping[str, float]) -> str:
    if not line or line.startswith("#"):
        return line
    if table == "weights":
        name = line.rsplit(maxsplit=1)[0]
        return f"{name:36} {round(costs[name])}"
    row, *fields = line.split()
    priced = sorted((round(costs[f"{table} {row} {piece}"]), piece) for piece in fields[::2])
    return f"{row:14} " + "  ".join(f"{piece} {cost}" for cost, piece in priced)


if __name__ == "__main__":
    if not sys.argv[1:]:
        sys.exit(__doc__)
    texts = [Path(name).read_text(encoding="utf-8") for name in sys.argv[1:]]
    write(fit([line for text in texts for line in text.split("\n") if line], read_costs()))
