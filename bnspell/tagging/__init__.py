"""Choosing one reading for each word of a sentence. The knowledge is in context_rules.txt."""

from bnspell.tagging.options import TaggedWord
from bnspell.tagging.tagger import Tagger
from bnspell.tagging.verb_phrases import VerbPhrase, find_verb_phrases

__all__ = ["TaggedWord", "Tagger", "VerbPhrase", "find_verb_phrases"]
