"""Bengali morphology and spelling.

The names in `__all__` are the public interface; every submodule is internal. The functions are
short cuts to default instances of the classes, which also take a user's own words.
"""

from bnspell.errors import BnspellError
from bnspell.morphology.analysis import Analysis
from bnspell.morphology.analyzer import Analyzer
from bnspell.spelling.checker import Finding, SpellChecker
from bnspell.text.normalization import normalize
from bnspell.text.tokenization import Token, tokenize

__version__ = "0.1.0"

__all__ = [
    "Analysis",
    "Analyzer",
    "BnspellError",
    "Finding",
    "SpellChecker",
    "Token",
    "analyze",
    "check",
    "check_text",
    "generate",
    "lemmas",
    "lemmatize",
    "normalize",
    "suggest",
    "suggest_lemmas",
    "tokenize",
]

_analyzer = Analyzer()
analyze = _analyzer.analyze
generate = _analyzer.generate
lemmas = _analyzer.lemmas
lemmatize = _analyzer.lemmatize

_checker = SpellChecker()
check = _checker.check
check_text = _checker.check_text
suggest = _checker.suggest
suggest_lemmas = _checker.suggest_lemmas
