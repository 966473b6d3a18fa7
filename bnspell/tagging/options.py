"""A word's readings as the context rules see them."""

import unicodedata
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cache, lru_cache

from bnspell.grammar import CLITICS, DETACHED_ENDINGS, NONE, VERB_GROUPS, Features, endings
from bnspell.lexicon import GUESSED, MISSPELT, Lexicon, Reading
from bnspell.morphology import Analysis, describe, ranked_readings
from bnspell.tagging.notation import Tags
from bnspell.tagging.rules import EDGE, END, ContextRules, Fit, context_rules
from bnspell.text import fold, normalize
from bnspell.tokens import FINAL_MARKS, OPAQUE

# No context lifts a reading that is this many centibels behind the likeliest.
_HOPELESS = 450
# Guesses have an order but no frequencies.
_NEXT_GUESS = 50
_CACHED_PROFILES = 20_000
_CLAUSE_MARKS = frozenset(",;:—–")
_GROUPS_OF_VERB = {
    verb: [name for name, group in VERB_GROUPS.items() if verb in group]
    for verbs in VERB_GROUPS.values()
    for verb in verbs
}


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


@dataclass(frozen=True, slots=True)
class Profile:
    """All that the rules know of a reading. Many words share one."""

    tags: Tags
    fit: Fit
    # The score of the rules that ask nothing of the context.
    bias: int
    is_edge: bool
    closes_clause: bool


@dataclass(slots=True)
class Option:
    """Most options never win, so a reading is described only when it does."""

    text: str
    prior: int
    profile: Profile
    outcome: Reading | TaggedWord

    def tagged(self, lexicon: Lexicon) -> TaggedWord:
        outcome = self.outcome
        if not isinstance(outcome, TaggedWord):
            outcome = self.outcome = TaggedWord(self.text, describe(outcome, lexicon))
        return outcome


def options_of(text: str, lexicon: Lexicon, rules: ContextRules | None = None) -> list[Option]:
    """Likeliest first, when nothing is known of the context."""
    rules = rules or context_rules()
    word = fold(text)
    likely = _likely_readings(word, lexicon)
    if not likely:
        other = _other(normalize(text))
        profile = _profile(other.features, rules.tags.intersection(_tags_of_other(other)), rules)
        return [Option(text, 0, profile, TaggedWord(text, other))]
    parts_of_speech = [reading.pos for reading, _ in likely]
    shared = [f'"{word}', *[f"can:{pos}" for pos in parts_of_speech]]
    options = []
    for (reading, prior), pos in zip(likely, parts_of_speech, strict=True):
        lemma, entry = reading.lemma, reading.entry
        own = [pos, reading.word_class, f"={lemma}", entry.origin, *entry.marks, *shared]
        if pos == "VERB":
            own += _GROUPS_OF_VERB.get(lemma, ())
        profile = _profile(reading.features, rules.tags.intersection(own), rules)
        options.append(Option(text, prior, profile, reading))
    if ending := _detached_endings().get(word):
        tags = rules.tags.intersection(("ENDING", ending.pos, *shared))
        profile = _profile(ending.features, tags, rules)
        prior = max(option.prior for option in options)
        options.append(Option(text, prior, profile, TaggedWord(text, ending)))
    if len(options) > 1:
        options.sort(key=lambda option: -option.prior - option.profile.bias)
    return options


def _likely_readings(word: str, lexicon: Lexicon) -> list[tuple[Reading, int]]:
    """Readings with their priors, in no order: ranking them would look each frequency up twice."""
    known = [reading for reading in lexicon.readings(word) if reading.entry.register != MISSPELT]
    readings = known or ranked_readings(word, lexicon, guess=True)
    if len(readings) <= 1:
        return [(_as_used(reading), 0) for reading in readings]
    if readings[0].entry.origin == GUESSED:
        entries = list(dict.fromkeys(reading.entry for reading in readings))
        priors = [-_NEXT_GUESS * entries.index(reading.entry) for reading in readings]
    else:
        priors = [lexicon.frequency_of(reading) for reading in readings]
    least = max(priors) - _HOPELESS
    pairs = zip(readings, priors, strict=True)
    return [(_as_used(reading), prior) for reading, prior in pairs if prior >= least]


def _as_used(reading: Reading) -> Reading:
    """An adjective that has a case ending or a plural is being used as a noun: ধনীরা, আহতদের."""
    if not reading.cell.suffixes or reading.pos != "ADJ":
        return reading
    features = reading.cell.features
    if features.get("Number") != "Plur" and features.get("Case", "Nom") == "Nom":
        return reading
    noun = "person" if reading.word_class == "personal-adjective" else "thing"
    if reading.cell.derived_class:
        return reading._replace(cell=reading.cell._replace(derived_class=noun))
    return reading._replace(entry=reading.entry._replace(word_class=noun))


@lru_cache(_CACHED_PROFILES)
def _profile(features: Features, tags: Tags, rules: ContextRules) -> Profile:
    tags = tags.union(str(features).split("|"), features.values())
    fit = rules.fit(tags)
    bias = rules.score(fit.reading & rules.anywhere)
    return Profile(tags, fit, bias, EDGE in tags, EDGE in tags or "Fin" in tags)


@cache
def _detached_endings() -> Mapping[str, Analysis]:
    """Each ending as a word that stands apart from its noun, as in ফিফা - র."""
    found = {}
    for ending, (cell, *_) in endings(DETACHED_ENDINGS).items():
        pos = "PART" if cell.features.get("Case", "Nom") == "Nom" else "ADP"
        for clitic, added in {"": NONE, **CLITICS}.items():
            word, features = ending + clitic, cell.features | added
            found[word] = Analysis(word, ending, ending, pos, features, (word,), False, "", ending)
    return found


def _tags_of_other(other: Analysis) -> Iterator[str]:
    yield from (other.pos, f'"{other.word}')
    if other.pos == "X":
        yield from ("NOUN", "Nom")
    elif other.pos == "PUNCT" and other.word[0] in FINAL_MARKS:
        yield from (EDGE, END)
    elif other.word in _CLAUSE_MARKS:
        yield EDGE


def _other(text: str) -> Analysis:
    """The reading of what is no Bengali word."""
    kinds = {unicodedata.category(char)[0] for char in text}
    pos = "X"
    if text in FINAL_MARKS or kinds == {"P"}:
        pos = "PUNCT"
    elif kinds and kinds <= {"N", "P"}:
        pos = "NUM"
    elif "S" in kinds and "L" not in kinds and OPAQUE not in text:
        pos = "SYM"
    features = Features(NumType="Card") if pos == "NUM" else NONE
    return Analysis(text, text, text, pos, features, (text,), False, "", text)
