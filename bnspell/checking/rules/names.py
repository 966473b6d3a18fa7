"""Where a name stands."""

from bnspell.checking.lists import word_list
from bnspell.checking.prose import Sentence
from bnspell.checking.words import Word

_PERSONAL = ("given-name", "surname")
_NAME_SHARE = 0.3


def stands_in_a_name(sentence: Sentence, place: int) -> bool:
    return follows_name_or_title(sentence, place) or precedes_name_or_kind(sentence, place)


def follows_name_or_title(sentence: Sentence, place: int) -> bool:
    """মন্ত্রী ___, মো. ___, আবদুল ___."""
    if sentence.form(place - 1) == "." and place > 1:
        return sentence.tokens[place - 2].kind == "abbreviation"
    return sentence.is_word(place - 1) and sentence.words[place - 1].fact(_leads_to_name)


def precedes_name_or_kind(sentence: Sentence, place: int) -> bool:
    """___ হোসেন, ___ গ্রামের, ___ নামে."""
    return sentence.is_word(place + 1) and sentence.words[place + 1].fact(_follows_name)


def precedes_name(sentence: Sentence, place: int) -> bool:
    return sentence.is_word(place + 1) and _is_personal_name(sentence.words[place + 1])


def _leads_to_name(word: Word) -> bool:
    bare = [reading for reading, _ in word.likely if reading.form == reading.lemma]
    is_title = any(r.word_class == "elite" or r.lemma in word_list("before a name") for r in bare)
    return is_title or (bool(bare) and _is_personal_name(word))


def _follows_name(word: Word) -> bool:
    return _is_personal_name(word) or not word.lemmas.isdisjoint(word_list("after a name"))


def _is_personal_name(word: Word) -> bool:
    return sum(share for r, share in word.likely if r.word_class in _PERSONAL) >= _NAME_SHARE
