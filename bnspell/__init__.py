"""Bengali morphology and spelling.

The names in `__all__` are the public interface; every submodule is internal. The functions are
short cuts to default instances of the classes, which also take a user's own words.
"""

from bnspell.checking import Proofreader
from bnspell.converting import from_bijoy, from_roman
from bnspell.errors import BnspellError
from bnspell.formats.tag_vector import TagVector, tag_vector
from bnspell.morphology import Analysis, Analyzer
from bnspell.spelling import Finding, SpellChecker
from bnspell.tagging import TaggedWord, Tagger, VerbPhrase
from bnspell.text import normalize
from bnspell.tokens import Token

__version__ = "0.1.0"

__all__ = [
    "Analysis",
    "Analyzer",
    "BnspellError",
    "Finding",
    "Proofreader",
    "SpellChecker",
    "TagVector",
    "TaggedWord",
    "Tagger",
    "Token",
    "VerbPhrase",
    "analyze",
    "check",
    "check_text",
    "correct",
    "derivatives",
    "from_bijoy",
    "from_roman",
    "generate",
    "lemmas",
    "lemmatize",
    "lemmatize_text",
    "normalize",
    "proofread",
    "root",
    "segment",
    "sentences",
    "suggest",
    "suggest_lemmas",
    "tag",
    "tag_vector",
    "to_cholit",
    "tokenize",
    "verb_phrases",
]

_analyzer = Analyzer()
analyze = _analyzer.analyze
derivatives = _analyzer.derivatives
generate = _analyzer.generate
lemmas = _analyzer.lemmas
lemmatize = _analyzer.lemmatize
root = _analyzer.root
segment = _analyzer.segment

_tagger = Tagger()
lemmatize_text = _tagger.lemmatize_text
sentences = _tagger.sentences
tag = _tagger.tag
tokenize = _tagger.tokenize
verb_phrases = _tagger.verb_phrases

_checker = SpellChecker()
check = _checker.check
check_text = _checker.check_text
suggest = _checker.suggest
suggest_lemmas = _checker.suggest_lemmas

_proofreader = Proofreader()
correct = _proofreader.correct
proofread = _proofreader.proofread
to_cholit = _proofreader.to_cholit
