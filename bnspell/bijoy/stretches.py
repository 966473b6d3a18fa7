"""Which stretches of a text are Bijoy, and which are English or other Latin text.

Each word gives evidence for one or the other. A change from one to the other has a price, so a
word that could be either (me is সব) goes with its neighbours.
"""

import re
from collections.abc import Iterator, Sequence
from itertools import groupby, pairwise
from typing import NamedTuple

from bnspell.bijoy import glyphs
from bnspell.bijoy.evidence import evidence_of
from bnspell.bijoy.signs import SIGN_OF_BIJOY
from bnspell.lexicon import Lexicon
from bnspell.tokens import addresses_in

Span = tuple[int, int]

# All in centibels.
_CHANGE = 250
_CHANGE_AT_A_MARK = 150
_ADDRESS = -2000
# What the known words of a stretch must add up to; less, once the text has shown some Bijoy.
_PROOF = 680
_FURTHER_PROOF = 250

_GLYPH = re.escape("".join(glyphs.IN_WORDS) + glyphs.REPH)
_WORD = re.compile(f"[{_GLYPH}][{_GLYPH}{glyphs.VISIBLE_HASANTA}]*")
_CHUNK = re.compile(r"\S+")
# A run of the text that has no letter of any other script.
_LATIN = re.compile(f"[\\s\\x00-\\xff{_GLYPH}\u2010-\u2027\u0964]+")
_IS_CODE = re.compile(
    r"[=<>{}@#*+]|\\[A-Za-z]|[A-Za-z][0-9]+[A-Za-z]|[a-z][.(\[][A-Za-z]|__|^--?[A-Za-z]"
    r"|^\W*([`'\"])\w+\1\W*$|/.*/.*/"
)
_LONGEST_CHUNK = 80
_HOST = re.compile(r"(?:[a-z0-9-]{2,63}\.){1,6}(?:com|org|net|gov|edu|info|bd)\b")
_MARK_BETWEEN = re.compile(r"[\n\t|.:;?!()\[\]\"]")
# Digits and marks that go with the word after them, and with the word before.
_LEADING = re.compile(
    r"(?:(?<![A-Za-z0-9.-])(?:[(\[ÒÔ$]*+[0-9][0-9.,:/|)\]%Ñ-]*+[ \t]*+)++)?[(\[ÒÔ$]*+\Z"
)
_TRAILING = re.compile(r"(?:[ \t.,:;/?!%()\[\]-]*+[0-9|\\$ÒÓÔÕÑ]++(?![A-Za-z]))*+[.?!%)\]]*")
_LONGEST_LEADING = 40
# Anything shorter is as likely a lone Bijoy letter or conjunct.
_LATIN_WORD = re.compile("[A-Za-z]{3}")
# The digits of COVID-19.
_LATIN_DIGITS = re.compile("-?[0-9]++(?![A-Za-z])")


class _Word(NamedTuple):
    start: int
    end: int
    for_bijoy: int
    proof: int


def proven_spans(text: str, lexicon: Lexicon) -> list[Span]:
    """The stretches of a mixed text whose known words prove them to be Bijoy."""
    text = text.translate(glyphs.FROM_LATIN_1)
    found: list[tuple[Span, int]] = []
    for run in _LATIN.finditer(text):
        if SIGN_OF_BIJOY.search(text, *run.span()):
            words = list(_words(text, run.span(), lexicon))
            for stretch in _stretches(text, words, bijoy=True, within_bijoy=False):
                proof = {text[w.start : w.end]: w.proof for w in stretch}
                found.append(((stretch[0].start, stretch[-1].end), sum(proof.values())))
    if all(proof < _PROOF for _, proof in found):
        return []
    return _with_digits_and_marks(text, [span for span, proof in found if proof >= _FURTHER_PROOF])


def latin_spans(text: str, lexicon: Lexicon) -> list[Span]:
    """The stretches of a Bijoy text that are plainly not Bijoy: English words and addresses."""
    text = text.translate(glyphs.FROM_LATIN_1)
    words = list(_words(text, (0, len(text)), lexicon))
    spans = []
    for stretch in _stretches(text, words, bijoy=False, within_bijoy=True):
        start, end = stretch[0].start, stretch[-1].end
        if _LATIN_WORD.search(text, start, end):
            digits = _LATIN_DIGITS.match(text, end)
            spans.append((start, digits.end() if digits else end))
    return spans


def _words(text: str, span: Span, lexicon: Lexicon) -> Iterator[_Word]:
    for chunk in _CHUNK.finditer(text, *span):
        done = chunk.start()
        is_prose = len(chunk[0]) <= _LONGEST_CHUNK and not _IS_CODE.search(chunk[0])
        for start, end in _addresses(chunk):
            yield from _plain_words(text, (done, start), is_prose, lexicon)
            yield _Word(start, end, _ADDRESS, 0)
            done = end
        yield from _plain_words(text, (done, chunk.end()), is_prose, lexicon)


def _addresses(chunk: re.Match[str]) -> list[Span]:
    # Bijoy has no full stop inside a word, so without one this is Avwg/Zzwg or #1.
    if "." not in chunk[0] and "://" not in chunk[0]:
        return []
    spans = list(addresses_in(chunk[0])) or [host.span() for host in _HOST.finditer(chunk[0])]
    return [(chunk.start() + start, chunk.start() + end) for start, end in spans]


def _plain_words(text: str, span: Span, is_prose: bool, lexicon: Lexicon) -> Iterator[_Word]:
    for word in _WORD.finditer(text, *span):
        for_bijoy, proof = evidence_of(word[0], lexicon)
        if for_bijoy or word[0].isalpha():
            yield _Word(*word.span(), for_bijoy, proof if is_prose else 0)


def _stretches(
    text: str, words: Sequence[_Word], *, bijoy: bool, within_bijoy: bool
) -> Iterator[list[_Word]]:
    labelled = zip(words, _likeliest_labels(text, words, within_bijoy), strict=True)
    for is_bijoy, group in groupby(labelled, lambda pair: pair[1]):
        if is_bijoy == bijoy:
            yield [word for word, _ in group]


def _likeliest_labels(text: str, words: Sequence[_Word], within_bijoy: bool) -> list[bool]:
    """Whether each word is Bijoy, by the Viterbi algorithm.

    With two labels it needs one number: how far the best path that ends in Bijoy leads the best
    that ends in Latin. A lead greater than the price of a change settles the word's label.
    Otherwise the word takes the label of the next one.
    """
    edge = _CHANGE if within_bijoy else 0
    lead = edge
    settled: list[bool | None] = []
    for word, following in pairwise(words):
        at_mark = _MARK_BETWEEN.search(text, word.end, following.start)
        price = _CHANGE_AT_A_MARK if at_mark else _CHANGE
        lead += word.for_bijoy
        settled.append(lead > 0 if abs(lead) > price else None)
        lead = max(-price, min(lead, price))
    if not words:
        return []
    labels = [lead + words[-1].for_bijoy + edge > 0]
    for label in reversed(settled):
        labels.append(labels[-1] if label is None else label)
    return labels[::-1]


def _with_digits_and_marks(text: str, spans: Sequence[Span]) -> list[Span]:
    widened: list[Span] = []
    for start, end in spans:
        earliest = max(widened[-1][1] if widened else 0, start - _LONGEST_LEADING)
        leading, trailing = _LEADING.search(text, earliest, start), _TRAILING.match(text, end)
        widened.append((leading.start() if leading else start, trailing.end() if trailing else end))
    return widened
