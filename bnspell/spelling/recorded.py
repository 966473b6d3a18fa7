"""The corrections that need no guessing, because the lexicon or the script gives them."""

from collections.abc import Iterator

from bnspell.grammar import CLITICS
from bnspell.lexicon import Lexicon, Reading
from bnspell.morphology import forms_of_lemma
from bnspell.text import VOWEL_LETTERS, VOWEL_SIGNS, fold

# অ, the first vowel, has no sign.
_LETTER_OF_SIGN = dict(zip(VOWEL_SIGNS, VOWEL_LETTERS[1:], strict=True))
CLITIC_OF_SIGN = {sign: letter for sign, letter in _LETTER_OF_SIGN.items() if letter in CLITICS}


def recorded_corrections(word: str, lexicon: Lexicon) -> Iterator[str]:
    """What the lexicon says is meant: for a dated or misspelt stem, the same form made anew."""
    if correction := lexicon.slips.get(word) or lexicon.misspellings.get(word):
        yield correction
        return
    # No vowel sign follows another: this is a clitic typed as a sign.
    if word[-1] in CLITIC_OF_SIGN and word[-2:-1] in _LETTER_OF_SIGN:
        yield word[:-1] + CLITIC_OF_SIGN[word[-1]]
    for reading in lexicon.ranked(lexicon.readings(word))[:1]:
        if reading.entry.standard:
            yield from _reinflected(reading, lexicon)[:1]


def _reinflected(reading: Reading, lexicon: Lexicon) -> list[str]:
    """The like forms of the standard word."""
    same_ending = reading.entry.standard + reading.cell.ending + reading.clitic
    if reading.entry.pos != "VERB" and lexicon.accepts(fold(same_ending)):
        return [same_ending]
    forms = forms_of_lemma(fold(reading.standard_lemma), lexicon, reading.cell.features)
    return [
        form.form
        for form in forms
        if (form.cell.features, form.clitic) == (reading.cell.features, reading.clitic)
    ]
