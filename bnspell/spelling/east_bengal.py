"""The verbs of East Bengal's speech, and the standard forms that they stand for.

Such a form is a Sadhu or Cholit base with an ending of its own: খাই-ছিলাম, কর-তেছি, কিন-মু. The base
is that of the infinitive, which names the verb. The ending gives tense and person, and from those
the grammar makes the standard form: খেয়েছিলাম, করছি, কিনব.
"""

import re
from collections import defaultdict
from collections.abc import Iterator, Mapping
from functools import cache
from typing import NamedTuple

from bnspell.grammar import Features, Paradigm, Table, paradigm_cells, stem_of, verbs
from bnspell.grammar.cells import Cell
from bnspell.lexicon import Lexicon, Reading
from bnspell.spelling.variants import O_SIGN
from bnspell.text import CONSONANTS, NUKTA, VOWEL_SIGNS, loose_key, sound_key

# আমি | আপনি, তিনি | তুমি | তুই | সে
_PRESENT_OF_BE = "ছি | ছেন | ছ ছো | ছিস ছস ছোস | ছে"
_PAST_OF_BE = "ছিলাম | ছিলেন | ছিলা ছিলে | ছিলি | ছিল ছিলো"
# A tense, what may stand between the base and the person, and the persons.
_TENSES = (
    (verbs.CONTINUOUS, ("তে", "তা"), _PRESENT_OF_BE),
    (verbs.PAST_CONTINUOUS, ("তে", "তা"), _PAST_OF_BE),
    (verbs.PERFECT, ("",), _PRESENT_OF_BE),
    (verbs.PLUPERFECT, ("",), _PAST_OF_BE),
    (verbs.PAST, ("",), "লাম | লেন | লা লে | লি | ল লো"),
    (verbs.HABITUAL, ("",), "তাম | তেন | তা | তি | ত তো"),
    (verbs.FUTURE, ("",), "মু মো ুম বাম বো বোনে বনে মুনে | বেন | বা | বি | বে বেনে"),
    (verbs.PRESENT, ("",), " | | | স োস | "),
    (verbs.FUTURE_IMPERATIVE, ("",), " | েন য়েন | ো | | "),
)
_NON_FINITE = ((verbs.PARTICIPLE, "া ্যা ে য়া য়ে"), (verbs.INFINITIVE, "তে"))
# The ছ of an ending is spoken as s, and written in any of these ways.
_SPELLINGS_OF_CHHA = "ছসচ"
# The ই of a Sadhu ending has moved into the root: করিয়া is কইরা, and শুনিয়া is শুইনা.
_MOVED_VOWEL = re.compile(f"(?<=.)ই(?=[{CONSONANTS}]{NUKTA}?$)")
# These endings are standard too, so only a base with that ই shows the dialect.
_NEED_MOVED_VOWEL = ("া", "্যা", "ে", "েন", "ো")
_GLIDE = re.compile(f"(?<=[{VOWEL_SIGNS}{CONSONANTS}])য়$")
_INFINITIVE = "তে"
_LONGEST_ENDING = 8


class Standard(NamedTuple):
    """A standard form, and the infinitive that led to it: as its base was typed, and as it is."""

    reading: Reading
    typed_infinitive: str
    infinitive: str


def standard_forms(word: str, lexicon: Lexicon) -> Iterator[Standard]:
    for cut in range(max(len(word) - _LONGEST_ENDING, 2), len(word)):
        base, ending = word[:cut], word[cut:]
        if ending not in _meanings():
            continue
        plain = _MOVED_VOWEL.sub("", base)
        if plain == base and ending in _NEED_MOVED_VOWEL:
            continue
        typed = _GLIDE.sub("ই", plain) + _INFINITIVE
        for verb in _infinitives_like(typed, lexicon):
            for features in _meanings()[ending]:
                for reading in _inflected(verb, features, ending):
                    yield Standard(reading, typed, verb.form)


def _infinitives_like(typed: str, lexicon: Lexicon) -> Iterator[Reading]:
    alike = lexicon.forms_by_sound.same_consonants(loose_key(sound_key(typed)), 0, most=3)
    for form in dict.fromkeys((typed, *(match.word for match in alike))):
        for reading in lexicon.readings(form):
            if reading.cell.features.get("VerbForm") == "Inf" and reading.entry.is_accepted:
                yield reading


def _inflected(verb: Reading, features: Features, ending: str) -> Iterator[Reading]:
    """A writer who ends the word in ো is offered করছো and not করছ."""
    entry = verb.entry
    cells = _standard_cells(entry.word_class).get(features, [])
    if ending.endswith(O_SIGN):
        cells = [cell for cell in cells if cell.ending.endswith(O_SIGN)] or cells
    for cell in cells:
        table = Table(entry.word_class, "", cell.stem)
        yield Reading(entry, stem_of(entry.lemma, cell.stem), table, cell, "", verb.entry_id)


@cache
def _standard_cells(verb_class: str) -> Mapping[Features, list[Cell]]:
    found = defaultdict(list)
    for cell in paradigm_cells(Paradigm(verb_class)):
        found[cell.features].append(cell)
    return found


@cache
def _meanings() -> Mapping[str, list[Features]]:
    found = defaultdict(list)
    for tense, links, row in _TENSES:
        for endings, persons in zip(row.split("|"), verbs.COLUMNS, strict=True):
            spelled = (link + ending for link in links for ending in endings.split())
            for ending in {e.replace("ছ", chha) for e in spelled for chha in _SPELLINGS_OF_CHHA}:
                found[ending].append(tense | persons[-1])
    for features, endings in _NON_FINITE:
        for ending in endings.split():
            found[ending].append(features)
    return dict(found)
