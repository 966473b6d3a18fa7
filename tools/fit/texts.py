"""The texts that weights are fitted on, as the rules see them."""

from collections.abc import Iterator
from functools import cache
from pathlib import Path

from bnspell.checking.prose import Block, Document, Sentence, Tools
from bnspell.lexicon.loading import default_lexicon
from bnspell.tagging.tagger import Tagger

# Edited text of today, whose words can be taken as right.
EDITED = ("news_bd", "news_wb", "everyday")


@cache
def tools() -> Tools:
    return Tools(default_lexicon(), Tagger())


def block_of(text: str) -> Block:
    """A text as a document of its own."""
    return Block(text, Document([text], tools()))


def lines(data: Path, names: tuple[str, ...] = EDITED) -> Iterator[str]:
    for name in names:
        yield from (data / "text" / f"{name}.txt").read_text("utf-8").splitlines()


def sentences(data: Path) -> Iterator[Sentence]:
    return (sentence for line in lines(data) for sentence in block_of(line).sentences)


def with_word(sentence: Sentence, place: int, word: str) -> tuple[Sentence, int]:
    """The sentence with another word at `place`."""
    text, tokens = sentence.block.text, sentence.tokens
    before = text[tokens[0].start : tokens[place].start]
    return block_of(before + word + text[tokens[place].end : tokens[-1].end]).place_of(len(before))
