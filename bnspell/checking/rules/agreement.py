"""A pronoun and its verb differ in person or politeness: আমি স্কুলে যায়.

From each subject pronoun the clause is read forward to its finite verb. The search gives up at
anything that could bring in another subject, since Bengali drops subjects freely.
"""

from collections.abc import Iterator

from bnspell.checking.inflecting import reinflected
from bnspell.checking.lists import word_list
from bnspell.checking.prose import Block, Sentence
from bnspell.checking.report import Report
from bnspell.checking.rules.persons import (
    ORDINARY_THIRD,
    POLITE_THIRD,
    Person,
    finite_readings,
    is_finite,
    person_of,
    person_of_subject,
)
from bnspell.checking.words import Word
from bnspell.lexicon.stem_index import Reading
from bnspell.morphology.analysis import Analysis
from bnspell.tokens import FINAL_MARKS

_LONGEST_CLAUSE = 30
_IMPERSONAL_AFTER = {"Vnoun": "makes a passive", "Inf": "makes an obligation"}


def check(block: Block) -> Iterator[Report]:
    for sentence in block.sentences:
        for place, word in enumerate(sentence.words):
            if word.fact(person_of_subject) and (report := _judged(sentence, place)):
                yield report


def _judged(sentence: Sentence, subject: int) -> Report | None:
    persons = sentence.words[subject].fact(person_of_subject)
    place = _disagreeing_verb(sentence, subject, persons)
    if place is None or not _is_sole_subject(sentence, subject, persons):
        return None
    verb = _finite_reading(sentence, place)
    if _may_have_another_subject(sentence, subject, place, verb):
        return None
    fixes = _agreeing_forms(sentence.words[place], verb, persons[0])
    token = sentence.tokens[place]
    details = {"subject": sentence.tokens[subject].text}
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
            if _can_agree(sentence, place, persons):
                return None
            if _is_finite_here(sentence, place):
                return place
        if _may_change_subject(sentence, place):
            return None
    return None


def _can_agree(sentence: Sentence, place: int, persons: tuple[Person, ...]) -> bool:
    """A form that is mostly something else (করে "having done") must also stand as a finite verb."""
    word = sentence.words[place]
    if not any(person_of(reading) in persons for reading in word.fact(finite_readings)):
        return False
    return _ends_clause(sentence, place) or sentence.tags[place].features.get("VerbForm") == "Fin"


def _is_finite_here(sentence: Sentence, place: int) -> bool:
    word = sentence.words[place]
    if all(is_finite(reading) for reading, _ in word.likely):
        return sentence.stands_alone(place)
    # করে, করলে and করতে are finite only if nothing else can end the sentence.
    after = place + 1 + (sentence.form(place + 1) == "না")
    if sentence.form(after) not in FINAL_MARKS or sentence.form(place - 1) == "না":
        return False
    if sentence.tags[place].pos != "VERB" or sentence.tags[place].features["VerbForm"] == "Vnoun":
        return False
    is_only_verb = not any(tag.features.get("VerbForm") == "Fin" for tag in sentence.tags[:place])
    return is_only_verb or sentence.tags[place].features["VerbForm"] == "Fin"


def _ends_clause(sentence: Sentence, place: int) -> bool:
    following = sentence.form(place + 1)
    return sentence.is_edge(place + 1) or following in word_list("after a finite verb")


def _may_change_subject(sentence: Sentence, place: int) -> bool:
    word = sentence.words[place]
    if word.form in word_list("begins a clause") or word.fact(person_of_subject):
        return not _is_determiner(sentence, place)
    if not word.is_right:
        # It may be a misspelled verb, unless it has the ending of a noun.
        return sentence.tags[place].features.get("Case") not in ("Gen", "Acc")
    if not word.is_mostly("VERB"):
        return False
    # আমি গেলে মা খুশি হবে; আমি আসার পর বৃষ্টি নামল; আমি ঢুকতেই সবাই উঠল.
    tag = sentence.tags[place]
    form = tag.features.get("VerbForm")
    if form == "Vnoun":
        return tag.features.get("Case") == "Loc" or sentence.form(place + 1) in word_list(
            "makes a clause of a verbal noun"
        )
    return form == "Conv" or (form == "Inf" and ("Clitic" in tag.features or tag.lemma == "থাকা"))


