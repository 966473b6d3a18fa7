"""Analysis and generation: the grammar and the lexicon, run in both directions.

Start with `analyzer.Analyzer`.
"""

from bnspell.morphology.analysis import Analysis, describe
from bnspell.morphology.analyzer import Analyzer, ranked_readings
from bnspell.morphology.generator import forms_of_entry, forms_of_lemma
from bnspell.morphology.guesser import guess_readings
from bnspell.morphology.multiword import read_phrase
from bnspell.morphology.roots import parts_of, root_among

__all__ = [
    "Analysis",
    "Analyzer",
    "describe",
    "forms_of_entry",
    "forms_of_lemma",
    "guess_readings",
    "parts_of",
    "ranked_readings",
    "read_phrase",
    "root_among",
]
