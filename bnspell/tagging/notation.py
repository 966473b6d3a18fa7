"""Reading context_rules.txt, whose head explains the notation."""

import re
from collections.abc import Iterator, Mapping
from typing import NamedTuple

Tags = frozenset[str]

_PATTERN = re.compile(
    r"(?:(?P<earlier>[^…]+)…)?(?P<before>[^…]*)\[(?P<reading>.+)\](?P<after>[^…]*)"
    r"(?:…(?P<later>[^…]+))?"
)
_REACH = 2


class Condition(NamedTuple):
    """A word must have one tag of each set in `wanted`, and none of `unwanted`."""

    wanted: tuple[Tags, ...]
    unwanted: Tags

    def holds(self, tags: Tags) -> bool:
        return self.unwanted.isdisjoint(tags) and all(tags & either for either in self.wanted)


_ANY_WORD = Condition((), frozenset())


class Example(NamedTuple):
    """The word at `place` must be given a reading that meets `outcome`."""

    words: list[str]
    place: int
    outcome: Condition


class Rule(NamedTuple):
    """`conditions` has one condition for each field of `rules.Fit`, in that order."""

    score: int
    pattern: str
    conditions: tuple[Condition, ...]
    example_lines: list[str]

    @property
    def is_unconditional(self) -> bool:
        return self.pattern.startswith("[") and self.pattern.endswith("]")

    def examples(self) -> Iterator[Example]:
        for line in self.example_lines:
            sentence, outcome = line.split("→")
            words = sentence.split()
            (place,) = (place for place, word in enumerate(words) if word.startswith("["))
            words[place] = words[place][1:-1]
            yield Example(words, place, parse_condition(outcome, {}))


def parse_rules(text: str) -> list[Rule]:
    """Raises `ValueError` for a line that is not in the notation."""
    rules: list[Rule] = []
    sets: dict[str, Tags] = {}
    for line in text.splitlines():
        if not line or line.startswith("#"):
            continue
        first, rest = line.split(maxsplit=1)
        if line.startswith(" ") and rules:
            rules[-1].example_lines.append(line)
        elif rest.startswith("+= "):
            sets[first] |= _alternatives(rest[3:], sets)
        elif rest.startswith("= "):
            sets[first] = _alternatives(rest[2:], sets)
        else:
            rules.append(Rule(int(first), rest, _parse_pattern(rest, sets), []))
    return rules


def parse_condition(text: str, sets: Mapping[str, Tags]) -> Condition:
    terms = [term for term in text.split() if term != "*"]
    if not terms:
        return _ANY_WORD
    return Condition(
        tuple(_alternatives(term, sets) for term in terms if term[0] != "!"),
        frozenset().union(*(_alternatives(term[1:], sets) for term in terms if term[0] == "!")),
    )


def _alternatives(term: str, sets: Mapping[str, Tags]) -> Tags:
    return frozenset(tag for name in term.split("/") for tag in sets.get(name, (name,)))


def _parse_pattern(pattern: str, sets: Mapping[str, Tags]) -> tuple[Condition, ...]:
    parts = _PATTERN.fullmatch(pattern)
    if not parts:
        raise ValueError(f"not a pattern: {pattern}")
    before, after = (
        [word for word in parts[side].split("|") if word.strip()] for side in ("before", "after")
    )
    if max(len(before), len(after)) > _REACH:
        raise ValueError(f"a pattern sees {_REACH} words each way: {pattern}")
    columns = (
        parts["earlier"] or "",
        *["", "", *before][-_REACH:],
        parts["reading"],
        *[*after, "", ""][:_REACH],
        parts["later"] or "",
    )
    return tuple(parse_condition(column, sets) for column in columns)
