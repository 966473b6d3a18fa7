"""The words that a misspelling might stand for. `guesses` ranks them.

Every source here has a cap, so the work for one word is bounded.
"""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property, lru_cache
from heapq import nlargest, nsmallest

from bnspell.grammar import DIGIT_ENDINGS
from bnspell.lexicon import UNSEEN_ENTRY, Lexicon, Reading, centibels, match_ending
from bnspell.lexicon.sound_index import Match, SoundIndex
from bnspell.spelling.endings import EndingsBySound, derived_endings, key_of, near_endings
from bnspell.spelling.slips import Slip
from bnspell.text import CONSONANTS, DIGITS, HASANTA, NUKTA, fold

_CACHED_TAILS = 20_000
_SHORT_KEY = 4
_LONG_KEY = 7
_MOST_MATCHES = 13
_MOST_DISTANT_MATCHES = 32
_SHORTEST_STEM = 2
_SHORTEST_DISTANT_STEM = 4
_LONGEST_ENDING = 14
_STEMS_PER_CUT = 3
_LONGEST_SHAPE = 5
_MOST_REREADINGS = 5
# A rough price of one edit, to choose which stems are worth inflecting.
_EDIT_COST = 200
# No form that a corpus lacks can be much commoner than the corpus's rarest.
UNLISTED_CEILING = centibels(UNSEEN_ENTRY) + 50

# A phala that is typed as a whole letter counts as a consonant, though its word has none there.
_BEFORE_A_PHALA = re.compile(f"(?<=[{CONSONANTS}])(?=[বময](?!{NUKTA}))")

_key_of_tail = lru_cache(_CACHED_TAILS)(key_of)


