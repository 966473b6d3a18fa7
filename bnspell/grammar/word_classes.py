"""The word classes that a lexicon entry can name: part of speech, features and inflection."""

from collections.abc import Mapping
from typing import NamedTuple

from bnspell.grammar import nominals
from bnspell.grammar.conjugations import CONJUGATIONS
from bnspell.grammar.features import NONE, Features
from bnspell.grammar.verbs import NEGATIVE_VERBS


class WordClass(NamedTuple):
    pos: str
    features: Features = NONE
    declension: nominals.Declension | None = None
    takes_clitic: bool = True


_HUMAN = Features(Animacy="Hum")
_CARDINAL = Features(NumType="Card")

WORD_CLASSES: Mapping[str, WordClass] = {
    "thing": WordClass("NOUN", Features(Animacy="Inan"), nominals.THING),
    "animal": WordClass("NOUN", Features(Animacy="Anim"), nominals.ANIMAL),
    "person": WordClass("NOUN", _HUMAN, nominals.PERSON),
    "elite": WordClass("NOUN", _HUMAN | Features(Polite="Elev"), nominals.ELITE),
    "given-name": WordClass("PROPN", Features(NameType="Giv"), nominals.GIVEN_NAME),
    "surname": WordClass("PROPN", Features(NameType="Sur"), nominals.SURNAME),
    "place": WordClass("PROPN", Features(NameType="Geo"), nominals.PLACE_NAME),
    "organisation": WordClass("PROPN", Features(NameType="Com"), nominals.PLACE_NAME),
    "name": WordClass("PROPN", Features(NameType="Oth"), nominals.OTHER_NAME),
    # A letter or particle inside names (বি, দ্য). Inflected, it would spell other words.
    "initial": WordClass("PROPN", Features(NameType="Oth"), takes_clitic=False),
    "adjective": WordClass("ADJ", NONE, nominals.ADJECTIVE),
    "personal-adjective": WordClass("ADJ", NONE, nominals.PERSONAL_ADJECTIVE),
    # A genitive that has become an adjective: উচ্চমানের.
    "fixed-adjective": WordClass("ADJ", NONE, nominals.ADJECTIVE),
    # A first member of compounds, which stands alone only before a hyphen: মাতৃ, আন্তঃ.
    "bound-stem": WordClass("ADJ", takes_clitic=False),
    "ordinal": WordClass("ADJ", Features(NumType="Ord"), nominals.ORDINAL),
    "numeral": WordClass("NUM", _CARDINAL, nominals.NUMERAL),
    "numeral-two": WordClass("NUM", _CARDINAL, nominals.NUMERAL_TWO),
    "numeral-three": WordClass("NUM", _CARDINAL, nominals.NUMERAL_THREE),
    # One that has its classifier in it, or takes none: জনাদশেক, হাজারো.
    "fixed-numeral": WordClass("NUM", _CARDINAL),
    "digits": WordClass("NUM", _CARDINAL),
    "quantifier": WordClass("DET", NONE, nominals.QUANTIFIER),
    "determiner": WordClass("DET"),
    "irregular-pronoun": WordClass("PRON"),
    "pronoun": WordClass("PRON", NONE, nominals.PRONOUN),
    "fixed-pronoun": WordClass("PRON"),
    "adverb": WordClass("ADV"),
    # A sound or a motion, which may be doubled: ঝুপ, ঝুপঝুপ.
    "ideophone": WordClass("ADV", takes_clitic=False),
    "postposition": WordClass("ADP"),
    "conjunction": WordClass("CCONJ", takes_clitic=False),
    "subordinator": WordClass("SCONJ"),
    "particle": WordClass("PART", takes_clitic=False),
    "interjection": WordClass("INTJ", takes_clitic=False),
    "abbreviation": WordClass("NOUN", takes_clitic=False),
    # A user's word that has no model.
    "word": WordClass("X"),
    **{model: WordClass("VERB") for model in (*CONJUGATIONS, *NEGATIVE_VERBS)},
}
