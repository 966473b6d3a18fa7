"""Finding the misspelled words of running text, and leaving alone what is no Bengali word."""

import re
from collections.abc import Iterator
from functools import lru_cache

from bnspell.grammar.derivation import DATED_ADVERB_ENDINGS
from bnspell.grammar.paradigms import DETACHED_ENDINGS
from bnspell.lexicon.lexicon import LONGEST_WORD, Lexicon
from bnspell.lexicon.stem_index import match_ending
from bnspell.morphology.abbreviations import is_abbreviation
from bnspell.text.normalization import fold
from bnspell.text.script import APOSTROPHES, CLOSERS, DIGITS, HYPHENS, LETTERS, has_bengali

_CACHED_CHUNKS = 100_000
_CACHED_COMPOUNDS = 40_000
_CHUNK = re.compile(r"\S+")
# From a scheme, "www.", a dotted domain or an @ or # to the end of the chunk, or an e-mail address.
_ADDRESS = re.compile(
    r"(?:[A-Za-z]://|www\.|[A-Za-z]\.[A-Za-z]{2,6}/|[@#]).*|(?<![\w.+\-\u0980-\u09ff])[\w.+\-\u0980-\u09ff]++@.*"
)
# Every address has one of these, and they are much quicker to look for.
_ADDRESS_SIGN = re.compile("[@#./]")
_PUNCTUATION = "।৷|,;?!()‘’“”"
_PIECE = f"[{LETTERS}{DIGITS}A-Za-z0-9][{LETTERS}{DIGITS}A-Za-z0-9\u200c\u200d\u00ad\u2060]*+"
_NUMBER_MARK = f"(?<=[{DIGITS}0-9])[.,:/](?=[{DIGITS}0-9])"
_PART = re.compile(f"{_PIECE}(?:{_NUMBER_MARK}{_PIECE})*+")
_COMPOUND = re.compile(f"{_PART.pattern}(?:[{HYPHENS}{APOSTROPHES}:]{_PART.pattern})*+")
_LATIN = re.compile("[A-Za-z]")
_SETS_OFF_ENDING = HYPHENS + CLOSERS

Span = tuple[int, int]


class Scanner:
    """Works on chunks between white space. Text repeats them, so their verdicts are cached."""

    def __init__(self, lexicon: Lexicon) -> None:
        self._lexicon = lexicon
        self._cached = lru_cache(_CACHED_CHUNKS)(self._wrong_in_chunk)
        # Text without spaces is one long chunk, but its words repeat all the same.
        self._cached_compound = lru_cache(_CACHED_COMPOUNDS)(self._wrong_in_compound)

    def wrong_spans(self, text: str) -> Iterator[Span]:
        for chunk in _CHUNK.finditer(text):
            piece = chunk[0]
            judge = self._cached if len(piece) <= LONGEST_WORD else self._wrong_in_chunk
            for start, end in judge(piece):
                yield chunk.start() + start, chunk.start() + end

    def _wrong_in_chunk(self, chunk: str) -> tuple[Span, ...]:
        if self._lexicon.lists(chunk.strip(_PUNCTUATION)) or not has_bengali(chunk):
            return ()
        address = _ADDRESS_SIGN.search(chunk) and _ADDRESS.search(chunk)
        compounds = _COMPOUND.finditer(chunk, 0, address.start() if address else len(chunk))
        is_long = len(chunk) > LONGEST_WORD
        spans: list[Span] = []
        for compound in compounds:
            text, (start, end) = compound[0], compound.span()
            if self._lexicon.lists(text):
                continue
            is_worth_caching = is_long and len(text) <= LONGEST_WORD
            judge = self._cached_compound if is_worth_caching else self._wrong_in_compound
            wrong = judge(chunk[start - 1 : start], text, chunk[end : end + 1])
            spans += ((start + first, start + last) for first, last in wrong)
        return tuple(spans)

    def _wrong_in_compound(self, before: str, compound: str, after: str) -> tuple[Span, ...]:
        word = fold(compound)
        if self._lexicon.accepts(word):
            return ()
        # A colon typed for a visarga: দু:খ.
        if ":" in word and self._lexicon.accepts(word.replace(":", "ঃ")):
            return ((0, len(compound)),)
        return tuple(
            part.span()
            for part in _PART.finditer(compound)
            if self._is_wrong(
                fold(part[0]),
                compound[part.start() - 1 : part.start()] or before,
                compound[part.end() : part.end() + 1] or after,
            )
        )

    def _is_wrong(self, word: str, before: str, after: str) -> bool:
        lexicon = self._lexicon
        if not has_bengali(word) or _LATIN.search(word) or lexicon.accepts(word):
            return False
        if before and before in _SETS_OFF_ENDING and any(match_ending(DETACHED_ENDINGS, word)):
            return False
        if "." in (before, after) and is_abbreviation(word, lexicon):
            return False
        if after == ":" and lexicon.accepts(word + "ঃ"):
            return False
        # A visarga typed for a colon (নামঃ) is no misspelling, but that of ক্রমশঃ is a dated one.
        if not word.endswith("ঃ") or not lexicon.accepts(word[:-1]):
            return True
        is_adverb = any(reading.pos == "ADV" for reading in lexicon.readings(word[:-1]))
        return is_adverb and word.endswith(DATED_ADVERB_ENDINGS)
