"""The tagger that users call."""

import unicodedata
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import NamedTuple

from bnspell.grammar.features import NONE, Features
from bnspell.lexicon.entry import GUESSED
from bnspell.lexicon.lexicon import LONGEST_WORD
from bnspell.lexicon.stem_index import Reading
from bnspell.lexicon.user_words import WithWords
from bnspell.morphology.analysis import Analysis, describe
from bnspell.morphology.analyzer import ranked_readings
from bnspell.tagging.rules import Fit, Tags, fit_of, score_of
from bnspell.tagging.sentences import FINAL_MARKS, split_sentences
from bnspell.tagging.verb_phrases import VerbPhrase, find_verb_phrases
from bnspell.text.normalization import fold, normalize
from bnspell.text.tokenization import Token

_CACHED_WORDS = 30_000
# No context lifts a reading that is this many centibels behind the likeliest.
_HOPELESS = 330
# Guesses have an order but no frequencies.
_NEXT_GUESS = 50
_CLAUSE_MARKS = FINAL_MARKS | frozenset(",;:—–")
_EDGE: Tags = frozenset(("EDGE",))
_SAME: Tags = frozenset(("SAME",))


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


class _Option(NamedTuple):
    word: TaggedWord
    prior: int
    tags: Tags
    fit: Fit


class Tagger(WithWords):
    """Chooses readings in context. `words` adds your own, as for `Analyzer`."""

    def sentences(self, text: str) -> list[list[Token]]:
        """The tokens of each sentence of `text`. An abbreviation's dot ends none."""
        return list(split_sentences(text, self._lexicon))

    def tag(self, words: Iterable[str]) -> list[TaggedWord]:
        """One reading for each word of a sentence, punctuation included."""
        if isinstance(words, str):
            raise TypeError("tag takes the words of a sentence; split a text with `sentences`")
        options = [
            self._cached_options(word) if len(word) <= LONGEST_WORD else self._options(word)
            for word in words
        ]
        edge = fit_of(_EDGE)
        chosen: list[_Option] = []
        for place, here in enumerate(options):
            if len(here) == 1:
                chosen.append(here[0])
                continue
            before = _seen_from(here[0], chosen[-1]) if chosen else edge
            after = _seen_from(here[0], options[place + 1][0]) if place + 1 < len(options) else edge
            chosen.append(_best(here, before.before & after.after))
        return [option.word for option in chosen]

    def verb_phrases(self, words: Iterable[str]) -> list[VerbPhrase]:
        """The verbs of a sentence that take more than one word: কাজ করে, কাজ না করে, যাব না."""
        return list(find_verb_phrases([word.analysis for word in self.tag(words)]))

    @cached_property
    def _cached_options(self) -> Callable[[str], list[_Option]]:
        return lru_cache(_CACHED_WORDS)(self._options)

    def _options(self, text: str) -> list[_Option]:
        """The word's readings, likeliest first when nothing is known of the context."""
        word, lexicon = fold(text), self._lexicon
        readings = ranked_readings(word, lexicon, guess=True)
        if not readings:
            other = _other(normalize(text))
            tags = frozenset((other.pos,)) | (_EDGE if word in _CLAUSE_MARKS else frozenset())
            return [_Option(TaggedWord(text, other), 0, tags, fit_of(tags))]
        if readings[0].entry.origin == GUESSED:
            entries = list(dict.fromkeys(reading.entry for reading in readings))
            priors = [-_NEXT_GUESS * entries.index(reading.entry) for reading in readings]
        else:
            priors = [lexicon.frequency_of(reading) for reading in readings]
        shared = (f'"{word}', *(f"can:{reading.pos}" for reading in readings))
        options = []
        for reading, prior in zip(readings, priors, strict=True):
            if prior >= priors[0] - _HOPELESS:
                analysis = describe(reading, lexicon)
                tags = frozenset((*shared, *_tags(reading, analysis)))
                options.append(_Option(TaggedWord(text, analysis), prior, tags, fit_of(tags)))
        anywhere = fit_of(frozenset())
        options.sort(key=lambda option: -_score(option, anywhere.before & anywhere.after))
        return options


def _tags(reading: Reading, analysis: Analysis) -> Iterable[str]:
    features = (f"{name}={value}" for name, value in analysis.features.items())
    return (analysis.pos, reading.word_class, f"={analysis.lemma}", *reading.entry.marks, *features)


def _seen_from(option: _Option, neighbour: _Option) -> Fit:
    return (
        fit_of(neighbour.tags | _SAME) if option.word.text == neighbour.word.text else neighbour.fit
    )


def _score(option: _Option, context: int) -> int:
    return option.prior + score_of(option.fit.reading & context)


def _best(options: list[_Option], context: int) -> _Option:
    return max(options, key=lambda option: _score(option, context))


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
