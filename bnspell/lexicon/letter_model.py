"""How much a string looks like the words of a list, going by its runs of letters.

Each letter is predicted from the three before it. Where the list has few words with those three,
the prediction leans on the last two, and so on (Witten-Bell smoothing).
"""

import math
from collections import Counter
from collections.abc import Iterable

import marisa_trie

from bnspell.lexicon.container import Sections, pack_numbers, unpack_numbers, unpack_trie

_ORDER = 4
_START, _END = "^", "$"
_ALPHABET = 70


class LetterModel:
    def __init__(self, sections: Sections, name: str) -> None:
        self._runs = unpack_trie(sections[f"{name} letter runs"])
        self._counts = unpack_numbers(sections[f"{name} letter run counts"])
        self._varieties = unpack_numbers(sections[f"{name} letter run varieties"])

    @staticmethod
    def build(name: str, words: Iterable[str]) -> dict[str, bytes]:
        """For each run: how often it occurs, and how many different letters follow it."""
        padded = [_START + word + _END for word in words]
        counts = Counter(
            word[start : start + length]
            for word in padded
            for length in range(_ORDER + 1)
            for start in range(len(word) - length + 1)
        )
        varieties = Counter(run[:-1] for run in counts if run)
        trie = marisa_trie.Trie(counts, num_tries=1)
        runs = [trie.restore_key(run_id) for run_id in range(len(trie))]
        return {
            f"{name} letter runs": trie.tobytes(),
            f"{name} letter run counts": pack_numbers(counts[run] for run in runs),
            f"{name} letter run varieties": pack_numbers(varieties[run] for run in runs),
        }

    def likelihood(self, word: str) -> float:
        """In centibels."""
        padded, total = _START + word + _END, 0.0
        for place in range(1, len(padded)):
            probability = 1 / _ALPHABET
            for start in range(place, max(place - _ORDER, -1), -1):
                if (context := self._runs.get(padded[start:place])) is None:
                    break
                run = self._runs.get(padded[start : place + 1])
                seen, variety = 0 if run is None else self._counts[run], self._varieties[context]
                probability = (seen + variety * probability) / (self._counts[context] + variety)
            total += math.log10(probability)
        return 100 * total
