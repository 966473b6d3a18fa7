"""Taking nominal endings off a word that the model lacks.

Nothing says where such a word ends: মাহমুদের may be মাহমুদ + ের or মাহমু + দের. Choosing would part
some forms of a word from the rest, so both মাহমুদ and মাহমু count as bases and the shortest one
is the term. A letter that is only ever cut for this reason is a remnant, and follows no shape.
"""

from collections import defaultdict
from collections.abc import Callable, Mapping, Sequence

from bnspell.text import HASANTA

SHORTEST_STEM = 3
# A word's last letters show its shape, and whether it has more than one syllable.
_TELLING_LETTERS = 5


class Stripper:
    def __init__(
        self, suffixes: Mapping[str, Sequence[str]], shape_of: Callable[[str], str]
    ) -> None:
        self._shape_of = shape_of
        self._by_last_letter = defaultdict(list)
        for piece, shapes in suffixes.items():
            self._by_last_letter[piece[-1]].append((piece, frozenset(shapes)))

    def bases(self, word: str) -> dict[str, bool]:
        """What is left as endings come off, longest first, and whether only whole endings did."""
        found = {len(word): True}
        for end in range(len(word), 2, -1):
            if end not in found:
                continue
            for piece, shapes in self._by_last_letter.get(word[end - 1], ()):
                cut = end - len(piece)
                if cut > 1 and word.startswith(piece, cut) and word[cut - 1] != HASANTA:
                    if not shapes:
                        found.setdefault(cut, False)
                    elif self._shape_of(word[max(cut - _TELLING_LETTERS, 0) : cut]) in shapes:
                        found[cut] = found.get(cut, False) or found[end]
        return {word[:cut]: found[cut] for cut in sorted(found, reverse=True)[1:]}
