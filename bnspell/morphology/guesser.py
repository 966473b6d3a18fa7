"""Readings for words that the lexicon lacks, from the productive nominal classes."""

from collections import defaultdict
from collections.abc import Iterator
from itertools import takewhile

from bnspell.grammar import DERIVED, LIBERAL_MARKS, RUN_ON_PARTICLES
from bnspell.lexicon import (
    GUESSED,
    LONGEST_END,
    LONGEST_WORD,
    Entry,
    Lexicon,
    Reading,
    match_ending,
    parse_outcome,
)
from bnspell.text import HASANTA, has_bengali

_SHORTEST_STEM = 3
# How many words' worth of evidence a shorter word end carries into a longer one.
_SMOOTHING = 8
_MOST_GUESSES = 3


def guess_readings(word: str, lexicon: Lexicon) -> list[Reading]:
    """The likeliest readings of a folded word, best first. None unless it ends in Bengali."""
    if len(word) > LONGEST_WORD or not has_bengali(word[-1:]) or not word.isprintable():
        return []
    if found := list(_verbs_with_particle(word, lexicon)):
        return found
    guesses = 0
    for outcome in _ranked_outcomes(word, lexicon):
        word_class, ending_length = parse_outcome(outcome)
        readings = list(_split(word, word_class, ending_length))
        found += readings
        guesses += bool(readings)
        if guesses == _MOST_GUESSES:
            break
    return found


def _verbs_with_particle(word: str, lexicon: Lexicon) -> Iterator[Reading]:
    """জানেনা is a known verb with না run on to it."""
    for particle in RUN_ON_PARTICLES:
        verb = word.removesuffix(particle)
        if verb != word and len(verb) >= _SHORTEST_STEM and lexicon.lists(verb):
            readings = lexicon.ranked(lexicon.readings(verb))
            for reading in takewhile(lambda each: each.pos == "VERB", readings):
                if not reading.clitic:
                    cell = reading.cell._replace(suffixes=(*reading.cell.suffixes, particle))
                    yield reading._replace(entry=reading.entry._replace(origin=GUESSED), cell=cell)


def _ranked_outcomes(word: str, lexicon: Lexicon) -> list[str]:
    """Class and ending length by their odds, given ever more of the word's last letters."""
    odds: dict[str, float] = defaultdict(float)
    weight = 1.0
    for length in range(min(LONGEST_END, len(word)), -1, -1):
        if counts := lexicon.word_ends.get(word[len(word) - length :]):
            total = sum(counts.values()) + _SMOOTHING
            for outcome, count in counts.items():
                odds[outcome] += weight * count / total
            weight *= _SMOOTHING / total
    return sorted(odds, key=odds.__getitem__, reverse=True)


def _split(word: str, word_class: str, ending_length: int) -> Iterator[Reading]:
    cut = len(word) - ending_length
    if ending_length and (cut < _SHORTEST_STEM or word[cut - 1] == HASANTA):
        return
    entry = Entry(word[:cut], word_class, GUESSED, marks=LIBERAL_MARKS.get(word_class, ()))
    for stem, table in entry.stems():
        if stem == entry.lemma and table.variety != DERIVED:
            for cell, clitic in match_ending(table, word[cut:]):
                yield Reading(entry, stem, table, cell, clitic)
