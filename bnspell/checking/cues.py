"""Which of a member's cues stand around a place in a sentence."""

from collections import Counter
from collections.abc import Iterator

from bnspell.checking.confusion_sets import EXACT, FRAMES, Member
from bnspell.checking.prose import Sentence
from bnspell.checking.words import Word
from bnspell.grammar import CLITICS, LIGHT_VERBS, VECTOR_VERBS
from bnspell.lexicon import Reading
from bnspell.text import fold

_FRAMES = frozenset(FRAMES)
# These go with so many words that they say less than other cues.
_LIGHT_VERBS = frozenset((*LIGHT_VERBS, *VECTOR_VERBS))
_EDGE = frozenset(("EDGE",))
_NUMBER = frozenset(("NUMBER",))
_NOTHING: frozenset[str] = frozenset()
_NEAR = 6
# The share of a word's uses that a reading must have, to count as a cue.
_LEAST_SHARE = 0.1
_MOST_NEAR_CUES = 2

_FRAME_OF_CASE = {"Gen": "GENITIVE", "Loc": "LOCATIVE", "Acc": "OBJECTIVE"}
_FRAME_OF_VERB_FORM = {
    "Part": "PARTICIPLE",
    "Inf": "INFINITIVE",
    "Vnoun": "VERBAL-NOUN",
    "Fin": "FINITE",
}
_FRAME_OF_CLASS = {"given-name": "NAME", "surname": "NAME", "place": "PLACE"}
_FRAME_OF_POS = {"NUM": "NUMBER", "ADJ": "ADJECTIVE"}


class Surroundings:
    """The cues that the words around one place answer to."""

    def __init__(self, sentence: Sentence, place: int) -> None:
        self._beside = {
            "left": _keys_at(sentence, place - 1),
            "right": _keys_at(sentence, place + 1),
        }
        self._near = [
            (abs(other - place), sentence.words[other].fact(_word_keys))
            for other in range(max(place - _NEAR, 0), min(place + _NEAR + 1, len(sentence)))
            if other != place and sentence.is_word(other)
        ]

    def evidence_for(self, member: Member) -> Counter[str]:
        """How many cues of each kind are there."""
        found: Counter[str] = Counter()
        cues = member.cues
        for side, keys in self._beside.items():
            named = keys & cues[side].named
            if named - _FRAMES - _LIGHT_VERBS:
                found[f"{side} word"] = 1
            elif named & _LIGHT_VERBS:
                found[f"{side} light verb"] = 1
            elif not keys.isdisjoint(cues[side].grouped):
                found[f"{side} group"] = 1
            if named & _FRAMES:
                found[f"{side} frame"] = 1
        for distance, keys in self._near:
            if not keys.isdisjoint(cues["near"].named):
                kind = "near word"
            elif not keys.isdisjoint(cues["near"].grouped):
                kind = "near group"
            elif distance > 1 and not keys.isdisjoint(member.neighbours):
                kind = "neighbour close by" if distance <= _NEAR // 2 else "neighbour further off"
            else:
                continue
            found[kind] = min(found[kind] + 1, _MOST_NEAR_CUES)
        return found


def has_any_cue(sentence: Sentence, place: int, member: Member) -> bool:
    """Whether one of its words, frames aside, is anywhere near. This is quick to rule out."""
    start = max(place - _NEAR, 0)
    around = (*sentence.words[start:place], *sentence.words[place + 1 : place + _NEAR + 1])
    return any(not word.fact(_word_keys).isdisjoint(member.all_cues) for word in around)


def _keys_at(sentence: Sentence, place: int) -> frozenset[str]:
    if sentence.is_edge(place):
        return _EDGE
    kind = sentence.tokens[place].kind
    if kind == "word":
        return sentence.words[place].fact(_keys)
    return _NUMBER if kind == "number" else _NOTHING


def _keys(word: Word) -> frozenset[str]:
    frames = (frame for r, share in word.likely if share > _LEAST_SHARE for frame in _frames(r))
    return word.fact(_word_keys).union(filter(None, frames))


def _word_keys(word: Word) -> frozenset[str]:
    """The form, its lemmas, and the base of a derived word."""
    if word.entries is not None and len(word.entries) == 1 and word.form[-1] not in CLITICS:
        (entry,) = word.entries
        return frozenset((EXACT + word.form, word.form, *word.lemmas, entry.standard or word.form))
    likely = [reading for reading, share in word.likely if share > _LEAST_SHARE]
    lemmas = (lemma for r in likely for lemma in (r.lemma, r.standard_lemma, r.entry.lemma))
    plain = (EXACT + reading.stem + reading.cell.ending for reading in likely)
    return frozenset(map(fold, (EXACT + word.form, word.form, *lemmas, *plain)))


def _frames(reading: Reading) -> Iterator[str | None]:
    features = reading.cell.features
    yield _FRAME_OF_CLASS.get(reading.word_class)
    yield _FRAME_OF_POS.get(reading.pos)
    yield _FRAME_OF_VERB_FORM.get(features.get("VerbForm"))
    if reading.cell.ending:
        yield _FRAME_OF_CASE.get(features.get("Case"))
