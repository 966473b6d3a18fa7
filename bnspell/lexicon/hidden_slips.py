"""Spellings that the grammar makes, but that are far likelier a slip for a common word.

Any noun takes hundreds of heads, so the compounds cannot be listed and tried. The search runs the
other way: it makes the cheap slips of each common word, and looks for those that would pass.
"""

from collections.abc import Iterator, Mapping

from bnspell.lexicon.entry import COMPOSED
from bnspell.lexicon.frequencies import centibels
from bnspell.lexicon.lexicon import Lexicon
from bnspell.lexicon.stem_index import Reading
from bnspell.text.script import CHANDRABINDU, HASANTA, NUKTA

# Letters that are typed for one another, since they sound alike or share a key.
_ALIKE = (
    *("শ ষ স", "ন ণ", "জ য", "ি ী", "ু ূ", "ই ঈ", "উ ঊ", "ত ৎ", "ং ঙ", f"র ড{NUKTA} ঢ{NUKTA}"),
    *("ক খ", "গ ঘ", "চ ছ", "জ ঝ", "ট ঠ", "ড ঢ", "ত থ", "দ ধ", "প ফ", "ব ভ", "ত ট", "দ ড", "ু ো"),
)
# What is written, and what is typed for it.
_CHEAP_SLIPS = (
    *((a, b) for group in _ALIKE for a in group.split() for b in group.split() if a != b),
    *((unheard, "") for unheard in (CHANDRABINDU, HASANTA, HASANTA + "য", HASANTA + "ব")),
    (HASANTA + "যা", "া"),
)

# Frequencies, and how much commoner than its slip a word must be, in centibels.
_COMMON = -650
_VERY_COMMON = -500
_OVER_RARE_FORM = 300
_OVER_RARE_NAME = 150
# A corpus counts a slip and a word of that spelling as one, so this much of a lead must do for it.
_OVER_ANY_USE = 100
_COMMON_VERB = -550
_NEVER = float("inf")


def hidden_slips(
    lexicon: Lexicon, best: Mapping[str, Reading], frequencies: Mapping[str, float]
) -> dict[str, str]:
    """Each such spelling, with the word that is meant. `best` has the listed forms' readings."""
    found: dict[str, str] = {}
    common = (word for word in best if centibels(frequencies[word]) >= _COMMON)
    for word in sorted(common, key=lambda word: (-frequencies[word], word)):
        meant, frequency = best[word], centibels(frequencies[word])
        cheap = set(_cheap_slips(word))
        for slip in sorted({*cheap, *_stray_keys(word)}):
            if slip in found or not lexicon.makes(slip):
                continue
            if slip in frequencies and frequency - centibels(frequencies[slip]) < _OVER_ANY_USE:
                continue
            readings = [r for r in lexicon.readings(slip) if r.entry.is_accepted]
            if not readings or any(r.standard_lemma == meant.standard_lemma for r in readings):
                continue
            leads = [_lead_needed(r, meant, lexicon, is_cheap=slip in cheap) for r in readings]
            if all(frequency >= needed for needed in leads):
                found[slip] = meant.form
    return found


def _lead_needed(reading: Reading, meant: Reading, lexicon: Lexicon, *, is_cheap: bool) -> float:
    """How common the word `meant` must be, for its slip not to be given this reading."""
    expected = lexicon.frequency_of(reading)
    if is_by_rule(reading):
        return _COMMON
    if not is_cheap or meant.pos == "PROPN":
        return _NEVER
    if reading.pos == "PROPN":
        return max(expected + _OVER_RARE_NAME, _VERY_COMMON)
    is_headword = reading.form == reading.lemma
    if is_headword or reading.pos in ("PRON", "NUM", "DET"):
        return _NEVER
    if reading.pos == "VERB" and lexicon.frequency_of_entry(reading) >= _COMMON_VERB:
        return _NEVER
    return max(expected + _OVER_RARE_FORM, _VERY_COMMON)


def is_by_rule(reading: Reading) -> bool:
    """Whether the word of this reading has no entry in the sources."""
    return bool(reading.derivation) or reading.entry.origin == COMPOSED


def _cheap_slips(word: str) -> Iterator[str]:
    for written, typed in _CHEAP_SLIPS:
        place = word.find(written)
        while place >= 0:
            yield word[:place] + typed + word[place + len(written) :]
            place = word.find(written, place + 1)


def _stray_keys(word: str) -> Iterator[str]:
    """A letter left out or swapped with the next, and া and ে for one another."""
    for place, letter in enumerate(word):
        before, after = word[:place], word[place + 1 :]
        yield before + after
        yield before + after[:1] + letter + after[1:]
        if letter in "াে":
            yield before + ("া" if letter == "ে" else "ে") + after
