"""The analyzer, described once for every engine.

A word is looked up in the table. If it is not there, its clitic, its case ending and its marker
come off in turn, with a look-up after each. Terms from the table end in `DONE` until the last
step, as Lucene's pattern filter would otherwise cut them too.
"""

from collections.abc import Iterable, Mapping
from typing import NamedTuple

from bnspell.grammar import CLITICS, SHAPES, oblique_cases
from bnspell.text import CONSONANTS, DIGITS, HASANTA, NUKTA, ZWJ, ZWNJ
from stemmer.endings import remnants, suffixes
from stemmer.folding import exact_form
from stemmer.rules import PLAINER_LETTERS
from stemmer.unknown import SHORTEST_STEM

DONE = "#"

# Sequences that normalising may change, and characters that it drops.
_ENCODINGS = (
    *"\u09dc\u09dd\u09df\u2019",
    *("\u09c7\u09be", "\u09c7\u09d7", "\u09be\u09c7", "অ\u09be", f"ব{NUKTA}", f"ত{HASANTA}{ZWJ}"),
    *(f"\u0981{sign}" for sign in "ািীুূেো"),
    *(sign * 2 for sign in f"ািীুূৃেোং{HASANTA}"),
    *"\u200c\u200d\u00ad\u200e\u200f\u2060\ufeff",
    *DIGITS,
    *(letter + mark for letter in CONSONANTS for mark in (NUKTA, HASANTA + ZWNJ)),
    *(f"ত{HASANTA}{letter}" for letter in CONSONANTS),
)
# Bounded, so that no token can make the pattern backtrack for long.
_MOST_PIECES = 4


class Rewrite(NamedTuple):
    """A step that replaces what a Java regular expression matches."""

    name: str
    pattern: str
    replacement: str = ""


def character_mappings() -> Mapping[str, str]:
    return {written: plain for written in _ENCODINGS if (plain := exact_form(written)) != written}


def stemming_steps(mode: str) -> list[Rewrite | None]:
    """The filters after the stop filter. None is a look-up in the table."""
    cases = {cell.ending for shape in SHAPES for cell in oblique_cases(shape)}
    # Some plurals hold their case: the দের of ছেলেদের must not lose just ের.
    cases |= {suffix for suffix in suffixes() if suffix.endswith(tuple(cases))}
    markers = set(suffixes()) - cases - set(CLITICS)
    after_word = f"(?<=..|[0-9])(?<!{HASANTA})"
    anything = _any_of([*suffixes(), *remnants()])
    after_stem = f"(?<=.{{{SHORTEST_STEM}}})(?<!{HASANTA})"
    return [
        Rewrite("grouping", "(?<=[0-9]),(?=[0-9]{2,3}(?![0-9]))"),
        None,
        Rewrite("clitic", f"{after_word}{_any_of(CLITICS)}$"),
        None,
        Rewrite("case", f"{after_word}'?{_any_of(cases)}$"),
        None,
        Rewrite("marker", f"{after_word}'?{_any_of(markers)}$"),
        None,
        Rewrite("unknown", f"{after_stem}{anything}{{1,{_MOST_PIECES}}}$"),
        *(
            Rewrite(f"letter_{ord(letter):x}", f"{letter}(?=[^{DONE}]*$)", plainer)
            for letter, plainer in PLAINER_LETTERS.items()
            if mode != "light"
        ),
        Rewrite("done", f"{DONE}$"),
    ]


def _any_of(pieces: Iterable[str]) -> str:
    def guarded(piece: str) -> str:
        follows_consonant = "consonant" in suffixes().get(piece, ["consonant"])
        return piece if follows_consonant else f"(?<![{CONSONANTS}{NUKTA}]){piece}"

    return f"(?:{'|'.join(map(guarded, sorted(pieces)))})"
