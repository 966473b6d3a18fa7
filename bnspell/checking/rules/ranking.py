"""Ordering a misspelling's corrections by its sentence, and judging whether the first is safe."""

import math
from collections.abc import Sequence

from bnspell.checking.cues import Surroundings
from bnspell.checking.prose import Sentence
from bnspell.checking.roles import fit, roles_at
from bnspell.checking.rules.persons import fits_subject
from bnspell.checking.twins import memberships_of
from bnspell.checking.weights import Evidence, log_odds
from bnspell.checking.words import Word
from bnspell.spelling.correction import Correction
from bnspell.text.normalization import fold
from bnspell.text.sound import sound_key

MODEL = "suggestion"
SAFETY_MODEL = "safe-fix"
# Only so many of the best corrections are weighed again.
WEIGHED = 6
# In log odds. A wider lead over the other corrections says no more.
_WIDEST_LEAD = 8


def in_context(
    sentence: Sentence, place: int, found: Sequence[Correction]
) -> tuple[list[Correction], float]:
    """The corrections, best first, and the log odds of the first against the others."""
    head = found[:WEIGHED]
    scores = [log_odds(MODEL, each) for each in evidence_for_each(sentence, place, head)]
    order = sorted(range(len(head)), key=lambda rank: -scores[rank])
    others = sum(math.exp(scores[rank] - scores[order[0]]) for rank in order[1:])
    lead = min(-math.log(others), _WIDEST_LEAD) if others else _WIDEST_LEAD
    return [*(head[rank] for rank in order), *found[WEIGHED:]], lead


def evidence_for_each(
    sentence: Sentence, place: int, found: Sequence[Correction]
) -> list[Evidence]:
    vocabulary, counts = sentence.block.tools.vocabulary, sentence.block.document.words
    before, after = roles_at(sentence, place - 1), roles_at(sentence, place + 1)
    around = Surroundings(sentence, place)
    weighed: list[Evidence] = []
    for correction in found:
        word = vocabulary[correction.text.partition(" ")[0]]
        cues = [around.evidence_for(member) for member, _ in word.fact(memberships_of)]
        is_split = " " in correction.text
        weighed.append(
            {
                "score": correction.score / 100,
                "frequency": word.frequency / 100,
                "recorded": correction.way in ("recorded", "retyped"),
                "two words": correction.way == "split",
                "sounds the same": sound_key(word.form) == sound_key(sentence.form(place)),
                "name": word.is_mostly("PROPN"),
                "fit": fit(word, before, {} if is_split else after) / 100,
                "cue beside it": any(each["left word"] or each["right word"] for each in cues),
                "cue near it": any(each["near word"] or each["near group"] for each in cues),
                "agrees with the subject": fits_subject(sentence, place, word),
                "in the document": counts[word] > 0,
            }
        )
    return weighed


def evidence_of_safety(word: Word, best: Correction, lead: float, error_odds: float) -> Evidence:
    is_recorded = not best.is_guess
    return {
        "recorded": is_recorded,
        "sounds the same": sound_key(fold(best.text)) == sound_key(word.form),
        "lead": lead,
        "odds of an error": 0 if is_recorded else error_odds,
        "score": 0 if is_recorded else best.score / 100,
        "letters": min(len(word.form), 10),
        "two words": best.way == "split",
    }
