"""Words that no one entry makes: numbers in digits, and words with a hyphen or an apostrophe."""

import re
from collections.abc import Callable, Iterator

from bnspell.grammar import DETACHED_ENDINGS, DIGIT_ENDINGS, WITH_ELISION, Table
from bnspell.lexicon.entry import Entry
from bnspell.lexicon.stem_index import Reading, match_ending
from bnspell.text import APOSTROPHES, DIGITS, HYPHENS

_NUMBER = re.compile(f"([{DIGITS}0-9]+(?:[.,:/][{DIGITS}0-9]+)*)(?:-(?=.))?")
_LAST_PART = re.compile(f"(.+)([{HYPHENS}{APOSTROPHES}])([^{HYPHENS}{APOSTROPHES}]+)")


def number_readings(word: str) -> list[Reading]:
    """১০টি, ১৯৭১-এর."""
    if not (number := _NUMBER.match(word)):
        return []
    return [
        Reading(Entry(number[1], "digits"), number[0], DIGIT_ENDINGS, cell, clitic)
        for cell, clitic in match_ending(DIGIT_ENDINGS, word[number.end() :])
    ]


def joined_readings(word: str, readings_of: Callable[[str], list[Reading]]) -> list[Reading]:
    """ফিফা-র, বিএনপি’র, দু’জন, ক’রে, নদী-তীরে."""
    if not (parts := _LAST_PART.fullmatch(word)):
        return []
    head, separator, tail = parts.groups()
    may_be_elided = separator in APOSTROPHES and len(head) == 1
    whole = readings_of(head + tail) if may_be_elided else []
    verbs = [reading for reading in whole if shows_elision(reading.entry, reading.table)]
    bases = [reading for reading in readings_of(head) if reading.entry.is_accepted]
    if verbs or not bases:
        return verbs
    cited = next((base for base in bases if base.lemma == head), None)
    if cited and (detached := list(_with_detached_ending(cited, separator, tail))):
        return detached
    if separator in HYPHENS:
        return [_prefixed(head + separator, reading) for reading in readings_of(tail)]
    # Otherwise an apostrophe marks a dropped syllable of a numeral: দু’জন, ছ’টা.
    if head[-1].isdigit() or not any(base.pos in ("NUM", "DET") for base in bases):
        return []
    return [reading for reading in readings_of(head + tail) if reading.pos != "VERB"]


def shows_elision(entry: Entry, table: Table) -> bool:
    """Whether an apostrophe may follow the first letter of this stem: ক’রে, হ’ল."""
    return entry.word_class in WITH_ELISION and table.grade == "low"


def _with_detached_ending(cited: Reading, separator: str, ending: str) -> Iterator[Reading]:
    entry = Entry(cited.lemma, cited.word_class)
    for cell, clitic in match_ending(DETACHED_ENDINGS, ending):
        whole = cell._replace(features=cited.cell.features | cell.features)
        yield Reading(entry, cited.lemma + separator, DETACHED_ENDINGS, whole, clitic)


def _prefixed(prefix: str, reading: Reading) -> Reading:
    """A compound inflects as its last part does."""
    entry = reading.entry
    standard = entry.standard and prefix + entry.standard
    compound = entry._replace(lemma=prefix + entry.lemma, standard=standard)
    return reading._replace(entry=compound, stem=prefix + reading.stem)
