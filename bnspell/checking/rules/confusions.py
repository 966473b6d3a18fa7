"""A real word in the place of another: সে বই পরে for সে বই পড়ে.

The word is weighed against each of its twins, by how common each is, how each fits the grammar of
its neighbours, and which of them has its cues in the sentence.
"""

from collections import Counter
from collections.abc import Iterator

from bnspell.checking.cues import Surroundings, has_any_cue
from bnspell.checking.prose import Block, Sentence
from bnspell.checking.report import Report
from bnspell.checking.roles import fit, roles_at
from bnspell.checking.rules.names import stands_in_a_name
from bnspell.checking.twins import Twin, twins_of
from bnspell.checking.weights import Evidence, log_odds
from bnspell.checking.words import Word

MODEL = "confused-word"
# The log odds from which a twin is reported.
_SURE = -1.1
# What a set that is marked `careful` needs on top of that.
_CAREFUL = 1.5
# And what a twin needs that has only its frequency and grammar to speak for it.
_UNCUED = 0.3
# In centibels. Past this, a difference in frequency says no more.
_WIDEST_GAP = 300
# A twin that is this much rarer is not even weighed without a cue.
_FAR_RARER = 50
_WORD_CUES = ("left word", "left group", "right word", "right group", "near word", "near group")
_CUES = (
    *_WORD_CUES,
    *("left frame", "right frame", "left light verb", "right light verb"),
    *("neighbour close by", "neighbour further off"),
)


def check(block: Block) -> Iterator[Report]:
    for sentence in block.sentences:
        for place, word in enumerate(sentence.words):
            if word.fact(twins_of) and (report := _judged(sentence, place)):
                yield report


def weighed_twins(sentence: Sentence, place: int) -> Iterator[tuple[Twin, Evidence]]:
    """Each twin of the word at `place`, with the evidence that it is the word meant."""
    word = sentence.words[place]
    twins = [
        twin
        for twin in word.fact(twins_of)
        if twin.word.frequency > word.frequency - _FAR_RARER
        or has_any_cue(sentence, place, twin.member)
    ]
    if not twins:
        return
    around = Surroundings(sentence, place)
    before, after = roles_at(sentence, place - 1), roles_at(sentence, place + 1)
    own_fit = fit(word, before, after)
    own_cues = [around.evidence_for(member) for member in twins[0].own]
    shared = {f"own {cue}": max(cues[cue] for cues in own_cues) for cue in _CUES}
    shared["own is rare"] = all(member.is_rare for member in twins[0].own)
    shared["own may be a name"] = word.fact(_may_be_a_name)
    for twin in twins:
        cues = around.evidence_for(twin.member)
        gap = max(min(twin.word.frequency - word.frequency, _WIDEST_GAP), -_WIDEST_GAP)
        yield (
            twin,
            {
                **shared,
                **cues,
                "only it has a word": _has_word(cues) and not any(map(_has_word, own_cues)),
                "rarer": min(gap, 0) / 100,
                "commoner": gap / 100,
                "fits better": (fit(twin.word, before, after) - own_fit) / 100,
                "sounds different": not twin.sounds_alike,
                "several letters differ": twin.has_several_changes,
            },
        )


def _judged(sentence: Sentence, place: int) -> Report | None:
    token = sentence.tokens[place]
    # A twin is not sought for ফিফা-র, whose ending may not suit it.
    if token.kind != "word" or "-" in token.text or not sentence.stands_alone(place):
        return None
    scored = [
        (log_odds(MODEL, evidence) - _doubt(twin, evidence), twin)
        for twin, evidence in weighed_twins(sentence, place)
        if _is_worth_weighing(evidence)
    ]
    likely = [twin for odds, twin in sorted(scored, key=lambda each: -each[0]) if odds >= _SURE]
    if not likely or (
        sentence.words[place].fact(_may_be_a_name) and stands_in_a_name(sentence, place)
    ):
        return None
    best = likely[0]
    written = next(member for member in best.own if member in best.confusion_set.members)
    forms = dict.fromkeys(twin.word.readings[0].form for twin in likely)
    details = {"written": written.gloss, "meant": best.member.gloss}
    return Report("confused-word", token.start, token.end, list(forms), details=details)


def _may_be_a_name(word: Word) -> bool:
    return word.may_be("PROPN")


def _has_word(cues: Counter[str]) -> bool:
    return any(map(cues.get, _WORD_CUES))


def _is_worth_weighing(evidence: Evidence) -> bool:
    """Frequency alone must not outvote a fixed phrase, nor change the sound of a word."""
    has_word_beside = evidence.get("left word") or evidence.get("right word")
    if evidence["own left word"] or evidence["own right word"]:
        return bool(has_word_beside)
    if evidence["sounds different"]:
        return bool(has_word_beside or evidence["only it has a word"] or evidence["own is rare"])
    return True


def _doubt(twin: Twin, evidence: Evidence) -> float:
    is_uncued = not evidence["own is rare"] and not any(map(evidence.get, _WORD_CUES))
    return _CAREFUL * ("careful" in twin.confusion_set.marks) + _UNCUED * is_uncued
