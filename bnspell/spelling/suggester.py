"""Ranking corrections: a word's frequency less the cost of the slip that would explain it."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import lru_cache
from heapq import nlargest

from rapidfuzz.distance import OSA

from bnspell.grammar.negation import RUN_ON_PARTICLES
from bnspell.lexicon.entry import OFFENSIVE
from bnspell.lexicon.frequencies import UNSEEN_ENTRY, centibels
from bnspell.lexicon.lexicon import Lexicon
from bnspell.lexicon.sound_index import Match
from bnspell.spelling import MOST_SUGGESTIONS
from bnspell.spelling.candidates import UNLISTED_CEILING, Candidates
from bnspell.spelling.correction import Correction, Way
from bnspell.spelling.error_model import Costs, ErrorModel, Scorer, confusions
from bnspell.spelling.mixed_scripts import has_other_letters, in_bengali_letters
from bnspell.text.normalization import fold
from bnspell.text.script import HYPHENS, has_bengali

_LONGEST_MISSPELLING = 40
_CACHED_WORDS = 10_000
_SHORTLIST = 24
# Almost any word splits into a word and a rare fragment, so a short half must be very common.
_SHORTEST_HALF = 3
_VERY_COMMON = -300
_UNLISTED = centibels(UNSEEN_ENTRY)
_WORST = -1200.0
_HYPHEN = re.compile(f"([{HYPHENS}])")
_VISARGA_IN_NUMBER = re.compile(r"(?<=\d)ঃ(?=\d)")


@dataclass(frozen=True)
class Weights:
    """Scores are in centibels."""

    frequency: float = 0.65
    # The shortlist's rough price of an edit in sound, and of an edit in spelling.
    sound_edit: int = 110
    letter_edit: int = 60
    # A candidate this far behind the best is dropped.
    beam: int = 400
    # Below this score the nearby words are too poor, and distant ones are tried.
    poor: int = -780
    run_on_particle: int = 60
    missing_space: int = 250


class Suggester:
    def __init__(self, lexicon: Lexicon) -> None:
        self._lexicon = lexicon
        self._candidates = Candidates(lexicon)
        self._model = ErrorModel(confusions(), Costs())
        self._weights = Weights()
        # Above this score no unlisted form could come first, unless it is of a user's word.
        has_own_words = any(lexicon.user_entries())
        self._unbeatable = 0 if has_own_words else self._weights.frequency * UNLISTED_CEILING
        self._cached = lru_cache(_CACHED_WORDS)(self._corrections)

    def suggest(self, word: str) -> tuple[str, ...]:
        """Up to `MOST_SUGGESTIONS` correct spellings for a folded word, best first."""
        return tuple(correction.text for correction in self.corrections(word))

    def corrections(self, word: str) -> tuple[Correction, ...]:
        """The same, each with its score and the way in which it was found."""
        if len(word) > _LONGEST_MISSPELLING or not word.isprintable() or not has_bengali(word):
            return ()
        return self._cached(word)

    def _corrections(self, word: str) -> tuple[Correction, ...]:
        found: dict[str, Correction] = {}
        for correction in self._ranked(word):
            if offered := self._as_offered(correction.text):
                found.setdefault(offered, correction._replace(text=offered))
                if len(found) == MOST_SUGGESTIONS:
                    break
        return tuple(found.values())

    def _ranked(self, word: str) -> Iterator[Correction]:
        if self._lexicon.accepts(word):
            yield self._without_slip(word, "retyped")
        if has_other_letters(word):
            word = in_bengali_letters(word)
            if self._lexicon.accepts(word):
                yield self._without_slip(word, "retyped")
        if (time := _VISARGA_IN_NUMBER.sub(":", word)) != word:
            yield self._without_slip(time, "retyped")
            return
        yield from (self._without_slip(w, "recorded") for w in self._candidates.recorded(word))
        yield from self._mended_parts(word)
        word = word.replace(":", "ঃ")
        scorer = self._model.scorer(word)
        scores = dict(self._splits(word))
        self._score(scorer, self._candidates.listed(word), scores)
        if max(scores.values(), default=_WORST) < self._unbeatable:
            self._score(scorer, self._candidates.inflected(word), scores)
        if max(scores.values(), default=_WORST) < self._weights.poor:
            self._score(scorer, self._candidates.distant(word), scores)
        for phrase in sorted(scores, key=lambda phrase: (-scores[phrase], phrase)):
            yield Correction(phrase, scores[phrase], self._way_to(phrase))

    def _way_to(self, phrase: str) -> Way:
        first, _, second = phrase.partition(" ")
        if not second:
            return "near"
        return "particle" if second in RUN_ON_PARTICLES and self._is_verb(first) else "split"

    def _without_slip(self, text: str, way: Way) -> Correction:
        frequency = self._lexicon.listed_frequency(fold(text.partition(" ")[0])) or _UNLISTED
        return Correction(text, self._weights.frequency * frequency, way)

    def _score(self, scorer: Scorer, matches: Iterable[Match], scores: dict[str, float]) -> None:
        """Add the exact scores of the likeliest `matches` to `scores`."""
        weights, typed = self._weights, scorer.typed
        rough = {
            (word, frequency): weights.frequency * frequency
            - weights.sound_edit * distance
            - weights.letter_edit * OSA.distance(typed, word)
            for word, frequency, distance in matches
            if word not in scores
        }
        best = max(scores.values(), default=_WORST)
        for word, frequency in nlargest(_SHORTLIST, rough, rough.__getitem__):
            prior = weights.frequency * frequency
            score = prior - scorer.cost(word, limit=prior - best + weights.beam)
            if score > scores.get(word, _WORST - weights.beam):
                scores[word] = score
                best = max(best, score)

    def _splits(self, word: str) -> Iterator[tuple[str, float]]:
        """Two words run together: করিনা, ভালোমানুষ."""
        lexicon, weights = self._lexicon, self._weights
        for cut in range(1, len(word) - 1):
            first, second = word[:cut], word[cut:]
            of_second = lexicon.listed_frequency(second)
            if of_second is None or not lexicon.accepts(first):
                continue
            of_first = lexicon.listed_frequency(first) or (0 if first.isdigit() else _UNLISTED)
            if second in RUN_ON_PARTICLES and self._is_verb(first):
                yield f"{first} {second}", weights.frequency * of_first - weights.run_on_particle
            elif first.isdigit() or (_is_half(first, of_first) and _is_half(second, of_second)):
                score = weights.frequency * (of_first + of_second) - weights.missing_space
                yield f"{first} {second}", score

    def _is_verb(self, word: str) -> bool:
        return self._lexicon.ranked(self._lexicon.readings(word))[0].pos == "VERB"

    def _mended_parts(self, word: str) -> Iterator[Correction]:
        """A hyphenated word: its first wrong part mended in each way, the others in the best."""
        parts = _HYPHEN.split(word)
        words = range(0, len(parts), 2) if len(parts) > 1 else ()
        if not (wrong := [place for place in words if not self._lexicon.accepts(parts[place])]):
            return
        for place in wrong[1:]:
            parts[place] = next(iter(self.suggest(parts[place])), parts[place])
        for mended in self.corrections(parts[wrong[0]]):
            whole = "".join((*parts[: wrong[0]], mended.text, *parts[wrong[0] + 1 :]))
            yield mended._replace(text=whole)

    def _as_offered(self, phrase: str) -> str:
        """`phrase` with its joiners, or "" if a word of it is wrong or offensive."""
        lexicon, words = self._lexicon, []
        for word in map(fold, phrase.split(" ")):
            entry = lexicon.listed_entry(word)
            if entry and entry.register != OFFENSIVE and entry.lemma.isprintable():
                words.append(word)
                continue
            readings = lexicon.ranked([r for r in lexicon.readings(word) if r.entry.is_accepted])
            if not lexicon.accepts(word) or readings[0].entry.register == OFFENSIVE:
                return ""
            words.append(readings[0].form)
        return " ".join(words)


def _is_half(word: str, frequency: int) -> bool:
    return len(word) >= _SHORTEST_HALF or frequency >= _VERY_COMMON
