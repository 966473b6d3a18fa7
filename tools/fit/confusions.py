"""Fitting the weights of the confused-word rule.

Each word of edited text that has a twin gives two examples: itself, which must be left alone, and
the same sentence with the twin put in, which must be mended.
"""

import random
from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path

from bnspell.checking.prose import Sentence
from bnspell.checking.rules.confusions import MODEL, weighed_twins
from bnspell.checking.twins import twins_of
from tools.fit.logistic import Example, fit_model
from tools.fit.texts import sentences, with_word

_PLACES_FOR_A_WORD = 25
# How often a word that occurs once is taken to be mistyped as a twin, if they sound alike or not.
_SLIP_RATE = {True: 0.25, False: 0.03}
# Writers know their commonest words best, so slips grow more slowly than uses do.
_SLIP_GROWTH = 0.5


def fit(data: Path) -> None:
    places = defaultdict(list)
    for sentence in sentences(data):
        for place, word in enumerate(sentence.words):
            if sentence.is_word(place) and word.fact(twins_of) and sentence.stands_alone(place):
                places[word.form].append((sentence, place))
    draw = random.Random(0)
    examples: list[Example] = []
    for found in places.values():
        chosen = draw.sample(found, min(len(found), _PLACES_FOR_A_WORD))
        for sentence, place in chosen:
            examples += _examples(sentence, place, len(found), len(chosen))
    fit_model(MODEL, examples)


def _examples(sentence: Sentence, place: int, uses: int, drawn: int) -> Iterator[Example]:
    right = sentence.words[place].form
    for twin, evidence in weighed_twins(sentence, place):
        yield Example(evidence, False, uses / drawn)
        mistyped, at = with_word(sentence, place, twin.word.form)
        if not mistyped.words[at].fact(twins_of):
            continue
        slips = _SLIP_RATE[twin.sounds_alike] * uses**_SLIP_GROWTH
        for back, evidence_back in weighed_twins(mistyped, at):
            yield Example(evidence_back, back.word.form == right, slips / drawn)
