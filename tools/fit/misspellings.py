"""Fitting the three models behind a spelling finding: error or not, which fix, and how safe.

The errors are those of context/nonword.tsv, and those of spelling/ put into sentences that have
their correction. The right words are those of edited text that the lexicon lacks. Some of these
are errors too, so the fit is rather too ready to call a word unknown.
"""

import random
from collections import defaultdict
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from bnspell.checking.prose import Sentence
from bnspell.checking.rules import ranking, unlisted
from bnspell.checking.weights import Evidence, log_odds
from bnspell.checking.words import Word
from bnspell.spelling.correction import Correction
from bnspell.text.normalization import fold
from tools.fit.logistic import Example, fit_model
from tools.fit.texts import EDITED, block_of, lines, sentences, tools, with_word
from tools.measure.data import read_rows

_PAIRS_OF_A_FILE = 700
_RIGHT_WORDS_OF_A_TEXT = 1500
# Few words of edited text that look like a slip are right, so these count little against safety.
_WEIGHT_OF_EDITED = 0.15
# The errors stand alone in their sentences and are never two words, while the right words come in
# whole paragraphs. A fit would learn that difference, so these weights are set by judgement.
_OF_THE_DOCUMENT = {
    "recurs": -1.0,
    "beside an unlisted word": -1.0,
    "in quotation marks": -0.7,
    "correction is in the document": 1.0,
    "careless document": 1.5,
    "correction is two words": -0.5,
}
_OF_A_SUGGESTION = {"two words": -1.5, "in the document": 1.0}


class Case(NamedTuple):
    """A word that fails the spell checker, and what was meant: nothing if it is right."""

    sentence: Sentence
    place: int
    meant: str = ""

    @property
    def word(self) -> Word:
        return self.sentence.words[self.place]

    @property
    def corrections(self) -> Sequence[Correction]:
        return tools().suggester.corrections(self.word.form)

    @property
    def evidence(self) -> Evidence:
        return unlisted.evidence_of_error(self.sentence, self.place, self.word, self.corrections)


def fit(data: Path) -> None:
    errors = [case for case in _errors(data) if not case.word.is_right]
    cases = [*errors, *_right_words(data)]
    doubtful = [case for case in cases if not case.word.fact(unlisted.is_known_slip)]
    fit_model(
        unlisted.MODEL,
        [Example(case.evidence, bool(case.meant)) for case in doubtful],
        given=_OF_THE_DOCUMENT,
    )
    fit_model(
        ranking.MODEL,
        [pair for case in errors for pair in _rivals(case)],
        has_base=False,
        given=_OF_A_SUGGESTION,
    )
    fit_model(ranking.SAFETY_MODEL, [_safety(case) for case in cases if case.corrections])


def _errors(data: Path) -> Iterator[Case]:
    for before, wrong, after, right in read_rows(data / "context" / "nonword.tsv"):
        yield Case(*block_of(before + wrong + after).place_of(len(before)), fold(right))
    places = defaultdict(list)
    for sentence in sentences(data):
        for place, word in enumerate(sentence.words):
            places[word.form].append((sentence, place))
    draw = random.Random(0)
    for path in sorted((data / "spelling").glob("*.tsv")):
        for wrong, right in read_rows(path)[:_PAIRS_OF_A_FILE]:
            if found := places.get(fold(right)):
                yield Case(*with_word(*draw.choice(found), wrong), fold(right))
            else:
                yield Case(*block_of(wrong).place_of(0), fold(right))


def _right_words(data: Path) -> Iterator[Case]:
    for name in (*EDITED, "wikipedia", "sadhu"):
        blocks = map(block_of, lines(data, (name,)))
        found = [
            Case(*block.place_of(fault.start))
            for block in blocks
            for fault in tools().scanner.faults(block.text)
        ]
        right = [
            c for c in found if not c.word.is_right and not c.word.fact(unlisted.is_known_slip)
        ]
        yield from random.Random(0).sample(right, min(len(right), _RIGHT_WORDS_OF_A_TEXT))


def _rivals(case: Case) -> Iterator[Example]:
    """The right correction against each other one, as the difference of their evidence."""
    found = case.corrections[: ranking.WEIGHED]
    texts = [fold(correction.text) for correction in found]
    if case.meant in texts:
        weighed = ranking.evidence_for_each(case.sentence, case.place, found)
        right = weighed.pop(texts.index(case.meant))
        for other in weighed:
            yield Example({name: right[name] - other[name] for name in right}, True)
            yield Example({name: other[name] - right[name] for name in right}, False)


def _safety(case: Case) -> Example:
    ranked, lead = ranking.in_context(case.sentence, case.place, case.corrections)
    error_odds = log_odds(unlisted.MODEL, case.evidence)
    evidence = ranking.evidence_of_safety(case.word, ranked[0], lead, error_odds)
    weight = 1 if case.meant else _WEIGHT_OF_EDITED
    return Example(evidence, fold(ranked[0].text) == case.meant, weight)