def _is_determiner(sentence: Sentence, place: int) -> bool:
    return sentence.form(place) == "সে" and sentence.tags[place].pos == "DET"


def _is_sole_subject(sentence: Sentence, place: int, persons: tuple[Person, ...]) -> bool:
    if sentence.tags[place].pos != "PRON" or not sentence.stands_alone(place):
        return False
    joining = word_list("joins subjects")
    if sentence.form(place + 1) in joining | word_list("takes a pronoun out of its clause"):
        return False
    before = sentence.form(place - 1)
    if before in joining | {","} and place > 1 and _is_bare_nominal(sentence, place - 2):
        return False
    if sentence.is_word(place - 1) and sentence.words[place - 1].fact(person_of_subject):
        return False
    # The subject of a verb that stands before it: বললেন তিনি.
    verb = place - 1 - (before == "না")
    earlier = sentence.words[verb].fact(finite_readings) if sentence.is_word(verb) else []
    agrees = any(person_of(reading) in persons for reading in earlier)
    return not (agrees and sentence.tags[verb].features.get("VerbForm") == "Fin")


def _may_have_another_subject(sentence: Sentence, subject: int, place: int, verb: Reading) -> bool:
    """Any noun can be the subject of a verb in the third person, and so can nothing at all."""
    between = sentence.tags[subject + 1 : place]
    persons = set(map(person_of, sentence.words[place].fact(finite_readings)))
    if any(tag.word in word_list("is a whole predicate") for tag in between[:-1]):
        return True
    if POLITE_THIRD in persons and any(map(_is_a_person, between)):
        return True
    if ORDINARY_THIRD not in persons:
        return False
    last = next((tag for tag in reversed(between) if tag.pos != "PART"), None)
    # Passives and obligations: করা হয়, দেখা যায়, যেতে হবে.
    form = last.features.get("VerbForm") if last else None
    if form in _IMPERSONAL_AFTER and verb.lemma in word_list(_IMPERSONAL_AFTER[form]):
        return True
    if any(_is_a_person(tag) and tag.features.get("Number") == "Plur" for tag in between):
        return True
    has_noun = any(
        tag.pos in ("NOUN", "PRON") and tag.features.get("Case") == "Nom" for tag in between
    )
    return has_noun and verb.lemma in word_list("happens by itself")


def _is_a_person(tag: Analysis) -> bool:
    features = tag.features
    is_human = features.get("Animacy") == "Hum" or features.get("NameType") in ("Giv", "Sur")
    return is_human and features.get("Case") == "Nom"


def _is_bare_nominal(sentence: Sentence, place: int) -> bool:
    tag = sentence.tags[place]
    return tag.pos in ("NOUN", "PROPN", "PRON", "X") and tag.features.get("Case", "Nom") == "Nom"


def _finite_reading(sentence: Sentence, place: int) -> Reading:
    """A statement is likelier than a command, and the tagger knows the likeliest verb."""
    lemma = sentence.tags[place].lemma
    return min(
        sentence.words[place].fact(finite_readings),
        key=lambda reading: (reading.lemma != lemma, reading.cell.features.get("Mood") == "Imp"),
    )


def _agreeing_forms(word: Word, verb: Reading, person: Person) -> list[str]:
    wanted = {"Person": person.person, "Polite": person.politeness}
    tries: list[dict[str, str | None]] = [{}, {"Style": None}, {"Style": None, "Mood": "Ind"}]
    forms = (reinflected(verb, word.lexicon, **wanted, **more) for more in tries)
    return next(filter(None, forms), [])
