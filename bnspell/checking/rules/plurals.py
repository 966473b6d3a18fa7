"""A plural marked twice: সকল ছাত্ররা. After a word of quantity the noun stays singular."""

from collections.abc import Iterator

from bnspell.checking.inflecting import reinflected
from bnspell.checking.lists import word_list
from bnspell.checking.prose import Block, Sentence
from bnspell.checking.report import Report
from bnspell.checking.words import Word
from bnspell.lexicon import Reading


def check(block: Block) -> Iterator[Report]:
    for sentence in block.sentences:
        for place, word in enumerate(sentence.words):
            if word.form in word_list("quantities") and (report := _judged(sentence, place)):
                yield report


def _judged(sentence: Sentence, quantity: int) -> Report | None:
    place = quantity + 1
    # অনেক before an adjective means "very", so only the others reach across one.
    reaches = sentence.form(quantity) not in word_list("quantities that are adverbs too")
    if reaches and sentence.is_word(place) and sentence.words[place].fact(_is_plain_adjective):
        place += 1
    if not sentence.is_word(place) or not sentence.stands_alone(quantity):
        return None
    word = sentence.words[place]
    plurals = word.fact(_plural_readings)
    if not plurals or not _counts_the_noun(sentence, quantity, place):
        return None
    # দের is a genitive before a noun or postposition, and else an object.
    case = sentence.tags[place].features.get("Case")
    in_order = sorted(plurals, key=lambda reading: reading.cell.features.get("Case") != case)
    forms = (
        form
        for reading in in_order
        # An adjective has no number of its own.
        for number in ("Sing", None)
        for form in _singulars(reading, word, number)[:1]
    )
    token, details = sentence.tokens[place], {"quantity": sentence.tokens[quantity].text}
    return Report("double-plural", token.start, token.end, [*dict.fromkeys(forms)], details=details)


def _singulars(reading: Reading, word: Word, number: str | None) -> list[str]:
    case = reading.cell.features.get("Case")
    bare = None if number is None and case == "Nom" else case
    forms = reinflected(reading, word.lexicon, Number=number, Case=bare, Style=None)
    # ছাত্রের before ছাত্রর; and an object that had কে keeps it.
    ending = reading.cell.ending
    forms.sort(
        key=lambda form: (
            form.endswith("কে") != ending.endswith("কে"),
            -Word(form, word.lexicon).frequency,
        )
    )
    return forms


def _counts_the_noun(sentence: Sentence, quantity: int, noun: int) -> bool:
    """সব may be a pronoun, the object of the verb: সব ছেলেরা জানে can mean "the boys know it all"."""
    if sentence.form(quantity) not in word_list("quantities that are pronouns too"):
        return True
    before = sentence.words[quantity - 1] if sentence.is_word(quantity - 1) else None
    # টাকাগুলো সব ছেলেদের দাও: it sums up the noun before it.
    sums_up = (
        before
        and before.fact(_plural_readings)
        and sentence.tags[quantity - 1].features.get("Case") == "Nom"
    )
    return not sums_up and not sentence.is_edge(noun + 1)


def _plural_readings(word: Word) -> list[Reading]:
    """Those with a plural ending, if it has no others. A collective (দোকানপাট) has no singular."""
    readings = [reading for reading, _ in word.likely]
    return readings if all(map(_has_plural_ending, readings)) else []


def _has_plural_ending(reading: Reading) -> bool:
    is_plural = reading.cell.features.get("Number") == "Plur"
    return is_plural and reading.pos in ("NOUN", "ADJ") and "collective" not in reading.entry.marks


def _is_plain_adjective(word: Word) -> bool:
    return word.is_mostly("ADJ") and not word.readings[0].features.get("Case")
