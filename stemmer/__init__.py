"""Index terms for Bengali: every form of a word gives one term, whatever its context.

The names in `__all__` are the public interface; every submodule is internal. Start with `core`.
`rules` makes a term, asking `ambiguity` about known words and `endings` about the rest.
"""

from stemmer.core import Stemmer
from stemmer.stop_words import STOP_WORDS

__all__ = ["STOP_WORDS", "Stemmer", "stem"]

stem = Stemmer().stem
