"""The grammar of Bengali, as data. It knows word classes but no words.

Start with `cells` for the notation, then read `verbs` and `nominals`. `paradigms` is the small
engine that turns a lemma and its class into stems and tables of endings.
"""

from bnspell.grammar.compounds import FIRST_MEMBERS, HEADS, FirstMember, echoes, prefixed
from bnspell.grammar.conjugations import WITH_ELISION
from bnspell.grammar.derivation import (
    CONSONANT_ROOT,
    DATED_ADVERB_ENDINGS,
    INHERENT_VOWEL,
    PRIMARY_SUFFIXES,
    ROOT_SIGN,
    VOWEL_ROOT,
    PrimarySuffix,
    cited_after_consonant,
    theme_vowel,
)
from bnspell.grammar.features import (
    CLITICS,
    FEATURE_VALUES,
    NEGATIVE,
    NONE,
    Features,
    validate_features,
)
from bnspell.grammar.marks import LIBERAL_MARKS, OTHER_MARKS, SELECTING_MARKS, UNCOUNTED
from bnspell.grammar.negation import (
    AFFIRMATIVE,
    LIGHT_VERBS,
    PARTICLES,
    RUN_ON_PARTICLES,
    VECTOR_VERBS,
    VERB_GROUPS,
    Negation,
    negations_of,
)
from bnspell.grammar.nominals import (
    ELITE,
    GROUPS_OF_PEOPLE,
    GROUPS_OF_THINGS,
    PERSON,
    THING,
    oblique_cases,
    plural_of_people,
    redundant_plurals,
)
from bnspell.grammar.paradigms import (
    DERIVED,
    DETACHED_ENDINGS,
    DIGIT_ENDINGS,
    Paradigm,
    Table,
    allows_clitic,
    cells_spelling,
    derived_cells,
    endings,
    inflections_of,
    is_detached_ending,
    paradigm_cells,
    stems_of,
)
from bnspell.grammar.shapes import SHAPES, shape_of
from bnspell.grammar.stems import dhatu, stem_of
from bnspell.grammar.word_classes import WORD_CLASSES
from bnspell.grammar.word_formation import FORMATIONS, PEOPLE, PERSONAL_NAMES, TWO_SPELLINGS

__all__ = [
    "AFFIRMATIVE",
    "CLITICS",
    "CONSONANT_ROOT",
    "DATED_ADVERB_ENDINGS",
    "DERIVED",
    "DETACHED_ENDINGS",
    "DIGIT_ENDINGS",
    "ELITE",
    "FEATURE_VALUES",
    "FIRST_MEMBERS",
    "FORMATIONS",
    "GROUPS_OF_PEOPLE",
    "GROUPS_OF_THINGS",
    "HEADS",
    "INHERENT_VOWEL",
    "LIBERAL_MARKS",
    "LIGHT_VERBS",
    "NEGATIVE",
    "NONE",
    "OTHER_MARKS",
    "PARTICLES",
    "PEOPLE",
    "PERSON",
    "PERSONAL_NAMES",
    "PRIMARY_SUFFIXES",
    "ROOT_SIGN",
    "RUN_ON_PARTICLES",
    "SELECTING_MARKS",
    "SHAPES",
    "THING",
    "TWO_SPELLINGS",
    "UNCOUNTED",
    "VECTOR_VERBS",
    "VERB_GROUPS",
    "VOWEL_ROOT",
    "WITH_ELISION",
    "WORD_CLASSES",
    "Features",
    "FirstMember",
    "Negation",
    "Paradigm",
    "PrimarySuffix",
    "Table",
    "allows_clitic",
    "cells_spelling",
    "cited_after_consonant",
    "derived_cells",
    "dhatu",
    "echoes",
    "endings",
    "inflections_of",
    "is_detached_ending",
    "negations_of",
    "oblique_cases",
    "paradigm_cells",
    "plural_of_people",
    "prefixed",
    "redundant_plurals",
    "shape_of",
    "stem_of",
    "stems_of",
    "theme_vowel",
    "validate_features",
]
