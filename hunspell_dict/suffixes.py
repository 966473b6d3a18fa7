"""The grammar's tables of endings as suffix rules.

Endings that the same tables hold form one class, so each is written once however many tables share
it. Hunspell strips two suffixes at most: the whole ending is one, and a clitic is the other.
"""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from functools import cache
from typing import NamedTuple

from bnspell.grammar import CLITICS, Table, allows_clitic
from hunspell_dict.flags import CLITIC, FIRST_CLASS_OF_ENDINGS, NEEDS_AFFIX, Aliases


class Endings(NamedTuple):
    """A table, perhaps set off from its stem by a hyphen or an apostrophe."""

    table: Table
    separator: str = ""


@cache
def spellings(of: Endings) -> Mapping[str, bool]:
    """Each ending, and whether a clitic may follow it."""
    return {
        of.separator + ending: takes_clitic
        for ending, takes_clitic in allows_clitic(of.table).items()
        if ending or not of.separator
    }


@cache
def with_clitics(of: Endings) -> tuple[str, ...]:
    """Everything that may follow the stem."""
    return tuple(
        ending + clitic
        for ending, takes_clitic in spellings(of).items()
        for clitic in (("", *CLITICS) if takes_clitic else ("",))
    )


class SuffixClasses:
    def __init__(self, in_use: Iterable[Endings]) -> None:
        holders: dict[tuple[str, bool], list[Endings]] = defaultdict(list)
        for each in sorted(set(in_use)):
            for ending, takes_clitic in spellings(each).items():
                if ending:
                    holders[ending, takes_clitic].append(each)
        classes: dict[tuple[Endings, ...], list[tuple[str, bool]]] = defaultdict(list)
        for suffix, tables in sorted(holders.items()):
            classes[tuple(tables)].append(suffix)
        self._rules = {CLITIC: [(clitic, False) for clitic in CLITICS]}
        self._flags: dict[Endings, list[int]] = defaultdict(list)
        for flag, (sharers, suffixes) in enumerate(classes.items(), FIRST_CLASS_OF_ENDINGS):
            self._rules[flag] = suffixes
            for each in sharers:
                self._flags[each].append(flag)
        self.flags_of = cache(self._flags_of)

    def lines(self, aliases: Aliases) -> Iterator[str]:
        for flag, suffixes in self._rules.items():
            # Y is about prefixes, but without it Lucene strips no clitic.
            yield f"SFX {flag} Y {len(suffixes)}"
            for ending, takes_clitic in suffixes:
                then = frozenset([CLITIC] if takes_clitic else [])
                yield f"SFX {flag} 0 {aliases.attach(ending, then)} ."

    def _flags_of(self, tables: frozenset[Endings]) -> frozenset[int]:
        """The flags of a stem that has these tables."""
        flags = {flag for each in tables for flag in self._flags[each]}
        bare = [spellings(each)[""] for each in tables if "" in spellings(each)]
        if not bare:
            flags.add(NEEDS_AFFIX)
        elif any(bare):
            flags.add(CLITIC)
        return frozenset(flags)
