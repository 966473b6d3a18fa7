"""Scoring guesses at a misspelling: a word's frequency, less the cost of the slip that explains it.

The search widens in four rounds, from words that sound alike to distant ones. The better the best
guess so far, the less a later round has to look at. Each round sorts its candidates by a rough
score, and the error model, which is slower, sees only the first of them.
"""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from heapq import heappushpop
from itertools import islice

from rapidfuzz.distance import OSA

from bnspell.grammar import PARTICLES, RUN_ON_PARTICLES
from bnspell.lexicon import UNSEEN_ENTRY, Lexicon, centibels
from bnspell.lexicon.sound_index import Match
from bnspell.spelling.candidates import UNLISTED_CEILING, Candidates
from bnspell.spelling.correction import Correction, Way
from bnspell.spelling.east_bengal import standard_forms
from bnspell.spelling.endings import key_of
from bnspell.spelling.error_model import ErrorModel
from bnspell.spelling.print_order import has_misplaced_sign, reorderings
from bnspell.spelling.recorded import CLITIC_OF_SIGN

# Almost any word splits into a word and a rare fragment, so a short half must be very common.
_SHORTEST_HALF = 3
_VERY_COMMON = -300
_COMMON = -500
_ONE_SYLLABLE = 2
# The letters of a word that is unlikely to be made by chance; one fewer if it is common.
_SURELY_REORDERED = 7
_VERBS_TRIED = 3
# Once there are this many guesses, another is kept only if it beats one of them.
_LEADING = 6
_UNLISTED = centibels(UNSEEN_ENTRY)
_WORST = -1300.0


@dataclass(frozen=True)
class Weights:
    """Scores are in centibels."""

    # Rare words are misspelled more often than common ones, so frequency counts less than in full.
    frequency: float = 0.65
    # The rough price of an edit in sound, and of an edit in spelling.
    sound_edit: int = 110
    letter_edit: int = 60
    shortlist: int = 12
    # A candidate this far behind the best is dropped.
    beam: int = 340
    # A word with another consonant is looked at only if it could pay this and still come first.
    other_consonant: int = 120
    # What an unlisted form is taken to cost, in judging whether one could come first.
    least_cost: int = 110
    # Below this score the nearby words are too poor, and distant ones are tried.
    poor: int = -800
    # The costs of the slips that are no matter of letters.
    run_on_particle: int = 60
    missing_space: int = 250
    second_slip: int = 60
    east_bengal_verb: int = 120
    clitic_as_sign: int = 120
    print_order: int = 130


class Guesses:
    """The guesses at one misspelling, with the best score that each has had."""

    def __init__(self) -> None:
        self.scores: dict[str, float] = {}
        self.ways: dict[str, Way] = {}
        self.best = _WORST
        # The highest scores, as a heap: the first is the one to beat.
        self.leading = [2 * _WORST] * _LEADING
        # The candidates that the error model has seen.
        self.tried: set[str] = set()

    def add(self, text: str, score: float, way: Way = "near") -> None:
        if score > self.scores.get(text, 2 * _WORST):
            if text not in self.scores:
                heappushpop(self.leading, score)
            self.scores[text], self.ways[text] = score, way
            self.best = max(self.best, score)

    def ranked(self) -> Iterator[Correction]:
        for loss, text in sorted([(-score, text) for text, score in self.scores.items()]):
            yield Correction(text, -loss, self.ways[text])


