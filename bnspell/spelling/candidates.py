"""The words that a misspelling might stand for. `suggester` ranks them.

Every source here has a cap, so the work for one word is bounded.
"""

from collections.abc import Iterator, Mapping
from functools import cache, cached_property, lru_cache
from heapq import nlargest

from rapidfuzz import process
from rapidfuzz.distance import OSA

from bnspell.grammar.features import CLITICS
from bnspell.grammar.paradigms import DERIVED, DIGIT_ENDINGS, Table, allows_clitic
from bnspell.lexicon.frequencies import UNSEEN_ENTRY, centibels
from bnspell.lexicon.lexicon import Lexicon
from bnspell.lexicon.sound_index import Match, SoundIndex
from bnspell.lexicon.stem_index import Reading, match_ending
from bnspell.morphology.generator import forms_of_lemma
from bnspell.text.normalization import fold
from bnspell.text.script import DIGITS, VOWEL_SIGNS
from bnspell.text.sound import loose_key, sound_key

_CACHED_ENDINGS = 30_000
_CLITIC_OF_SIGN = {"ো": "ও", "ি": "ই"}
_SHORT_KEY = 4
_LONG_KEY = 7
_SHORTEST_STEM = 2
_LONGEST_ENDING = 14
_STEMS_PER_CUT = 3
_ENDINGS_PER_TABLE = 4
# A rough price of one edit, to choose which stems are worth inflecting.
_EDIT_COST = 200
# No form that a corpus lacks can be much commoner than the corpus's rarest.
UNLISTED_CEILING = centibels(UNSEEN_ENTRY) + 50


def key_of(text: str) -> str:
    return loose_key(sound_key(text))


class Candidates:
    def __init__(self, lexicon: Lexicon) -> None:
        self._lexicon = lexicon

    def recorded(self, word: str) -> Iterator[str]:
        """What the lexicon says is meant: for a dated or misspelt stem, the same form made anew."""
        lexicon = self._lexicon
        if correction := lexicon.slips.get(word) or lexicon.misspellings.get(word):
            yield correction
            return
        # No vowel sign follows another: this is a clitic typed as a sign.
        if word[-1] in _CLITIC_OF_SIGN and word[-2:-1] and word[-2] in VOWEL_SIGNS:
            yield word[:-1] + _CLITIC_OF_SIGN[word[-1]]
        for reading in lexicon.ranked(lexicon.readings(word))[:1]:
            if reading.entry.standard:
                yield from self._reinflected(reading)

    def listed(self, word: str) -> list[Match]:
        """Listed forms that sound alike, or differ by one consonant."""
        key, index = key_of(word), self._lexicon.forms_by_sound
        edits = 1 + (len(key) > _SHORT_KEY) + (len(key) > _LONG_KEY)
        return index.same_consonants(key, edits + 1) + index.one_consonant_off(key, edits)

    def distant(self, word: str) -> list[Match]:
        """Listed forms two consonants away: the last resort."""
        key = key_of(word)
        edits = 2 + (len(key) > _SHORT_KEY) + (len(key) > _LONG_KEY)
        return self._lexicon.forms_by_sound.two_consonants_off(key, edits)

    def inflected(self, word: str) -> Iterator[Match]:
        """Forms that no corpus need list: mend the stem or the ending, and join them again."""
        if number := word[: len(word) - len(word.lstrip(f"{DIGITS}0123456789"))]:
            for ending, distance in _near_endings(DIGIT_ENDINGS, key_of(word[len(number) :]), 1):
                yield Match(number + ending, UNLISTED_CEILING, distance)
        for cut in range(max(_SHORTEST_STEM, len(word) - _LONGEST_ENDING), len(word) + 1):
            head, tail = word[:cut], key_of(word[cut:])
            yield from self._joined(head, 0, tail, 1)
            if tail in self._ending_keys:
                for stem in self._stems_like(head):
                    yield from self._joined(stem.word, stem.distance, tail, 0)

    def _stems_like(self, head: str) -> list[Match]:
        key = key_of(head)
        found = self._lexicon.stems_by_sound.same_consonants(key, 1)
        if self._user_stems:
            found += self._user_stems.same_consonants(key, 2)
            found += self._user_stems.one_consonant_off(key, 2)
        others = (stem for stem in found if stem.word != head)
        return nlargest(_STEMS_PER_CUT, others, lambda s: s.frequency - _EDIT_COST * s.distance)

    def _joined(self, stem: str, stem_edits: int, tail: str, tail_edits: int) -> Iterator[Match]:
        lexicon = self._lexicon
        for entry_id, entry, table in lexicon.uses_of(stem):
            if not entry.is_accepted:
                continue
            for ending, distance in _near_endings(table, tail, tail_edits):
                if (frequency := lexicon.listed_frequency(stem + ending)) is None:
                    reading = Reading(
                        entry, stem, table, *next(match_ending(table, ending)), entry_id
                    )
                    frequency = lexicon.frequency_of(reading)
                    frequency = min(frequency, UNLISTED_CEILING) if entry_id >= 0 else frequency
                yield Match(stem + ending, frequency, stem_edits + distance)

    def _reinflected(self, reading: Reading) -> Iterator[str]:
        same_ending = reading.entry.standard + reading.cell.ending + reading.clitic
        if reading.entry.pos != "VERB" and self._lexicon.accepts(fold(same_ending)):
            yield same_ending
            return
        for form in forms_of_lemma(fold(reading.standard_lemma), self._lexicon):
            if (form.cell.features, form.clitic) == (reading.cell.features, reading.clitic):
                yield form.form
                return

    @cached_property
    def _ending_keys(self) -> frozenset[str]:
        """How the endings that a corpus shows sound."""
        seen = self._lexicon.seen_endings
        return frozenset(key_of(end) + clitic for end in seen for clitic in ("", *CLITICS))

    @cached_property
    def _user_stems(self) -> SoundIndex | None:
        stems = {
            fold(stem): 0 for entry in self._lexicon.user_entries() for stem, _ in entry.stems()
        }
        return SoundIndex(SoundIndex.build("stems", stems), "stems") if stems else None


@lru_cache(_CACHED_ENDINGS)
def _near_endings(table: Table, key: str, most_edits: int) -> list[tuple[str, int]]:
    spellings, keys = _endings_by_sound(table).get(
        key[:1] if table.variety == DERIVED else "", ((), ())
    )
    found = process.extract(
        key, keys, scorer=OSA.distance, score_cutoff=most_edits, limit=_ENDINGS_PER_TABLE
    )
    return [(spellings[place], distance) for _, distance, place in found]


@cache
def _endings_by_sound(table: Table) -> Mapping[str, tuple[list[str], list[str]]]:
    """Spellings and their keys. The many derived endings are filed under their first sound."""
    groups: dict[str, tuple[list[str], list[str]]] = {}
    for clitic in ("", *CLITICS):
        for ending, is_open in allows_clitic(table).items():
            if is_open or not clitic:
                key = _ending_key(ending) + clitic
                spellings, keys = groups.setdefault(
                    key[:1] if table.variety == DERIVED else "", ([], [])
                )
                spellings.append(ending + clitic)
                keys.append(key)
    return groups


# The grammar has finitely many endings, and its tables share most of them.
_ending_key = cache(key_of)