class Candidates:
    def __init__(self, lexicon: Lexicon, slips: Sequence[Slip]) -> None:
        self._lexicon = lexicon
        # For each shape that a scanner may give, what may have been printed, and at what cost.
        self._printed: dict[str, list[tuple[int, str]]] = defaultdict(list)
        for slip in slips:
            if slip.is_scanned and slip.is_spelled_out:
                for read, printed in slip.pairs():
                    self._printed[read].append((slip.cost, printed))

    def alike(self, word: str, key: str) -> list[Match]:
        """Listed forms that have the same consonants in sound, or look alike in print."""
        found = self._lexicon.forms_by_sound.same_consonants(key, _edits(key) + 1, _MOST_MATCHES)
        return [*found, *self._those_listed(self._rereadings(word))]

    def neighbours(self, key: str, rarest: float) -> list[Match]:
        """Listed forms that differ by one consonant, and have at least the frequency `rarest`."""
        index = self._lexicon.forms_by_sound
        return index.one_consonant_off(key, _edits(key), _MOST_MATCHES, rarest)

    def inflected(self, word: str) -> Iterator[Match]:
        """Forms that no corpus need list: mend the stem or the ending, and join them again."""
        if number := word[: len(word) - len(word.lstrip(f"{DIGITS}0123456789"))]:
            for ending, distance in near_endings(DIGIT_ENDINGS, key_of(word[len(number) :]), 1):
                yield Match(number + ending, UNLISTED_CEILING, distance)
        for once in self._likeliest_rereadings(word):
            if self._lexicon.makes(once) and (frequency := self.frequency_of(once)) is not None:
                yield Match(once, frequency, 0)
        for head, tail in _cuts(word):
            yield from self._joined(head, 0, tail, 1)
            key = _key_of_tail(tail)
            if key in self._seen_endings or derived_endings(key, 0):
                for stem in self._stems_like(head):
                    yield from self._joined(stem.word, stem.distance, tail, 0)

    def distant(self, word: str, key: str) -> Iterator[Match]:
        """The last resort: two consonants off, misread twice, or with a consonant off in a stem."""
        lexicon, edits = self._lexicon, _edits(key) + 1
        if (joined := _BEFORE_A_PHALA.sub(HASANTA, word)) != word:
            yield from lexicon.forms_by_sound.same_consonants(key_of(joined), 1, _STEMS_PER_CUT)
        yield from lexicon.forms_by_sound.two_consonants_off(key, edits, _MOST_DISTANT_MATCHES)
        yield from lexicon.forms_by_sound.one_consonant_off(key, edits, _MOST_DISTANT_MATCHES)
        for once in self._likeliest_rereadings(word):
            yield from lexicon.forms_by_sound.same_consonants(key_of(once), 1, _STEMS_PER_CUT)
            yield from self._those_listed(self._rereadings(once))
        for head, tail in _cuts(word):
            if len(head) >= _SHORTEST_DISTANT_STEM and _key_of_tail(tail) in self._seen_endings:
                stems = lexicon.stems_by_sound.one_consonant_off(key_of(head), 2, _STEMS_PER_CUT)
                for stem in stems:
                    yield from self._joined(stem.word, stem.distance, tail, 0)

    def frequency_of(self, word: str) -> int | None:
        """In centibels, whether a corpus lists the word or not. None if it is no right word."""
        lexicon = self._lexicon
        if (frequency := lexicon.listed_frequency(word)) is not None:
            return frequency
        if not lexicon.accepts(word):
            return None
        return max(map(self.frequency_of_reading, lexicon.readings(word)), default=None)

    def frequency_of_reading(self, reading: Reading) -> int:
        if (listed := self._lexicon.listed_frequency(reading.form)) is not None:
            return listed
        expected = self._lexicon.frequency_of(reading)
        return min(expected, UNLISTED_CEILING) if reading.entry_id >= 0 else expected

    def _rereadings(self, word: str) -> dict[str, int]:
        """`word` with a letter or conjunct replaced by one of like shape, and the cost of that."""
        printed = self._printed
        return {
            f"{word[:start]}{shape}{word[end:]}": cost
            for length in range(1, _LONGEST_SHAPE + 1)
            for start, end in enumerate(range(length, len(word) + 1))
            if word[start:end] in printed
            for cost, shape in printed[word[start:end]]
        }

    def _likeliest_rereadings(self, word: str) -> list[str]:
        costs = self._rereadings(word)
        return nsmallest(_MOST_REREADINGS, costs, costs.__getitem__)

    def _those_listed(self, words: Iterable[str]) -> Iterator[Match]:
        lexicon = self._lexicon
        for word in filter(lexicon.lists, words):
            yield Match(word, lexicon.listed_frequency(word) or 0, 0)

    def _stems_like(self, head: str) -> list[Match]:
        key = key_of(head)
        found = self._lexicon.stems_by_sound.same_consonants(key, 1, _STEMS_PER_CUT + 1)
        if self._user_stems:
            found += self._user_stems.same_consonants(key, 2)
            found += self._user_stems.one_consonant_off(key, 2)
        others = [stem for stem in found if stem.word != head]
        return nlargest(_STEMS_PER_CUT, others, lambda s: s.frequency - _EDIT_COST * s.distance)

    def _joined(self, stem: str, stem_edits: int, tail: str, tail_edits: int) -> Iterator[Match]:
        """The forms of `stem` whose ending is within `tail_edits` of `tail` in sound."""
        for entry_id, entry, table in self._lexicon.uses_of(stem):
            if not entry.is_accepted:
                continue
            for ending, distance in near_endings(table, _key_of_tail(tail), tail_edits):
                if found := next(match_ending(table, ending), None):
                    reading = Reading(entry, stem, table, *found, entry_id)
                    frequency = self.frequency_of_reading(reading)
                    yield Match(stem + ending, frequency, stem_edits + distance)

    @cached_property
    def _seen_endings(self) -> EndingsBySound:
        return EndingsBySound(dict.fromkeys(self._lexicon.seen_endings, True))

    @cached_property
    def _user_stems(self) -> SoundIndex | None:
        stems = {
            fold(stem): 0 for entry in self._lexicon.user_entries() for stem, _ in entry.stems()
        }
        return SoundIndex(SoundIndex.build("stems", stems), "stems") if stems else None


def _edits(key: str) -> int:
    """A longer word may be further from what was meant."""
    return 1 + (len(key) > _SHORT_KEY) + (len(key) > _LONG_KEY)


def _cuts(word: str) -> Iterator[tuple[str, str]]:
    for cut in range(max(_SHORTEST_STEM, len(word) - _LONGEST_ENDING), len(word) + 1):
        yield word[:cut], word[cut:]
