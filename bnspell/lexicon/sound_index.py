"""Words filed under their consonant skeleton, to find those that sound like a misspelling.

Each word has a row, and the rows of one skeleton stand together, commonest first. The sound keys
are stored apart from the words, at one byte a letter. So a search cuts the keys of some skeletons
out of the file, compares them all in one call, and decodes only the few words that it returns.
"""

from codecs import utf_16_le_decode
from collections import defaultdict
from collections.abc import Iterable, Mapping
from functools import cached_property
from itertools import accumulate, chain
from typing import NamedTuple

import marisa_trie
from rapidfuzz import process
from rapidfuzz.distance import OSA

from bnspell.lexicon.container import Sections, pack_numbers, unpack_numbers, unpack_trie
from bnspell.text.sound import loose_key, skeleton, sound_key

_SKELETON_LETTERS = "কগচজতদনপবমরলসহ"
# A neighbouring skeleton is a lost or added consonant away: only its common words are worth it.
_WORDS_OF_A_NEIGHBOUR = 60
_FAR_SKELETONS = 60
# In centibels: a rough price of one edit, for choosing the likeliest matches.
_EDIT_COST = 170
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
        return self._matches(key, self._rows([skeleton(key)]), most_edits, most)

    def one_consonant_off(self, key: str, most_edits: int, most: int | None = None) -> list[Match]:
        rows = self._rows(_one_edit_away(skeleton(key)), _WORDS_OF_A_NEIGHBOUR)
        return self._matches(key, rows, most_edits, most)

    def two_consonants_off(self, key: str, most_edits: int, most: int | None = None) -> list[Match]:
        """Among words that begin with the same consonant."""
        bones = skeleton(key)
        pool = self._by_first_letter.get(bones[:1], ())
        found = process.extract(
            bones, pool, scorer=OSA.distance, score_cutoff=2, limit=_FAR_SKELETONS
        )
        far = (other for other, distance, _ in found if distance > 1)
        return self._matches(key, self._rows(far, _WORDS_OF_A_NEIGHBOUR), most_edits, most)

    def _rows(self, skeletons: Iterable[str], most_each: int | None = None) -> list[range]:
        firsts, known = self._first_rows, self._skeletons
        ids = {known[bones] for bones in filter(known.__contains__, skeletons)}
        return [range(firsts[each], firsts[each + 1])[:most_each] for each in sorted(ids)]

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
        rows = list(chain.from_iterable(spans))
        ranked = sorted(
            [
                (_EDIT_COST * edits - frequencies[rows[at]], rows[at], edits)
                for _, edits, at in found
            ]
        )
        words, starts = self._words, self._word_starts
        return [
            Match(
                utf_16_le_decode(words[starts[row] : starts[row + 1]])[0], frequencies[row], edits
            )
            for _, row, edits in ranked[:most]
        ]

    @cached_property
    def _by_first_letter(self) -> Mapping[str, list[str]]:
        groups = defaultdict(list)
        for bones in self._skeletons.iterkeys():
            groups[bones[:1]].append(bones)
        return groups


def _packed(key: str) -> bytes:
    """The low byte of each letter, which is enough to tell the letters of a key apart."""
    return key.encode("utf-16-le")[::2].replace(_END_OF_KEY, b" ")


def _one_edit_away(bones: str) -> set[str]:
    cuts = [(bones[:place], bones[place:]) for place in range(len(bones) + 1)]
    gaps = cuts + [(head, tail[1:]) for head, tail in cuts[:-1]]
    near = {f"{head}{letter}{tail}" for head, tail in gaps for letter in _SKELETON_LETTERS}
    for head, tail in cuts[:-1]:
        near.add(head + tail[1:])
        near.add(head + tail[1:2] + tail[:1] + tail[2:])
    near.discard(bones)
    return near
