"""Reading context_rules.txt, whose head explains the notation."""

from functools import cache, lru_cache
from importlib.resources import files
from typing import NamedTuple

Tags = frozenset[str]
EDGE = "EDGE"
SAME = "SAME"
_CACHED = 20_000


class Condition(NamedTuple):
    """Every clause must hold: one of its `wanted` tags is there, or one of its `absent` is not."""

    clauses: tuple[tuple[Tags, Tags], ...]

    @classmethod
    def parse(cls, text: str) -> "Condition":
        clauses = []
        for clause in text.split():
            tags = clause.split("/")
            absent = frozenset(tag[1:] for tag in tags if tag.startswith("!"))
            clauses.append((frozenset(tag for tag in tags if not tag.startswith("!")), absent))
        return cls(tuple(clauses))

    def holds(self, tags: Tags) -> bool:
        return all(
            not wanted.isdisjoint(tags) or not absent <= tags for wanted, absent in self.clauses
        )

    def tags(self) -> Tags:
        return frozenset().union(*(wanted | absent for wanted, absent in self.clauses))


class Rule(NamedTuple):
    score: int
    reading: Condition
    before: Condition
    after: Condition


@cache
def context_rules() -> tuple[Rule, ...]:
    rules = []
    for line in (
        files("bnspell.tagging").joinpath("context_rules.txt").read_text("utf-8").splitlines()
    ):
        if line and not line.startswith("#"):
            score, *conditions = [*line.split("|"), "", ""][:4]
            rules.append(Rule(int(score), *map(Condition.parse, conditions)))
    return tuple(rules)


class Fit(NamedTuple):
    """Bit `i` of each number: `tags` meet that column of rule `i`."""

    reading: int
    before: int
    after: int
    tags: Tags


def fit_of(tags: Tags) -> Fit:
    return _fit_of(tags & mentioned_tags())


@lru_cache(_CACHED)
def score_of(rule_bits: int) -> int:
    return sum(rule.score for i, rule in enumerate(context_rules()) if rule_bits >> i & 1)


@cache
def mentioned_tags() -> Tags:
    return frozenset().union(*(part.tags() for rule in context_rules() for part in rule[1:]))


@lru_cache(_CACHED)
def _fit_of(tags: Tags) -> Fit:
    """Few sets of tags occur, so each is matched against the rules only once."""
    reading, before, after = (
        sum(bits for condition, bits in column.items() if condition.holds(tags))
        for column in _columns()
    )
    return Fit(reading, before, after, tags)


@cache
def _columns() -> list[dict[Condition, int]]:
    """For each column, its distinct conditions with the bits of the rules that have them."""
    columns: list[dict[Condition, int]] = [{}, {}, {}]
    for place, (_, *conditions) in enumerate(context_rules()):
        for column, condition in zip(columns, conditions, strict=True):
            column[condition] = column.get(condition, 0) | 1 << place
    return columns
