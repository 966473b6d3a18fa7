"""Finding the Bijoy in a file's blocks: by the font, else by the lexicon.

A heading or a cell is too short to prove itself Bijoy, so a batch of blocks is searched as one
text. In a file that is Bijoy throughout, all that is not plainly English counts, digits too.
"""

import re
import unicodedata
from bisect import bisect_right
from collections.abc import Iterable, Iterator, Sequence
from itertools import accumulate
from typing import NamedTuple

from bnspell.bijoy import bijoy_spans, convert_stretches
from bnspell.bijoy.stretches import latin_spans
from bnspell.checking import Fix, applied
from bnspell.documents import VERBATIM, Block, Change, looks_like_bijoy, lost_bengali
from bnspell.lexicon import default_lexicon
from bnspell.text import has_bengali

Span = tuple[int, int]

_LINE = re.compile(r"[^\r\n]+")
_DECOMPOSED = re.compile("[A-Za-z][\u0300-\u036f]")
_NUMBER = re.compile(r"[\d\s.,:/%+-]*")


class Stretch(NamedTuple):
    """Bijoy text within one line, and those of its words that differ in Unicode."""

    start: int
    end: int
    words: list[Fix]


class Passage(NamedTuple):
    """A block as it is in the file, and its Bijoy in order."""

    block: Block
    bijoy: Sequence[Stretch] = ()

    def in_unicode(self) -> Block:
        """The block as the Bengali it is. Its words keep their places in the file."""
        return self.block.converted([Change(*word) for each in self.bijoy for word in each.words])

    def unicode_of(self, stretch: Stretch) -> str:
        first = stretch.start
        words = (Fix(start - first, end - first, text) for start, end, text in stretch.words)
        return applied(self.block.text[first : stretch.end], words)

    def touches_bijoy(self, start: int, end: int) -> bool:
        following = bisect_right(self.bijoy, start, key=lambda stretch: stretch.end)
        return following < len(self.bijoy) and self.bijoy[following].start < end


class BijoyFinder:
    """Is given the batches of one file in order. With `is_whole`, it is known to be Bijoy."""

    def __init__(self, *, is_whole: bool = False) -> None:
        self._is_whole = is_whole
        # Unicode Bengali shows that a file is mixed, and a Bijoy font says itself what is Bijoy.
        self._is_mixed = False
        self._length = self._length_of_bijoy = 0

    def passages(self, batch: Sequence[Block]) -> list[Passage]:
        by_font = [block.legacy_spans() for block in batch]
        batch = [b if fonts else _composed(b) for b, fonts in zip(batch, by_font, strict=True)]
        texts = [_blanked(block.text, spans) for block, spans in zip(batch, by_font, strict=True)]
        whole = "\n".join(texts)
        self._is_mixed = self._is_mixed or any(by_font) or has_bengali(whole)
        if not self._is_mixed and lost_bengali(whole):
            return [Passage(block) for block in batch]
        found = bijoy_spans(whole, default_lexicon())
        by_words = _by_text(found, texts)
        if self._is_whole or self._is_bijoy_so_far(whole, found):
            blocks = zip(batch, texts, by_words, strict=True)
            by_words = [list(_all_but_english(*each)) for each in blocks]
        return [
            Passage(block, _stretches(block.text, [*fonts, *_without(words, fonts)]))
            for block, fonts, words in zip(batch, by_font, by_words, strict=True)
        ]

    def _is_bijoy_so_far(self, text: str, found: Sequence[Span]) -> bool:
        if self._is_mixed:
            return False
        length = _letters_in(text)
        self._length += length
        if found:
            self._length_of_bijoy += sum(_letters_in(text[start:end]) for start, end in found)
        elif looks_like_bijoy(" ".join(text.split())):
            # A list of names has the letters of Bijoy, but no word that the lexicon knows.
            self._length_of_bijoy += length
        return self._length_of_bijoy * 2 > self._length


def _composed(block: Block) -> Block:
    """Ö is a glyph of Bijoy, which a file in NFD holds as O and an accent."""
    pairs = _DECOMPOSED.finditer(block.text)
    return block.converted([Change(*p.span(), unicodedata.normalize("NFC", p[0])) for p in pairs])


def _letters_in(text: str) -> int:
    return sum(map(str.isalpha, text))


def _blanked(text: str, spans: Iterable[Span]) -> str:
    return applied(text, (Fix(start, end, " " * (end - start)) for start, end in spans))


def _by_text(spans: Iterable[Span], texts: Sequence[str]) -> list[list[Span]]:
    """Spans of the texts joined by line ends, as spans of each text."""
    starts = [0, *accumulate(len(text) + 1 for text in texts)]
    own: list[list[Span]] = [[] for _ in texts]
    for start, end in spans:
        for index in range(bisect_right(starts, start) - 1, bisect_right(starts, end - 1)):
            offset = starts[index]
            own[index].append((max(start - offset, 0), min(end - offset, len(texts[index]))))
    return own


def _all_but_english(block: Block, text: str, proven: Sequence[Span]) -> Iterator[Span]:
    # A number that is a whole cell or value is data, which Bengali digits would spoil.
    if block.dialect is not VERBATIM and not block.part and _NUMBER.fullmatch(text):
        return
    for line in _LINE.finditer(text):
        first, last = line.span()
        english = [(first + a, first + b) for a, b in latin_spans(line[0], default_lexicon())]
        # An English line keeps its digits and marks.
        if not english or any(start < last and first < end for start, end in proven):
            yield from _without([line.span()], english)


def _without(spans: Iterable[Span], holes: Sequence[Span]) -> Iterator[Span]:
    """`holes` must be in order."""
    for start, end in spans:
        done = start
        for first, last in holes:
            if first < end and last > done:
                yield done, max(first, done)
                done = min(last, end)
        yield done, end


def _stretches(text: str, spans: Iterable[Span]) -> list[Stretch]:
    stretches = []
    for span in sorted(spans):
        for line in _LINE.finditer(text, *span):
            first = line.start()
            words = convert_stretches(line[0], default_lexicon(), is_bijoy=True)
            if moved := [Fix(first + start, first + end, new) for start, end, new in words]:
                stretches.append(Stretch(*line.span(), moved))
    return stretches
