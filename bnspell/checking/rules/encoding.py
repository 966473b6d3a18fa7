"""Text that may look right but is stored wrongly, so that other programs cannot read it."""

import re
from collections.abc import Iterator

from bnspell.bijoy import bijoy_spans, from_bijoy
from bnspell.checking.prose import Block
from bnspell.checking.report import Report
from bnspell.text import CHANDRABINDU, HASANTA, NUKTA, VOWEL_SIGNS, normalize

# আ and র built from two parts, signs in the order that they are drawn, and a second nukta.
# Both encodings of ড় ঢ় য় ো ৌ are right, and the old one of ৎ is too common to be worth a finding.
_MISENCODED = re.compile(
    f"অ\u09be|ব{NUKTA}|[{CHANDRABINDU}][{VOWEL_SIGNS}]|\u09be\u09c7"
    f"|[{VOWEL_SIGNS}{NUKTA}\u09dc\u09dd\u09df]{NUKTA}"
)
# Without its joiner, র with a ya-phala is drawn as a reph over য.
_REPH_OVER_YA = re.compile(f"র{HASANTA}য(?=া)")


def check(block: Block) -> Iterator[Report]:
    for sentence, place in map(block.place_of, _starts(_MISENCODED, block)):
        token = sentence.tokens[place]
        if token.kind == "word" and sentence.words[place].is_right:
            yield Report("misencoded", token.start, token.end, [normalize(token.text)], safe=True)
    for sentence, place in map(block.place_of, _starts(_REPH_OVER_YA, block)):
        token, word = sentence.tokens[place], sentence.words[place]
        spellings = [reading.form for reading in word.readings]
        if token.kind == "word" and spellings and not any(map(_REPH_OVER_YA.search, spellings)):
            yield Report("reph-for-ya-phala", token.start, token.end, spellings[:1], safe=True)


def check_bijoy(block: Block) -> Iterator[Report]:
    """Never safe: in a document the font must change too, which `convert` sees to."""
    lexicon = block.tools.lexicon
    for start, end in bijoy_spans(block.text, lexicon):
        yield Report("bijoy", start, end, [from_bijoy(block.text[start:end], lexicon)])


def _starts(pattern: re.Pattern[str], block: Block) -> Iterator[int]:
    return (match.start() for match in pattern.finditer(block.text))
