"""The person of a pronoun and of a verb."""

from typing import NamedTuple

from bnspell.checking.lists import word_list
from bnspell.checking.prose import Sentence
from bnspell.checking.words import Word
from bnspell.lexicon.stem_index import Reading

# In words: how far back a verb's subject is looked for.
_REACH = 8


class Person(NamedTuple):
    person: str
    politeness: str | None


ORDINARY_THIRD = Person("3", "Infm")
POLITE_THIRD = Person("3", "Form")


def fits_subject(sentence: Sentence, place: int, word: Word) -> int:
    """1 if `word` at `place` would agree with the last subject pronoun, -1 if not, 0 if unknown."""
    if not word.likely or not is_finite(word.readings[0]):
        return 0
    for earlier in range(place - 1, max(place - _REACH, -1), -1):
        other = sentence.words[earlier]
        if persons := other.fact(person_of_subject):
            return 1 if agrees(word, persons) else -1
        if sentence.is_edge(earlier) or (other.readings and is_finite(other.readings[0])):
            break
    return 0


def agrees(word: Word, persons: tuple[Person, ...]) -> bool:
    """Whether `word` can be a finite verb in one of these persons."""
    return any(person_of(reading) in persons for reading in word.fact(finite_readings))


def person_of_subject(word: Word) -> tuple[Person, ...]:
    """The persons that a verb may have after this word, the proper one first."""
    for reading in word.readings if word.may_be("PRON") else ():
        bare = reading.stem + reading.cell.ending
        if reading.pos == "PRON" and bare in word_list("subject pronouns"):
            own = person_of(reading)
            # Many papers print তারা for তাঁরা, and honour it all the same.
            return (own, POLITE_THIRD) if bare in word_list("ordinary or polite") else (own,)
    return ()


def finite_readings(word: Word) -> list[Reading]:
    return (
        [reading for reading in word.readings if is_finite(reading)] if word.may_be("VERB") else []
    )


def is_finite(reading: Reading) -> bool:
    form: str | None = reading.cell.features.get("VerbForm")
    return form == "Fin"


def person_of(reading: Reading) -> Person:
    features = reading.cell.features
    return Person(features["Person"], features.get("Polite"))
