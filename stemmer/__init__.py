"""Index terms for Bengali: every form of a word gives one term, whatever its context.

The names in `__all__` are the public interface; every submodule is internal. Start with `core`.
"""

from stemmer.core import Stemmer

__all__ = ["Stemmer", "stem"]

stem = Stemmer().stem
