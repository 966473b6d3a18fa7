"""A word's readings as the context rules see them."""

import unicodedata
from collections.abc import Mapping
from dataclasses import dataclass
from functools import lru_cache

from bnspell.grammar.features import NONE, Features
from bnspell.lexicon.entry import GUESSED
from bnspell.lexicon.lexicon import Lexicon
from bnspell.lexicon.stem_index import Reading
from bnspell.morphology.analysis import Analysis, describe
from bnspell.morphology.analyzer import ranked_readings
from bnspell.tagging.rules import EDGE, Fit, Tags, fit_of, mentioned_tags, score_of
from bnspell.text.normalization import fold, normalize
from bnspell.tokens import FINAL_MARKS

# No context lifts a reading that is this many centibels behind the likeliest.
_HOPELESS = 450
# Guesses have an order but no frequencies.
_NEXT_GUESS = 50
_CLAUSE_MARKS = FINAL_MARKS | frozenset(",;:—–")


@dataclass(frozen=True, slots=True)
class TaggedWord:
    """A word as it was given, and the reading chosen for it."""

    text: str
    analysis: Analysis

    @property
    def pos(self) -> str:
        return self.analysis.pos

    @property
    def lemma(self) -> str:
        return self.analysis.lemma

    @property
    def features(self) -> Mapping[str, str]:
        return self.analysis.features


@dataclass(slots=True)
class Option:
    """Most options never win, so a reading is described only when it does."""

    text: str
    prior: int
    fit: Fit
    outcome: Reading | TaggedWord

    def score(self, context: int) -> int:
        """`context` has a bit for each rule whose neighbours fit."""
        return self.prior + score_of(self.fit.reading & context)

    def tagged(self, lexicon: Lexicon) -> TaggedWord:
        outcome = self.outcome
        if not isinstance(outcome, TaggedWord):
            outcome = self.outcome = TaggedWord(self.text, describe(outcome, lexicon))
        return outcome


def options_of(text: str, lexicon: Lexicon) -> list[Option]:
    """Likeliest first, when nothing is known of the context."""
    word = fold(text)
    readings = ranked_readings(word, lexicon, guess=True)
    if not readings:
        other = _other(normalize(text))
        tags = frozenset((other.pos, EDGE) if word in _CLAUSE_MARKS else (other.pos,))
        return [Option(text, 0, fit_of(tags), TaggedWord(text, other))]
    shared = (f'"{word}', *(f"can:{reading.pos}" for reading in readings))
    if len(readings) == 1:
        return [Option(text, 0, _fit(readings[0], shared), readings[0])]
    if readings[0].entry.origin == GUESSED:
        entries = list(dict.fromkeys(reading.entry for reading in readings))
        priors = [-_NEXT_GUESS * entries.index(reading.entry) for reading in readings]
    else:
        priors = [lexicon.frequency_of(reading) for reading in readings]
    options = [
        Option(text, prior, _fit(reading, shared), reading)
        for reading, prior in zip(readings, priors, strict=True)
        if prior >= priors[0] - _HOPELESS
    ]
    anywhere = fit_of(frozenset())
    return sorted(options, key=lambda option: -option.score(anywhere.before & anywhere.after))


def _fit(reading: Reading, shared: tuple[str, ...]) -> Fit:
    own = (reading.pos, reading.word_class, f"={reading.lemma}", *reading.entry.marks, *shared)
    return _fit_with(reading.features, mentioned_tags().intersection(own))


@lru_cache(20_000)
def _fit_with(features: Features, tags: Tags) -> Fit:
    return fit_of(tags.union(str(features).split("|")))


def _other(text: str) -> Analysis:
    """The reading of what is no Bengali word."""
    kinds = {unicodedata.category(char)[0] for char in text}
    pos = "X"
    if text in FINAL_MARKS or kinds == {"P"}:
        pos = "PUNCT"
    elif kinds and kinds <= {"N", "P"}:
        pos = "NUM"
    elif "S" in kinds and "L" not in kinds:
        pos = "SYM"
    features = Features(NumType="Card") if pos == "NUM" else NONE
    return Analysis(text, text, text, pos, features, (text,), False, "", text)