class Guesser:
    def __init__(self, lexicon: Lexicon, model: ErrorModel, weights: Weights) -> None:
        self._lexicon = lexicon
        self._model = model
        self._weights = weights
        self._candidates = Candidates(lexicon, model.slips)
        # Above this score no unlisted form could come first, unless it is of a user's word.
        self._unbeatable = weights.frequency * UNLISTED_CEILING - weights.least_cost
        self._has_own_words = any(lexicon.user_entries())

    def guesses(self, word: str) -> Iterator[Correction]:
        """Best first. The caller is to check that each is fit to offer."""
        found = self._for_one_word(word)
        for text, score, way in (*self._splits(word), *self._before_a_particle(word)):
            found.add(text, score, way)
        if found.best < self._weights.poor:
            self._score(word, self._candidates.distant(word, key_of(word)), found)
        return found.ranked()

    def prior(self, word: str) -> float:
        """The score of a word that no slip has touched."""
        return self._weights.frequency * (self._candidates.frequency_of(word) or _UNLISTED)

    def _for_one_word(self, word: str) -> Guesses:
        found = Guesses()
        for by_rule in (self._reordered, self._standard_verbs, self._with_clitic):
            for text, score, way in by_rule(word):
                found.add(text, score, way)
        weights, key = self._weights, key_of(word)
        self._score(word, self._candidates.alike(word, key), found)
        rarest = (found.best + weights.other_consonant) / weights.frequency
        self._score(word, self._candidates.neighbours(key, rarest), found)
        if found.best < self._unbeatable or self._has_own_words:
            self._score(word, self._candidates.inflected(word), found)
        return found

    def _score(self, typed: str, matches: Iterable[Match], found: Guesses) -> None:
        weights, tried, distance = self._weights, found.tried, OSA.distance
        per_sound, per_letter = weights.sound_edit, weights.letter_edit
        losses = [
            (per_sound * edits + per_letter * distance(typed, word) - prior, word, prior)
            for word, frequency, edits in matches
            if word not in tried
            for prior in [weights.frequency * frequency]
        ]
        for loss, word, prior in sorted(losses)[: weights.shortlist]:
            floor = max(found.best - weights.beam, found.leading[0])
            if -loss < floor:
                break
            if word not in tried:
                tried.add(word)
                found.add(word, prior - self._model.cost(typed, word, prior - floor))

    def _reordered(self, word: str) -> Iterator[Correction]:
        """Signs in the order of print."""
        lexicon = self._lexicon
        if has_misplaced_sign(word):
            way: Way = "retyped" if len(word) > _ONE_SYLLABLE else "near"
            for text in filter(lexicon.accepts, reorderings(word)):
                yield Correction(text, self.prior(text), way)
            return
        # This word could have been typed so, and moving a sign may make another by chance.
        for text in filter(lexicon.lists, reorderings(word)):
            is_common = (lexicon.listed_frequency(text) or _UNLISTED) >= _COMMON
            way = "retyped" if len(text) + is_common >= _SURELY_REORDERED else "near"
            yield Correction(text, self.prior(text) - self._weights.print_order, way)

    def _standard_verbs(self, word: str) -> Iterator[Correction]:
        weights = self._weights
        for reading, typed, infinitive in standard_forms(word, self._lexicon):
            cost = weights.east_bengal_verb + self._model.cost(typed, infinitive, weights.beam)
            frequency = self._candidates.frequency_of_reading(reading)
            yield Correction(reading.form, weights.frequency * frequency - cost, "near")

    def _with_clitic(self, word: str) -> Iterator[Correction]:
        """A clitic typed as a sign: তাদেরো. After a genitive, the sign can be nothing else."""
        lexicon, base = self._lexicon, word[:-1]
        if (clitic := CLITIC_OF_SIGN.get(word[-1:])) and lexicon.accepts(base):
            for best in lexicon.ranked(lexicon.readings(base))[:1]:
                if best.features.get("Case") == "Gen":
                    score = self.prior(base) - self._weights.clitic_as_sign
                    yield Correction(base + clitic, score, "near")

    def _splits(self, word: str) -> Iterator[Correction]:
        """Two words run together: করিনা, ভালোমানুষ."""
        lexicon, weights = self._lexicon, self._weights
        for cut in range(1, len(word) - 1):
            first, second = word[:cut], word[cut:]
            if not lexicon.lists(second) or not lexicon.accepts(first):
                continue
            of_first = lexicon.listed_frequency(first) or (0 if first.isdigit() else _UNLISTED)
            of_second = lexicon.listed_frequency(second) or _UNLISTED
            if second in RUN_ON_PARTICLES and self._is_verb(first):
                score = weights.frequency * of_first - weights.run_on_particle
                yield Correction(f"{first} {second}", score, "particle")
            elif first.isdigit() or (_is_half(first, of_first) and _is_half(second, of_second)):
                score = weights.frequency * (of_first + of_second) - weights.missing_space
                yield Correction(f"{first} {second}", score, "split")

    def _before_a_particle(self, word: str) -> Iterator[Correction]:
        """A verb that is misspelled, with its negation run on to it as well: জাবেনা."""
        for particle in PARTICLES:
            verb = word.removesuffix(particle)
            if verb != word and len(verb) >= _SHORTEST_HALF and not self._lexicon.accepts(verb):
                for text, score, _ in islice(self._for_one_word(verb).ranked(), _VERBS_TRIED):
                    if self._is_verb(text):
                        cost = self._weights.run_on_particle + self._weights.second_slip
                        yield Correction(f"{text} {particle}", score - cost, "split")

    def _is_verb(self, word: str) -> bool:
        lexicon = self._lexicon
        if entry := lexicon.listed_entry(word):
            return entry.pos == "VERB"
        return any(best.pos == "VERB" for best in lexicon.ranked(lexicon.readings(word))[:1])


def _is_half(word: str, frequency: int) -> bool:
    return len(word) >= _SHORTEST_HALF or frequency >= _VERY_COMMON
