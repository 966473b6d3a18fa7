"""A pronoun and its verb differ in person or politeness: আমি স্কুলে যায়.

From each subject pronoun the clause is read forward to its finite verb. The search gives up at
anything that could bring in another subject, since Bengali drops subjects freely.
"""

from collections.abc import Iterator

from bnspell.checking.habits import as_the_writer_spells
from bnspell.checking.inflecting import reinflected
from bnspell.checking.lists import word_list
from bnspell.checking.prose import Block, Sentence
from bnspell.checking.report import Report
from bnspell.checking.rules.persons import (
    Person,
    agrees,
    finite_readings,
    is_finite,
    person_of_subject,
)
from bnspell.checking.rules.subjects import (
    is_sole_subject,
    may_change_subject,
    may_have_another_subject,
)
from bnspell.lexicon import Reading
from bnspell.tokens import FINAL_MARKS

_LONGEST_CLAUSE = 30


def check(block: Block) -> Iterator[Report]:
    for sentence in block.sentences:
        for place, word in enumerate(sentence.words):
            if word.fact(person_of_subject) and (report := _judged(sentence, place)):
                yield report


def _judged(sentence: Sentence, subject: int) -> Report | None:
    persons = sentence.words[subject].fact(person_of_subject)
    place = _disagreeing_verb(sentence, subject, persons)
    if place is None or not is_sole_subject(sentence, subject):
        return None
    verb = _finite_reading(sentence, place)
    if may_have_another_subject(sentence, subject, place, verb) or _is_embedded(
        sentence, place, persons
    ):
        return None
    wanted = {"Person": persons[0].person, "Polite": persons[0].politeness}
    # A person may lack a form of that style, or a command.
    tries: list[dict[str, str | None]] = [{}, {"Style": None}, {"Style": None, "Mood": "Ind"}]
    forms = (reinflected(verb, sentence.block.tools.lexicon, **wanted, **more) for more in tries)
    fixes = as_the_writer_spells(next(filter(None, forms), []), sentence.block.document)
    token, details = sentence.tokens[place], {"subject": sentence.tokens[subject].text}
    return Report("subject-verb", token.start, token.end, fixes, details=details) if fixes else None


def _disagreeing_verb(sentence: Sentence, subject: int, persons: tuple[Person, ...]) -> int | None:
    """The place of the clause's finite verb, unless it agrees or the clause is in doubt."""
    for place in range(subject + 1, min(subject + _LONGEST_CLAUSE, len(sentence))):
        word = sentence.words[place]
        if sentence.is_edge(place):
            return None
        if sentence.tokens[place].kind != "word":
            continue
        if word.fact(finite_readings):
            if agrees(word, persons) and (
                _ends_clause(sentence, place) or _is_tagged_finite(sentence, place)
            ):
                return None
            if not agrees(word, persons) and _is_surely_finite(sentence, place):
                return place
        if may_change_subject(sentence, subject, place):
            return None
    return None


def _is_surely_finite(sentence: Sentence, place: int) -> bool:
    word = sentence.words[place]
    if not sentence.stands_alone(place) or f"{sentence.form(place - 1)} {word.form}" in word_list(
        "fixed phrases"
    ):
        return False
    if all(is_finite(reading) for reading, _ in word.likely):
        # A short form may be something else all the same: হয় "either", পুরান "old".
        is_long = (
            "Aspect" in word.readings[0].cell.features
            or word.readings[0].cell.features.get("Tense") != "Pres"
        )
        return is_long or _ends_clause(sentence, place)
    # করে, করলে and চাই are finite only if nothing else can end the sentence.
    after = place + 1 + (sentence.form(place + 1) == "না")
    if sentence.form(after) not in FINAL_MARKS or sentence.form(place - 1) == "না":
        return False
    if sentence.tags[place].pos != "VERB" or word.form in word_list(
        "ends a sentence without being finite"
    ):
        return False
    return _is_tagged_finite(sentence, place)


def _is_tagged_finite(sentence: Sentence, place: int) -> bool:
    return sentence.tags[place].features.get("VerbForm") == "Fin"


def _ends_clause(sentence: Sentence, place: int) -> bool:
    if sentence.is_edge(place + 1) or sentence.form(place + 1) in word_list("after a finite verb"):
        return True
    return bool(sentence.words[place + 1].fact(person_of_subject))


def _is_embedded(sentence: Sentence, verb: int, persons: tuple[Person, ...]) -> bool:
    """Whether the subject's own verb is still to come: আমি বৃষ্টি হবে ভেবে ছাতা নিলাম."""
    has_relative = any(tag.features.get("PronType") == "Rel" for tag in sentence.tags[:verb])
    for place in range(verb + 1, min(verb + _LONGEST_CLAUSE, len(sentence))):
        word = sentence.words[place]
        # আর after বলে is "any more", and তাই after যা is "that".
        is_joined = word.form in word_list("joins clauses") and not has_relative
        is_joined = is_joined and sentence.form(place - 1) != "বলে"
        is_new_clause = is_joined or word.fact(person_of_subject)
        if is_new_clause or sentence.form(place) in FINAL_MARKS:
            return False
        if agrees(word, persons) and _is_tagged_finite(sentence, place):
            return True
    return False


def _finite_reading(sentence: Sentence, place: int) -> Reading:
    """A statement is likelier than a command, and the tagger knows the likeliest verb."""
    lemma = sentence.tags[place].lemma
    return min(
        sentence.words[place].fact(finite_readings),
        key=lambda reading: (reading.lemma != lemma, reading.cell.features.get("Mood") == "Imp"),
    )
