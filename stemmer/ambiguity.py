"""Which reading of an ambiguous form names its term.

The likeliest one would, but a word must not lose a form that people search by to a rival that
can spare it: কর "tax" has to meet করের, while the verb করা loses little with its bare imperative.
"""

from collections.abc import Sequence

from bnspell.grammar.features import CLITICS
from bnspell.lexicon.entry import MISSPELT, Entry
from bnspell.lexicon.lexicon import Lexicon
from bnspell.lexicon.stem_index import Reading

_CONTENT = ("NOUN", "ADJ", "VERB")
_FROZEN = ("ADP", "ADV", "SCONJ", "PART")
# How much rarer than the likeliest reading, in centibels, another may be and still take the form.
_OVER_MARGINAL_FORM = 250
_OVER_FROZEN_FORM = 150
_OVER_ANY_FORM = 20
# Rarer than this, a reading is not even worth a second term.
_PLAUSIBLE = 200


def readings_that_count(word: str, lexicon: Lexicon) -> list[Reading]:
    """The reading that names a folded word's term, then those that should find it as well."""
    readings = lexicon.readings(word)
    if len({reading.entry for reading in readings}) <= 1:
        return readings[:1]
    likeliest, *others = lexicon.ranked(readings)
    top = lexicon.frequency_of(likeliest)
    rivals = [
        (top - lexicon.frequency_of(other), other)
        for other in others
        if other.entry.register != MISSPELT
    ]
    winner = next((r for gap, r in rivals if gap <= _allowance(r, likeliest, readings)), likeliest)
    headwords = [r for gap, r in rivals if gap <= _PLAUSIBLE and r.form == r.lemma and _declines(r)]
    return [winner, likeliest, *headwords]


def is_uncontested(word: str, entry: Entry, lexicon: Lexicon) -> bool:
    """Whether `entry`, the likeliest for `word`, is sure to be all that counts. Very fast."""
    if word == entry.lemma:
        return entry.pos not in _FROZEN
    if entry.pos in _FROZEN:
        return False
    bare = word[:-1] if word[-1] in CLITICS else word
    # A verbal noun is no stem, so it has to be ruled out by its last letter.
    if bare != entry.lemma and bare.endswith(("া", "নো")):
        return False
    return not any(other.lemma == word for _, other, _ in lexicon.uses_of(word))


def _allowance(rival: Reading, likeliest: Reading, readings: Sequence[Reading]) -> int:
    """Negative if `rival` can never take the form."""
    if likeliest.pos in _FROZEN:
        # দিকে and নিয়ে began as forms of দিক and নেওয়া, and often still are.
        is_source = rival.pos in _CONTENT and bool(rival.cell.ending) and not _is_marginal(rival)
        return _OVER_FROZEN_FORM if is_source and rival.clitic == likeliest.clitic else -1
    if likeliest.form == likeliest.lemma or likeliest.pos == "PRON" or not _is_headword(rival):
        return -1
    own = [reading for reading in readings if reading.entry == likeliest.entry]
    if rival.pos in _CONTENT and all(map(_is_marginal, own)):
        return _OVER_MARGINAL_FORM
    return _OVER_ANY_FORM if rival.pos in _CONTENT else -1


def _is_headword(reading: Reading) -> bool:
    if reading.pos == "VERB":
        return reading.stem + reading.cell.ending == reading.lemma
    return reading.form == reading.lemma


def _declines(reading: Reading) -> bool:
    return reading.pos in (*_CONTENT, "PROPN", "NUM")


def _is_marginal(reading: Reading) -> bool:
    """A verb form that edited prose seldom has: a bare root, or one said to তুই."""
    is_intimate = reading.cell.features.get("Polite") == "Intim"
    return reading.pos == "VERB" and (is_intimate or not reading.cell.ending)
