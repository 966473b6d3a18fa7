"""A word typed twice. Bengali doubles most kinds of word on purpose, so only the others count."""

from collections.abc import Iterator

from bnspell.checking.lists import word_list
from bnspell.checking.prose import Block
from bnspell.checking.report import Report
from bnspell.checking.words import Word
from bnspell.lexicon import Reading


def check(block: Block) -> Iterator[Report]:
    for sentence in block.sentences:
        for place in range(1, len(sentence)):
            word = sentence.words[place]
            if word.form != sentence.words[place - 1].form or not word.fact(_is_never_doubled):
                continue
            # আমার আমার করা, and a chant.
            following = sentence.words[place + 1].lemmas if sentence.is_word(place + 1) else set()
            is_meant = not word_list("follows a word doubled on purpose").isdisjoint(following)
            is_meant = is_meant and not word.is_mostly("CCONJ", "SCONJ", "ADP")
            if is_meant or word.form in (sentence.form(place - 2), sentence.form(place + 1)):
                continue
            first, second = sentence.tokens[place - 1 : place + 1]
            if sentence.stands_alone(place - 1) and sentence.stands_alone(place):
                yield Report("repeated-word", first.start, second.end, [first.text])


def _is_never_doubled(word: Word) -> bool:
    if word.form in word_list("never doubled"):
        return True
    if not word.likely or not word.lemmas.isdisjoint(word_list("doubled in any form")):
        return False
    return all(_names_one_thing(reading) for reading, _ in word.likely)


def _names_one_thing(reading: Reading) -> bool:
    """Bare nouns (বস্তা বস্তা), locatives (ঘরে ঘরে) and short verb forms (যাই যাই) are doubled."""
    features = reading.cell.features
    if reading.pos == "VERB":
        is_past = features.get("Tense") == "Past" and features.get("Aspect") != "Hab"
        is_long = "Aspect" in features or (is_past and features.get("Polite") != "Infm")
        return features.get("VerbForm") == "Fin" and is_long
    if reading.pos not in ("NOUN", "PROPN") or not reading.cell.ending:
        return False
    return features.get("Case") in ("Gen", "Acc", "Nom")
