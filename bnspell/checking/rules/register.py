"""Sadhu and Cholit mixed. The style of a sentence is that of most of its words, or of its document.

What stands in quotation marks is left alone, and does not count: people are quoted as they spoke.
"""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from bnspell.checking.cholit import cholit_share, in_cholit, in_sadhu, is_sadhu
from bnspell.checking.prose import Block, Document, Sentence
from bnspell.checking.report import Report
from bnspell.checking.words import Word

# A document is of one style if it has this many times more words of it than of the other.
_PREVAILS = 3
# Less than this is no sign of Cholit: a word such as করে, which Sadhu has too.
_SOME_CHOLIT = 0.3
_ONLY_CHOLIT = 0.98


class Votes(NamedTuple):
    sadhu: float
    cholit: float


def check(block: Block) -> Iterator[Report]:
    if not block.document.fact(_votes_of_document).sadhu:
        return
    for sentence in block.sentences:
        places = [
            place
            for place, token in enumerate(sentence.tokens)
            if token.kind == "word" and not block.is_quoted(token.start)
        ]
        if any(sentence.words[place].fact(is_sadhu) for place in places):
            yield from _judged(sentence, places)


def _judged(sentence: Sentence, places: list[int]) -> Iterator[Report]:
    own = _votes((sentence.words[place], 1) for place in places)
    whole = sentence.block.document.fact(_votes_of_document)
    elsewhere = Votes(whole.sadhu - own.sadhu, whole.cholit - own.cholit)
    if _is_cholit(own, elsewhere):
        for place in places:
            if sentence.words[place].fact(is_sadhu) and (forms := in_cholit(sentence, place)):
                yield _report("sadhu-in-cholit", sentence, place, forms)
    elif own.sadhu > own.cholit:
        for place in places:
            is_cholit = sentence.words[place].fact(cholit_share) >= _ONLY_CHOLIT
            if is_cholit and sentence.words[place].is_mostly("VERB"):
                yield _report("cholit-in-sadhu", sentence, place, in_sadhu(sentence, place))


def _is_cholit(own: Votes, elsewhere: Votes) -> bool:
    if elsewhere.cholit >= _PREVAILS * max(elsewhere.sadhu, 1):
        return True
    if elsewhere.sadhu > elsewhere.cholit:
        return False
    # One Sadhu word among some Cholit ones is a slip, and so are several if they are no more.
    return own.cholit + elsewhere.cholit >= (_SOME_CHOLIT if own.sadhu == 1 else own.sadhu)


def _report(rule: str, sentence: Sentence, place: int, forms: list[str]) -> Report:
    return Report(rule, sentence.tokens[place].start, sentence.tokens[place].end, forms)


def _votes_of_document(document: Document) -> Votes:
    return _votes(document.own_words.items())


def _votes(counted: Iterable[tuple[Word, int]]) -> Votes:
    sadhu = cholit = 0.0
    for word, count in counted:
        if word.fact(is_sadhu):
            sadhu += count
        elif (share := word.fact(cholit_share)) >= _SOME_CHOLIT:
            cholit += count * share
    return Votes(sadhu, cholit)
