"""A text that arrives in pieces, as a stream of tagged sentences."""

import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from bnspell.documents.position import Position
from bnspell.morphology.analysis import Analysis
from bnspell.tagging.tagger import Tagger
from bnspell.tagging.verb_phrases import VerbPhrase, find_verb_phrases
from bnspell.tokens import Token

# In characters. Text with no full stops is cut here, so that memory stays bounded.
_LONGEST_SENTENCE = 100_000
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
    pieces: Iterable[str], tagger: Tagger, *, by_line: bool = False
) -> Iterator[Sentence]:
    """With `by_line`, no sentence runs over a line end.

    A piece is tagged only when the next has come, so a short file that is refused yields nothing.
    """
    text, position = "", Position()
    for piece in pieces:
        sentences = _split(text, tagger, by_line)
        # The last sentence may go on in this piece.
        done = sentences.pop()[0].start if sentences else 0
        if len(text) - done > _LONGEST_SENTENCE:
            sentences, done = _split(text, tagger, by_line), len(text)
        yield from _tagged(text, position, sentences, tagger)
        text, position = text[done:] + piece, position.after(text[:done])
    yield from _tagged(text, position, _split(text, tagger, by_line), tagger)


def _split(text: str, tagger: Tagger, by_line: bool) -> list[list[Token]]:
    spans = [line.span() for line in _LINE.finditer(text)] if by_line else [(0, len(text))]
    return [
        [Token(piece, shift + start, shift + end) for piece, start, end in tokens]
        for shift, stop in spans
        for tokens in tagger.sentences(text[shift:stop])
    ]


def _tagged(
    text: str, position: Position, sentences: list[list[Token]], tagger: Tagger
) -> Iterator[Sentence]:
    base = position.offset
    for tokens in sentences:
        first = tokens[0].start
        position = position.after(text[position.offset - base : first])
        analyses = [word.analysis for word in tagger.tag(token.text for token in tokens)]
        words = [
            Word(word, start - first, end - first, not text[end : end + 1].strip(), analysis)
            for (word, start, end), analysis in zip(tokens, analyses, strict=True)
        ]
        phrases = list(find_verb_phrases(analyses))
        yield Sentence(text[first : tokens[-1].end], position.line, words, phrases)
