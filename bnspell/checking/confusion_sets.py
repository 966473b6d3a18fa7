"""Reading data/confusions/: real words that writers put for one another, and what goes with each.

    [বিষ বিশ]                        a set, by its members
    বিষ NOUN | poison | গরল          a member: parts of speech, English and Bengali gloss
      left   সাপ "খাবারে             cues that stand just before it
      right  খাওয়া @measure          just after it
      near   ওঝা ছোবল                within a few words of it
      e.g.   সাপের [বিষে] সে মরল।     a right sentence, which is also a test

A member or a cue is a lemma, which covers all its forms, or after a quote one exact form. A cue may
also be a group (`@name = cue cue ...`, in the same file or in data/word_groups.txt) or one of the
`FRAMES`. After a set's bracket, `careful` asks for more evidence, and `loose` says that its members
differ in more than spelling. A member whose last column is `rare` is nearly always a slip.
"""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from functools import cache, cached_property
from importlib.resources import files

from bnspell.checking.rulebook import Language

FRAMES = (
    *("NUMBER", "NAME", "PLACE", "GENITIVE", "LOCATIVE", "OBJECTIVE", "ADJECTIVE"),
    *("PARTICIPLE", "INFINITIVE", "VERBAL-NOUN", "FINITE", "EDGE"),
)
EXACT = '"'
GROUP = "@"
SIDES = ("left", "right", "near")
_EXAMPLE = "e.g."

Groups = Mapping[str, list[str]]


@dataclass(frozen=True)
class Cues:
    """A word that is named itself says more than one that comes with its group."""

    named: frozenset[str]
    grouped: frozenset[str]


@dataclass(eq=False)
class Member:
    name: str
    parts_of_speech: list[str]
    gloss: Mapping[Language, str]
    is_rare: bool
    groups: Groups
    lines: list[str] = field(default_factory=list)

    def written(self, key: str) -> list[str]:
        """The rest of each of its lines that begins with `key`."""
        return [line[len(key) :].strip() for line in self.lines if line.startswith(key)]

    @property
    def examples(self) -> list[str]:
        return self.written(_EXAMPLE)

    @cached_property
    def cues(self) -> Mapping[str, Cues]:
        """By side. Most members are never met, so these are read late."""
        by_side = {side: " ".join(self.written(side)).split() for side in SIDES}
        return {
            side: Cues(frozenset(cues), frozenset(_expanded(cues, self.groups)) - set(cues))
            for side, cues in by_side.items()
        }

    @cached_property
    def all_cues(self) -> frozenset[str]:
        return self.neighbours | self.cues["near"].named | self.cues["near"].grouped

    @cached_property
    def neighbours(self) -> frozenset[str]:
        """The words that stand on either side of it."""
        left, right = self.cues["left"], self.cues["right"]
        return left.named | left.grouped | right.named | right.grouped


@dataclass(eq=False)
class ConfusionSet:
    marks: list[str]
    members: list[Member] = field(default_factory=list)


@cache
def confusion_sets() -> list[ConfusionSet]:
    data = files(__package__).joinpath("data")
    shared: dict[str, list[str]] = defaultdict(list)
    list(parse(data.joinpath("word_groups.txt").read_text("utf-8"), shared))
    sources = sorted(data.joinpath("confusions").iterdir(), key=lambda source: source.name)
    return [each for source in sources for each in parse(source.read_text("utf-8"), shared)]


@cache
def sets_by_member() -> Mapping[str, list[tuple[Member, ConfusionSet]]]:
    found = defaultdict(list)
    for each in confusion_sets():
        for member in each.members:
            found[member.name].append((member, each))
    return dict(found)


def parse(text: str, groups: dict[str, list[str]]) -> Iterator[ConfusionSet]:
    """The sets of one file. Its groups are added to `groups`."""
    current = ConfusionSet([])
    for line in text.splitlines():
        if not line or line.lstrip().startswith("#"):
            continue
        if line.startswith(" "):
            current.members[-1].lines.append(line.strip())
        elif line.startswith(GROUP):
            name, _, cues = line.partition("=")
            groups.setdefault(name.strip(), []).extend(cues.split())
        elif line.startswith("["):
            yield (current := ConfusionSet(line.partition("]")[2].split()))
        else:
            head, english, bengali, *rest = map(str.strip, line.split("|"))
            name, tags = head.split()
            gloss: Mapping[Language, str] = {"en": english, "bn": bengali}
            current.members.append(Member(name, tags.split("/"), gloss, rest == ["rare"], groups))


def _expanded(cues: Iterable[str], groups: Groups) -> Iterator[str]:
    for cue in cues:
        if cue.startswith(GROUP):
            yield from _expanded(groups[cue], groups)
        else:
            yield cue
