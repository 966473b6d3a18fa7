"""The Bengali for one word: from the lists of loanwords and chat, or else by its readings."""

from collections.abc import Mapping
from functools import lru_cache

from bnspell.lexicon import Lexicon
from bnspell.roman.lists import DRAWN_OUT, from_lists
from bnspell.roman.readings import Reader
from bnspell.roman.rules import read_costs
from bnspell.roman.vocabulary import Vocabulary

# Anything longer is no word, and stays as it is.
LONGEST_WORD = 40
_CACHED_WORDS = 20_000
# In centibels: how far behind the best a candidate may be.
_MARGIN = 350


class Converter:
    """Takes words of ASCII letters."""

    def __init__(self, lexicon: Lexicon, costs: Mapping[str, float]) -> None:
        self.reader = Reader(lexicon, Vocabulary.of(lexicon), costs)
        self.best = lru_cache(_CACHED_WORDS)(self._best)

    def candidates(self, word: str) -> list[str]:
        readings = self.reader.readings(shortened(word), alone=True, margin=_MARGIN)
        close = (each.bengali for each in readings if each.cost <= readings[0].cost + _MARGIN)
        return list(dict.fromkeys([self.best(word, True), *from_lists(word), *close]))

    def _best(self, word: str, alone: bool) -> str:
        if listed := next(from_lists(word), None):
            return listed
        readings = self.reader.readings(shortened(word), alone=alone)
        return readings[0].bengali if readings else word


@lru_cache(4)
def converter_for(lexicon: Lexicon) -> Converter:
    return Converter(lexicon, read_costs())


def shortened(word: str) -> str:
    """Without the letters that only draw it out: vaiiii."""
    return DRAWN_OUT.sub(r"\1\1", word)
