"""A suggestion, with what it takes to weigh it against others."""

from typing import Literal, NamedTuple

# retyped: the same word in the right characters. recorded: the lexicon lists the misspelling.
# particle: a particle was run on to its verb. split: some other space was missing.
# near: a word that a likely slip turns into the misspelling.
Way = Literal["retyped", "recorded", "particle", "split", "near"]


class Correction(NamedTuple):
    text: str
    # In centibels: how common the word is, less the cost of the slip.
    score: float
    way: Way

    @property
    def is_guess(self) -> bool:
        """If not, the misspelling is surely one."""
        return self.way in ("split", "near")
