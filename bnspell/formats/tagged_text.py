"""The blocks of a document, as a stream of tagged sentences."""

import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from bnspell.documents import Block
from bnspell.morphology import Analysis
from bnspell.tagging import Tagger, VerbPhrase, find_verb_phrases
from bnspell.tokens import Token

_LINE = re.compile(r"[^\r\n]+")


class Word(NamedTuple):
    """`sentence.text[word.start:word.end] == word.text`."""

    text: str
    start: int
    end: int
    space_after: bool
    analysis: Analysis


class Sentence(NamedTuple):
    text: str
    line: int
    words: list[Word]
    verb_phrases: list[VerbPhrase]


def tagged_sentences(
    blocks: Iterable[Block], tagger: Tagger, *, by_line: bool = False
) -> Iterator[Sentence]:
    """No sentence runs from one block into the next, nor, with `by_line`, over a line end."""
    for block in blocks:
        sentences = _split(block.text, tagger, by_line)
        places = block.locate((tokens[0].start, tokens[0].end) for tokens in sentences)
        for tokens, place in zip(sentences, places, strict=True):
            yield _tagged(block.text, place.line, tokens, tagger)


def _split(text: str, tagger: Tagger, by_line: bool) -> list[list[Token]]:
    spans = [line.span() for line in _LINE.finditer(text)] if by_line else [(0, len(text))]
    return [
        [Token(piece, shift + start, shift + end) for piece, start, end in tokens]
        for shift, stop in spans
        for tokens in tagger.sentences(text[shift:stop])
    ]


def _tagged(text: str, line: int, tokens: list[Token], tagger: Tagger) -> Sentence:
    first = tokens[0].start
    analyses = [word.analysis for word in tagger.tag(token.text for token in tokens)]
    words = [
        Word(word, start - first, end - first, not text[end : end + 1].strip(), analysis)
        for (word, start, end), analysis in zip(tokens, analyses, strict=True)
    ]
    return Sentence(text[first : tokens[-1].end], line, words, list(find_verb_phrases(analyses)))
