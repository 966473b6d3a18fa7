"""Picks, when a model is compiled, the spelling that stands for each group of like ones."""

from collections.abc import Iterable, Mapping, Sequence

from bnspell.grammar import PERSONAL_NAMES
from bnspell.lexicon import Entry, Lexicon
from bnspell.text import fold
from stemmer.spellings import SAME_NAME, SAME_SOUND, Rewriter

# A shorter key is shared by different words too often: ইন্দ্র and ইন্দোর.
_SHORTEST_NAME_KEY = 5
_SHORTEST_SOUND_KEY = 4
# In centibels: a short word that sounds like a rarer one is more likely a word of its own.
_COMMON_FORM = -650
_LONG_FORM = 6

Ranked = Sequence[tuple[Entry, int]]


def standard_names(entries: Ranked) -> dict[Entry, str]:
    """For each name that has a commoner spelling, that spelling. A person's is never a place's.

    A name that is also an ordinary word stays, or the forms of that word would be parted.
    """
    ordinary = {entry.lemma for entry, _ in entries if entry.pos != "PROPN"}
    names = _names(entries)
    spellings = [entry.standard or entry.lemma for entry in names]
    keys = Rewriter([*SAME_SOUND, *SAME_NAME]).of_each(list(map(fold, spellings)))
    commonest: dict[tuple[str, str], str] = {}
    found = {}
    for entry, spelling, key in zip(names, spellings, keys, strict=True):
        kind = "person" if entry.word_class in PERSONAL_NAMES else entry.word_class
        if (
            len(key) >= _SHORTEST_NAME_KEY
            and commonest.setdefault((kind, key), spelling) != spelling
            and spelling not in ordinary
        ):
            found[entry] = commonest[kind, key]
    return found


def names_to_find(entries: Ranked) -> list[str]:
    """One name for each key of `SAME_NAME`."""
    lemmas = [fold(entry.lemma) for entry in _names(entries)]
    return _first_of_each_key(lemmas, Rewriter([*SAME_SOUND, *SAME_NAME]), _SHORTEST_NAME_KEY)


def forms_to_find(lexicon: Lexicon) -> list[str]:
    """One listed form for each key of `SAME_SOUND`."""
    frequencies = dict(lexicon.listed_forms())

    def is_wanted(form: str) -> bool:
        if frequencies[form] < _COMMON_FORM and len(form) < _LONG_FORM:
            return False
        entry = lexicon.listed_entry(form)
        # A noun's other forms are found by way of its lemma, and names by their own keys.
        if entry and entry.pos in ("NOUN", "ADJ"):
            return entry.lemma == form
        return bool(entry and entry.pos != "PROPN")

    forms = sorted(filter(is_wanted, frequencies), key=lambda form: (-frequencies[form], form))
    return _first_of_each_key(forms, Rewriter(SAME_SOUND), _SHORTEST_SOUND_KEY)


def words_meant(lexicon: Lexicon) -> Mapping[str, str]:
    """Forms that the grammar makes, but that are usually a slip for another word: হঠাত."""
    return dict(sorted({**lexicon.hidden_slips, **lexicon.slips}.items()))


def _names(entries: Ranked) -> list[Entry]:
    """Commonest first."""
    ranked = sorted(entries, key=lambda each: (-each[1], each[0]))
    return [entry for entry, _ in ranked if entry.pos == "PROPN" and entry.word_class != "initial"]


def _first_of_each_key(words: Iterable[str], key_of: Rewriter, shortest: int) -> list[str]:
    listed = list(words)
    first: dict[str, str] = {}
    for key, word in zip(key_of.of_each(listed), listed, strict=True):
        if len(key) >= shortest:
            first.setdefault(key, word)
    return sorted(first.values())
