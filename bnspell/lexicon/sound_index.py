"""Words filed under their consonant skeleton, to find those that sound like a misspelling.

Each word has a row, and the rows of one skeleton stand together, commonest first. The sound keys
are stored apart from the words, at one byte a letter. So a search cuts the keys of some skeletons
out of the file, compares them all in one call, and decodes only the few words that it returns.
"""

from bisect import bisect
from codecs import utf_16_le_decode
from collections import defaultdict
from collections.abc import Iterable, Mapping
from functools import cached_property
from itertools import accumulate, chain
from operator import neg
from typing import NamedTuple

import marisa_trie
from rapidfuzz import process
from rapidfuzz.distance import OSA

from bnspell.lexicon.container import Sections, pack_numbers, unpack_numbers, unpack_trie
from bnspell.text import loose_key, skeleton, sound_key

_SKELETON_LETTERS = "কগচজতদনপবমরলসহ"
# A neighbouring skeleton is a lost or added consonant away: only its common words are worth it.
_WORDS_OF_A_NEIGHBOUR = 60
_FAR_SKELETONS = 60
# In centibels: a rough price of one edit, for choosing the likeliest matches.
_EDIT_COST = 170
_ANY_FREQUENCY = float("-inf")
_END_OF_KEY = b"\t"


class Match(NamedTuple):
    word: str
    frequency: int
    distance: int  # edits between the loose keys


class SoundIndex:
    """Each search gives its matches likeliest first: all of them, or the first `most`."""

    def __init__(self, sections: Sections, name: str) -> None:
        self._skeletons = unpack_trie(sections[f"{name} skeletons"])
        self._first_rows = unpack_numbers(sections[f"{name} first rows"])
        self._keys = sections[f"{name} keys"]
        self._key_starts = unpack_numbers(sections[f"{name} key starts"])
        self._words = sections[f"{name} words"]
        self._word_starts = unpack_numbers(sections[f"{name} word starts"])
        self._frequencies = unpack_numbers(sections[f"{name} word frequencies"])

    @staticmethod
    def build(name: str, frequencies: Mapping[str, int]) -> dict[str, bytes]:
        filed = defaultdict(list)
        for word in sorted(frequencies, key=lambda word: (-frequencies[word], word)):
            key = loose_key(sound_key(word))
            filed[skeleton(key)].append((key, word))
        trie = marisa_trie.Trie(filed, num_tries=1)
        groups = [filed[trie.restore_key(skeleton_id)] for skeleton_id in range(len(trie))]
        keys = [_packed(key) + _END_OF_KEY for key, _ in chain(*groups)]
        # UTF-16 is a third smaller than UTF-8 for Bengali, and quicker to decode.
        words = [word.encode("utf-16-le") for _, word in chain(*groups)]
        return {
            f"{name} skeletons": trie.tobytes(),
            f"{name} first rows": pack_numbers(accumulate(map(len, groups), initial=0)),
            f"{name} keys": b"".join(keys),
            f"{name} key starts": pack_numbers(accumulate(map(len, keys), initial=0)),
            f"{name} words": b"".join(words),
            f"{name} word starts": pack_numbers(accumulate(map(len, words), initial=0)),
            f"{name} word frequencies": pack_numbers(frequencies[w] for _, w in chain(*groups)),
        }

    def same_consonants(self, key: str, most_edits: int, most: int | None = None) -> list[Match]:
        """Words whose loose key has the consonants of `key` and is within `most_edits` of it."""
        if (found := self._skeletons.get(skeleton(key))) is None:
            return []
        rows = range(self._first_rows[found], self._first_rows[found + 1])
        return self._matches(key, [rows], most_edits, most)

    def one_consonant_off(
        self, key: str, most_edits: int, most: int | None = None, rarest: float = _ANY_FREQUENCY
    ) -> list[Match]:
        """Among words of at least the frequency `rarest`."""
        rows = self._common_rows(self._ids.keys() & _one_edit_away(skeleton(key)), rarest)
        return self._matches(key, rows, most_edits, most)

    def two_consonants_off(self, key: str, most_edits: int, most: int | None = None) -> list[Match]:
        """Among words that begin with the same consonant."""
        bones = skeleton(key)
        pool = self._by_first_letter.get(bones[:1], ())
        found = process.extract(
            bones, pool, scorer=OSA.distance, score_cutoff=2, limit=_FAR_SKELETONS
        )
        far = (other for other, distance, _ in found if distance > 1)
        return self._matches(key, self._common_rows(far, _ANY_FREQUENCY), most_edits, most)

    def _common_rows(self, skeletons: Iterable[str], rarest: float) -> list[range]:
        firsts, frequencies, spans = self._first_rows, self._frequencies, []
        for each in map(self._ids.__getitem__, skeletons):
            start = firsts[each]
            if frequencies[start] >= rarest:
                stop = min(firsts[each + 1], start + _WORDS_OF_A_NEIGHBOUR)
                spans.append(range(start, bisect(frequencies, -rarest, start, stop, key=neg)))
        return spans

    def _matches(
        self, key: str, spans: list[range], most_edits: int, most: int | None
    ) -> list[Match]:
        if not spans:
            return []
        data, starts, frequencies = self._keys, self._key_starts, self._frequencies
        joined = b"".join([data[starts[span.start] : starts[span.stop]] for span in spans])
        keys = joined[:-1].split(_END_OF_KEY)
        found = process.extract(
            _packed(key), keys, scorer=OSA.distance, score_cutoff=most_edits, limit=None
        )
        rows = spans[0] if len(spans) == 1 else list(chain.from_iterable(spans))
        ranked = [
            (_EDIT_COST * edits - frequencies[rows[place]], rows[place], edits)
            for _, edits, place in found
        ]
        words, starts = self._words, self._word_starts
        return [
            Match(
                utf_16_le_decode(words[starts[row] : starts[row + 1]])[0], frequencies[row], edits
            )
            for _, row, edits in sorted(ranked)[:most]
        ]

    @cached_property
    def _ids(self) -> dict[str, int]:
        """A dict is slower to make than the trie is to open, but far quicker to ask."""
        return dict(self._skeletons.iteritems())

    @cached_property
    def _by_first_letter(self) -> Mapping[str, list[str]]:
        groups = defaultdict(list)
        for bones in self._ids:
            groups[bones[:1]].append(bones)
        return groups


def _packed(key: str) -> bytes:
    """The low byte of each letter, which is enough to tell the letters of a key apart."""
    return key.encode("utf-16-le")[::2].replace(_END_OF_KEY, b" ")


def _one_edit_away(bones: str) -> list[str]:
    near = []
    for place in range(len(bones) + 1):
        head, tail = bones[:place], bones[place:]
        near += [f"{head}{letter}{tail}" for letter in _SKELETON_LETTERS]
        if tail:
            own, rest = tail[0], tail[1:]
            near += [f"{head}{letter}{rest}" for letter in _SKELETON_LETTERS if letter != own]
            near.append(head + rest)
            if rest:
                near.append(head + rest[0] + own + rest[1:])
    return near
