"""Sadhu and Cholit mixed. The style of a sentence is that of most of its words, or of its document.

What stands in quotation marks is left alone, and does not count: people are quoted as they spoke.
"""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from bnspell.checking.cholit import (
    cholit_share,
    in_cholit,
    in_sadhu,
    is_only_cholit,
    is_sadhu,
    is_tagged_cholit,
)
from bnspell.checking.prose import Block, Document, Sentence
from bnspell.checking.report import Report
from bnspell.checking.words import Word

# A document is of one style if it has this many times more words of it than of the other.
_PREVAILS = 3
# Less than this is no sign of Cholit: a word such as করে, which Sadhu has too.
_SOME_CHOLIT = 0.3


class Votes(NamedTuple):
    sadhu: float
    cholit: float


def check(block: Block) -> Iterator[Report]:
    if not block.document.fact(_has_sadhu):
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
    sadhu = [place for place in places if sentence.words[place].fact(is_sadhu)]
    cholit = [place for place in places if is_tagged_cholit(sentence, place)]
    counted = _votes((sentence.words[place], 1) for place in places)
    whole = sentence.block.document.fact(_votes_of_document)
    elsewhere = Votes(whole.sadhu - counted.sadhu, whole.cholit - counted.cholit)
    if _is_cholit(Votes(len(sadhu), len(cholit)), elsewhere):
        for place in sadhu:
            if forms := in_cholit(sentence, place):
                yield _report("sadhu-in-cholit", sentence, place, forms)
    elif len(sadhu) > len(cholit):
        for place in cholit:
            # A Cholit verb before a comma leads into a citation: বলা হয়েছে, ...
            introduces = sentence.form(place + 1) in (",", ":") and place < sadhu[0]
            if (
                sentence.words[place].fact(is_only_cholit)
                and sentence.stands_alone(place)
                and not introduces
            ):
                yield _report("cholit-in-sadhu", sentence, place, in_sadhu(sentence, place))


def _is_cholit(own: Votes, elsewhere: Votes) -> bool:
    if elsewhere.cholit >= _PREVAILS * max(elsewhere.sadhu, 1):
        return True
    # In a tie Cholit wins: it is what people write today.
    return elsewhere.sadhu <= elsewhere.cholit and own.cholit + elsewhere.cholit >= own.sadhu


def _report(rule: str, sentence: Sentence, place: int, forms: list[str]) -> Report:
    return Report(rule, sentence.tokens[place].start, sentence.tokens[place].end, forms)


def _has_sadhu(document: Document) -> bool:
    return any(word.fact(is_sadhu) for word in document.words)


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
