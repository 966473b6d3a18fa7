"""Spellings that the grammar makes, but that are far likelier a slip for a common word.

Any noun takes hundreds of heads, so the compounds cannot be listed and tried. The search runs the
other way: it makes the cheap slips of each common word, and looks for those that would pass.
"""

from collections.abc import Iterable, Iterator, Mapping, Set
from itertools import permutations

from bnspell.grammar import TWO_SPELLINGS
from bnspell.lexicon.entry import COMPOSED
from bnspell.lexicon.frequencies import centibels
from bnspell.lexicon.lexicon import Lexicon
from bnspell.lexicon.stem_index import Reading
from bnspell.text import CHANDRABINDU, HASANTA, NUKTA

# Letters that sound the same, and letters that a phonetic keyboard or a dialect confuses.
_SAME_SOUND = ("শ ষ স", "ন ণ", "জ য", "ি ী", "ু ূ", "ই ঈ", "উ ঊ", "ত ৎ", "ং ঙ", f"র ড{NUKTA}")
_NEAR_SOUND = (
    *("ক খ", "গ ঘ", "চ ছ", "জ ঝ", "ট ঠ", "ড ঢ", "ত থ", "দ ধ", "প ফ", "ব ভ"),
    *("ত ট", "দ ড", "ু ো", f"ৃ {HASANTA}র", "ছ স", f"ও য{NUKTA}", f"ড ড{NUKTA}"),
)
_UNHEARD = (CHANDRABINDU, HASANTA, f"{HASANTA}য", f"{HASANTA}ব")

# What is written, and what is typed for it.
_Slip = tuple[str, str]


def _swaps(groups: Iterable[str]) -> list[_Slip]:
    return [pair for group in groups for pair in permutations(group.split(), 2)]


_MISHEARD = _swaps(_SAME_SOUND)
_CHEAP = [*_MISHEARD, *_swaps(_NEAR_SOUND), *((each, "") for each in _UNHEARD)]

# Frequencies in centibels. The commoner a word is, the more of its slips are tried.
_COMMON = -650
_COMMONER = -600
_VERY_COMMON = -550
_RARE_NAME = -545
_RARE_WORD = -600
# How much commoner a word must be than a rare entry's form, for that to be taken as its slip.
_OVER_RARE_FORM = 300
_OVER_RARE_NAME = 230
# A corpus counts a slip and a real word of that spelling as one, so a smaller lead must do there.
_OVER_ANY_USE = 100
_OVER_ANY_USE_IF_DEAR = 150


def hidden_slips(
    lexicon: Lexicon,
    best: Mapping[str, Reading],
    frequencies: Mapping[str, float],
    spared: Set[str],
) -> dict[str, str]:
    """Each such spelling, with the word that is meant. `best` has the listed forms' readings."""
    found: dict[str, str] = {}
    common = (word for word in best if centibels(frequencies[word]) >= _COMMON)
    for word in sorted(common, key=lambda word: (-frequencies[word], word)):
        meant, frequency = best[word], centibels(frequencies[word])
        cheap = cheap_slips(word)
        tried = cheap | _dearer_slips(word) if frequency >= _COMMONER else cheap
        for slip in sorted(filter(lexicon.makes, tried)):
            if slip in found or slip in spared:
                continue
            lead = _OVER_ANY_USE if slip in cheap else _OVER_ANY_USE_IF_DEAR
            if slip in frequencies and frequency - centibels(frequencies[slip]) < lead:
                continue
            readings = [r for r in lexicon.readings(slip) if r.entry.is_accepted]
            if not readings or any(_is_same_word(r, meant) for r in readings):
                continue
            may_be_listed = slip in cheap and frequency >= _VERY_COMMON and meant.pos != "PROPN"
            if all(
                is_by_rule(r) or (may_be_listed and _is_far_rarer(r, frequency, lexicon))
                for r in readings
            ):
                found[slip] = meant.form
    return found


def _is_far_rarer(reading: Reading, frequency: int, lexicon: Lexicon) -> bool:
    """Whether this is a rare name or a rare word's form. A headword is for a reader to judge."""
    own, lead = lexicon.frequency_of_entry(reading), frequency - lexicon.frequency_of(reading)
    if reading.pos != "PROPN":
        return own < _RARE_WORD and lead >= _OVER_RARE_FORM and reading.form != reading.lemma
    # Pet names end in ু, and many are a verb's form but for that: দেবু, নিলু.
    is_spared = reading.word_class == "initial" or reading.lemma.endswith("ু")
    return own < _RARE_NAME and lead >= _OVER_RARE_NAME and not is_spared


def _is_same_word(one: Reading, other: Reading) -> bool:
    """Forms of one word, in either spelling of its suffix: ডানপন্থি and ডানপন্থী."""
    return _plain(one.standard_lemma) == _plain(other.standard_lemma)


def _plain(lemma: str) -> str:
    return next((lemma.removesuffix(a) + b for a, b in TWO_SPELLINGS if lemma.endswith(a)), lemma)


def is_by_rule(reading: Reading) -> bool:
    """Whether the word of this reading has no entry in the sources."""
    return bool(reading.derivation) or reading.entry.origin == COMPOSED


def cheap_slips(word: str) -> set[str]:
    """The spellings that are one likely slip away from `word`."""
    return set(_slipped(word, _CHEAP))


def _dearer_slips(word: str) -> set[str]:
    """Two letters misheard, or one stray key."""
    twice = (each for once in _slipped(word, _MISHEARD) for each in _slipped(once, _MISHEARD))
    return {*twice, *_stray_keys(word)} - {word}


def _slipped(word: str, slips: Iterable[_Slip]) -> Iterator[str]:
    for written, typed in slips:
        place = word.find(written)
        while place >= 0:
            yield word[:place] + typed + word[place + len(written) :]
            place = word.find(written, place + 1)


def _stray_keys(word: str) -> Iterator[str]:
    """A letter left out or swapped with the next, and া and ে for one another."""
    for place, letter in enumerate(word):
        before, after = word[:place], word[place + 1 :]
        # Without its first letter a word is often its own opposite: অপ্রত্যাশিতভাবে.
        if before:
            yield before + after
        yield before + after[:1] + letter + after[1:]
        if letter in "াে":
            yield before + ("া" if letter == "ে" else "ে") + after
