"""A text as the rules see it: a document, its blocks and their sentences.

Nothing is worked out until a rule asks for it, so a sentence is tagged only if it has to be.
"""

import re
from bisect import bisect_right
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from functools import cached_property
from itertools import pairwise
from typing import Any, TypeVar

from bnspell.checking.words import Vocabulary, Word
from bnspell.lexicon import Lexicon
from bnspell.morphology import Analysis
from bnspell.spelling import Scanner
from bnspell.spelling.suggester import Suggester
from bnspell.tagging import Tagger
from bnspell.text import APOSTROPHES, LETTERS
from bnspell.tokens import FINAL_MARKS, Token, split_sentences

CLAUSE_MARKS = FINAL_MARKS | frozenset(",;:—–()[]‘’“”\"'")

_WORD = re.compile(f"[{LETTERS}][{LETTERS}\u200c\u200d]*")
# A quotation that is never closed runs to the end of its block. The ’ of দু’জন closes none.
_QUOTATION = re.compile(
    f'“[^”]*|«[^»]*|"[^"]*"?|‘(?:[^’]|(?<=দু)’)*|(?<![{LETTERS}\\w])\'[^{APOSTROPHES}]*\'?'
)
_LINE_END = re.compile("[\r\n]")
# A line of this length is taken as wrapped. Others are headings, items or whole paragraphs.
_WRAPPED_LINE = range(45, 130)
# In tokens. Text without stops is cut, so that the work on any sentence is bounded.
_LONGEST_SENTENCE = 150

Fact = TypeVar("Fact")


class Tools:
    """What the rules consult. It lasts from one text to the next."""

    def __init__(self, lexicon: Lexicon, tagger: Tagger) -> None:
        self.lexicon = lexicon
        self.scanner = Scanner(lexicon)
        self.suggester = Suggester(lexicon)
        self.tagger = tagger
        self.vocabulary = Vocabulary(self.lexicon)


class Document:
    """The blocks that are judged together: a word or a style is known by the company it keeps."""

    def __init__(self, texts: Sequence[str], tools: Tools) -> None:
        self.texts = texts
        self.tools = tools
        self._facts: dict[Callable[[Document], Any], Any] = {}

    def fact(self, work_out: Callable[["Document"], Fact]) -> Fact:
        """`work_out(self)`, remembered."""
        if work_out not in self._facts:
            self._facts[work_out] = work_out(self)
        known: Fact = self._facts[work_out]
        return known

    @cached_property
    def words(self) -> Counter[Word]:
        """How often each word occurs."""
        return self._counted(self.texts)

    @cached_property
    def own_words(self) -> Counter[Word]:
        """The same, without what is quoted."""
        return self._counted([_QUOTATION.sub(" ", text) for text in self.texts])

    def _counted(self, texts: Sequence[str]) -> Counter[Word]:
        vocabulary = self.tools.vocabulary
        spellings = Counter(_WORD.findall("\n".join(texts)))
        return Counter({vocabulary[spelling]: count for spelling, count in spellings.items()})


class Block:
    """A paragraph, heading, cell, cue or message. No sentence crosses blocks."""

    def __init__(self, text: str, document: Document) -> None:
        self.text = text
        self.document = document
        self.tools = document.tools

    @cached_property
    def sentences(self) -> list["Sentence"]:
        return [
            Sentence(tokens[start : start + _LONGEST_SENTENCE], self)
            for whole in split_sentences(self.text, self.tools.lexicon)
            for tokens in self._by_line(whole)
            for start in range(0, len(tokens), _LONGEST_SENTENCE)
        ]

    def place_of(self, offset: int) -> tuple["Sentence", int]:
        """The sentence and the place in it of the token that holds `offset`."""
        sentence = self.sentences[max(bisect_right(self._sentence_starts, offset) - 1, 0)]
        place = bisect_right(sentence.tokens, offset, key=lambda token: token.start) - 1
        return sentence, max(place, 0)

    def is_quoted(self, offset: int) -> bool:
        return bisect_right(self._quotation_bounds, offset) % 2 == 1

    @cached_property
    def _sentence_starts(self) -> list[int]:
        return [sentence.tokens[0].start for sentence in self.sentences]

    @cached_property
    def _quotation_bounds(self) -> list[int]:
        return [bound for each in _QUOTATION.finditer(self.text) for bound in each.span()]

    @cached_property
    def _unwrapped_line_ends(self) -> list[int]:
        ends = [-1, *(end.start() for end in _LINE_END.finditer(self.text))]
        lengths = ((end, end - before) for before, end in pairwise(ends))
        # The second half of a CRLF is no line.
        return [end for end, length in lengths if length > 1 and length not in _WRAPPED_LINE]

    def _by_line(self, tokens: list[Token]) -> Iterator[list[Token]]:
        """A heading or an item has no stop, but its sentence ends with its line all the same."""
        ends, done = self._unwrapped_line_ends, 0
        inside = ends[bisect_right(ends, tokens[0].start) : bisect_right(ends, tokens[-1].start)]
        for end in inside:
            place = bisect_right(tokens, end, key=lambda token: token.start)
            yield tokens[done:place]
            done = place
        yield tokens[done:]


class Sentence:
    """Its tokens, words and tags share their places."""

    def __init__(self, tokens: list[Token], block: Block) -> None:
        self.tokens = tokens
        self.block = block
        vocabulary = block.tools.vocabulary
        self.words = [vocabulary[token.text] for token in tokens]

    def __len__(self) -> int:
        return len(self.tokens)

    @cached_property
    def tags(self) -> list[Analysis]:
        tagged = self.block.tools.tagger.tag(token.text for token in self.tokens)
        return [word.analysis for word in tagged]

    def form(self, place: int) -> str:
        """The folded word at `place`, or nothing beyond either end."""
        return self.words[place].form if 0 <= place < len(self.words) else ""

    def is_edge(self, place: int) -> bool:
        """Whether a clause ends or begins at `place`."""
        return not 0 <= place < len(self.tokens) or self.tokens[place].text in CLAUSE_MARKS

    def is_word(self, place: int) -> bool:
        return 0 <= place < len(self.tokens) and self.tokens[place].kind == "word"

    def gap_before(self, place: int) -> str:
        return (
            self.block.text[self.tokens[place - 1].end : self.tokens[place].start] if place else ""
        )

    def stands_alone(self, place: int) -> bool:
        """Not if the token is a part of a hyphenated word, or touches a mark such as / or *."""
        touching = (
            other
            for other, later in ((place - 1, place), (place + 1, place + 1))
            if 0 <= other < len(self.tokens) and not self.gap_before(later)
        )
        return all(map(self.is_edge, touching))
