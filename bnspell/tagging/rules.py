"""Matching a word against all the context rules at once.

A set of rules is a number with one bit for each rule. For every word we work out once, for each
place in a pattern, the set of rules that would accept the word in that place. The rules that fit a
stretch of a sentence are then the `&` of one such set from each of its words.
"""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from functools import cache, lru_cache
from importlib.resources import files
from typing import NamedTuple

from bnspell.tagging.notation import Rule, parse_rules

EDGE = "EDGE"
END = "END"
SAME = "SAME"
_CACHED_SCORES = 20_000


class Fit(NamedTuple):
    """For each place in a pattern, the rules that accept a word there."""

    earlier: int
    second_before: int
    before: int
    reading: int
    after: int
    second_after: int
    later: int


class ContextRules:
    """Rules, indexed by the tags that they name.

    A condition is a few terms that must all hold, and a veto. Number every condition of every
    rule, and take a row of bits with one for each. A tag has one row for the conditions that it
    vetoes, one for those whose first term it meets, one for the second terms, and so on. A word's
    rows are the `|` of its tags' rows, and it meets the conditions that are set in all its rows but
    the veto. The rows lie side by side in one number, so that each tag costs one operation.
    """

    def __init__(self, rules: Sequence[Rule]) -> None:
        self.rules = rules
        self._row_width = len(rules) * len(Fit._fields)
        self._terms = max(len(each.wanted) for rule in rules for each in rule.conditions)
        self._rows_of_tag: dict[str, int] = defaultdict(int)
        # A term that a condition does not have is met by every word.
        self._rows_of_any = (1 << self._row_width * (self._terms + 1)) - (1 << self._row_width)
        for number, rule in enumerate(rules):
            for column, condition in enumerate(rule.conditions):
                for row, tags in enumerate((condition.unwanted, *condition.wanted)):
                    if tags:
                        self._index(tags, row * self._row_width + column * len(rules) + number)
        self.tags = frozenset(self._rows_of_tag)
        self.score = lru_cache(_CACHED_SCORES)(self._score)
        self.outside = self.fit((EDGE, END))
        # The rules that ask nothing of the context.
        self.anywhere = sum(
            1 << number for number, rule in enumerate(rules) if rule.is_unconditional
        )

    def fit(self, tags: Iterable[str]) -> Fit:
        rows, rows_of_tag = self._rows_of_any, self._rows_of_tag
        for tag in tags:
            rows |= rows_of_tag.get(tag, 0)
        met = ~rows
        for _ in range(self._terms):
            rows >>= self._row_width
            met &= rows
        count = len(self.rules)
        every_rule = (1 << count) - 1
        return Fit(*[met >> start & every_rule for start in range(0, self._row_width, count)])

    def _index(self, tags: Iterable[str], position: int) -> None:
        bit = 1 << position
        self._rows_of_any &= ~bit
        for tag in tags:
            self._rows_of_tag[tag] |= bit

    def _score(self, rule_bits: int) -> int:
        """The sum of the scores of a set of rules."""
        total = 0
        while rule_bits:
            last = rule_bits.bit_length() - 1
            total += self.rules[last].score
            rule_bits ^= 1 << last
        return total


@cache
def context_rules() -> ContextRules:
    text = files("bnspell.tagging").joinpath("context_rules.txt").read_text("utf-8")
    return ContextRules(parse_rules(text))
