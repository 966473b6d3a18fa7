"""Words filed under their consonant skeleton, to find those that sound like a misspelling."""

from collections import defaultdict
from collections.abc import Iterable, Mapping
from functools import cached_property, lru_cache
from itertools import accumulate, chain
from typing import NamedTuple

import marisa_trie
from rapidfuzz import process
from rapidfuzz.distance import OSA

from bnspell.lexicon.container import Sections, pack_numbers, unpack_numbers, unpack_trie
from bnspell.text.sound import loose_key, skeleton, sound_key

_SKELETON_LETTERS = "কগচজতদনপবমরলসহ"
_CACHED_BUCKETS = 8_000
# A neighbouring skeleton is a lost or added consonant away: only its common words are worth it.
_WORDS_OF_A_NEIGHBOUR = 120


class Match(NamedTuple):
    word: str
    frequency: int
    distance: int  # edits between the loose keys


class _Bucket(NamedTuple):
    """The words of one skeleton, commonest first."""

    keys: list[str]
    rows: list[tuple[str, int]]


class SoundIndex:
    def __init__(self, sections: Sections, name: str) -> None:
        self._skeletons = unpack_trie(sections[f"{name} skeletons"])
        self._starts = unpack_numbers(sections[f"{name} bucket starts"])
        self._data = sections[f"{name} buckets"]
        self._bucket = lru_cache(_CACHED_BUCKETS)(self._parse_bucket)

    @staticmethod
    def build(name: str, frequencies: Mapping[str, int]) -> dict[str, bytes]:
        rows = defaultdict(list)
        for word in sorted(frequencies, key=lambda word: (-frequencies[word], word)):
            key = loose_key(sound_key(word))
            rows[skeleton(key)].append(f"{key}\t{word}\t{frequencies[word]}")
        trie = marisa_trie.Trie(rows, num_tries=1)
        # UTF-16 is a third smaller than UTF-8 for Bengali, and quicker to decode.
        buckets = [
            "\t".join(rows[trie.restore_key(key_id)]).encode("utf-16-le")
            for key_id in range(len(trie))
        ]
        return {
            f"{name} skeletons": trie.tobytes(),
            f"{name} bucket starts": pack_numbers(accumulate(map(len, buckets), initial=0)),
            f"{name} buckets": b"".join(buckets),
        }

    def same_consonants(self, key: str, most_edits: int) -> list[Match]:
        """Words whose loose key has the consonants of `key` and is within `most_edits` of it."""
        return self._matches(key, [skeleton(key)], most_edits, None)

    def one_consonant_off(self, key: str, most_edits: int) -> list[Match]:
        bones = skeleton(key)
        near = sorted(self._known.intersection(_one_edit_away(bones)) - {bones})
        return self._matches(key, near, most_edits, _WORDS_OF_A_NEIGHBOUR)

    def two_consonants_off(self, key: str, most_edits: int) -> list[Match]:
        """Among words that begin with the same consonant."""
        bones = skeleton(key)
        pool = self._by_first_letter.get(bones[:1], ())
        found = process.extract(bones, pool, scorer=OSA.distance, score_cutoff=2, limit=60)
        far = [other for other, distance, _ in found if distance > 1]
        return self._matches(key, far, most_edits, _WORDS_OF_A_NEIGHBOUR)

    def _matches(
        self, key: str, skeletons: Iterable[str], most_edits: int, most_words: int | None
    ) -> list[Match]:
        buckets = [self._bucket(bones) for bones in skeletons]
        keys = list(chain.from_iterable(bucket.keys[:most_words] for bucket in buckets))
        rows = list(chain.from_iterable(bucket.rows[:most_words] for bucket in buckets))
        found = process.extract(key, keys, scorer=OSA.distance, score_cutoff=most_edits, limit=None)
        return [Match(*rows[place], distance) for _, distance, place in found]

    def _parse_bucket(self, bones: str) -> _Bucket:
        if (key_id := self._skeletons.get(bones)) is None:
            return _Bucket([], [])
        data = self._data[self._starts[key_id] : self._starts[key_id + 1]]
        fields = str(data, "utf-16-le").split("\t")
        return _Bucket(fields[::3], list(zip(fields[1::3], map(int, fields[2::3]), strict=True)))

    @cached_property
    def _known(self) -> frozenset[str]:
        return frozenset(chain.from_iterable(self._by_first_letter.values()))

    @cached_property
    def _by_first_letter(self) -> Mapping[str, list[str]]:
        groups = defaultdict(list)
        for bones in self._skeletons.iterkeys():
            groups[bones[:1]].append(bones)
        return groups


def _one_edit_away(bones: str) -> Iterable[str]:
    for place in range(len(bones) + 1):
        head, tail = bones[:place], bones[place:]
        yield head + tail[1:]
        yield head + tail[1:2] + tail[:1] + tail[2:]
        for letter in _SKELETON_LETTERS:
            yield head + letter + tail
            yield head + letter + tail[1:]
