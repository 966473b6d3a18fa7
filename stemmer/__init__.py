"""Index terms for Bengali: every form of a word gives one term, whatever its context.

The names in `__all__` are the public interface; every submodule is internal. Start with
`stemming`. `rules` makes a term from a `model`, asking `ambiguity` about known words and `unknown`
about the rest. `compiler` makes today's model, and `generations` finds those of earlier releases.
"""

from stemmer.stemming import Stemmer
from stemmer.stop_words import STOP_WORDS

__all__ = ["STOP_WORDS", "Stemmer", "stem", "stem_text"]

_stemmer = Stemmer()
stem = _stemmer.stem
stem_text = _stemmer.stem_text
