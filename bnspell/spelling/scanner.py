"""Finding the misspelled words of running text, and leaving alone what is no Bengali word."""

import re
from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import Literal, NamedTuple

from bnspell.grammar import DATED_ADVERB_ENDINGS, is_detached_ending
from bnspell.lexicon import LONGEST_WORD, Lexicon
from bnspell.spelling.mixed_scripts import bengali_runs, has_other_letters, has_stray_letters
from bnspell.text import (
    APOSTROPHES,
    HASANTA,
    HYPHENS,
    ZWJ,
    fold,
    has_bengali,
    has_doubled_sign,
    normalize,
)
from bnspell.tokens import Token, tokenize

_CACHED_CHUNKS = 100_000
_CACHED_WORDS = 40_000
_CHUNK = re.compile(r"\S+")
_PUNCTUATION = "।৷|,;?!()‘’“”"
# A token may have parts that are each judged alone: ফিফা-র, আমার_নাম.
_PART = re.compile(f"[^{re.escape(HYPHENS)}{APOSTROPHES}‘_;·]+")
_RA_WITH_YA_PHALA = f"র{ZWJ}{HASANTA}য"
# Marks that may stand inside one word, with what they stand for: দু:খ, [দেশ]ের, বই(গুলো).
_INNER_MARKS = {":": "ঃ", "]": "", "[": "", "(": ""}

Cause = Literal["spelling", "doubled-sign", "mixed-script", "ya-phala-for-reph"]


class Fault(NamedTuple):
    start: int
    end: int
    cause: Cause = "spelling"

    def shifted(self, by: int) -> "Fault":
        return Fault(self.start + by, self.end + by, self.cause)


class Scanner:
    """Works on chunks between white space. Text repeats them, so their verdicts are cached."""

    def __init__(self, lexicon: Lexicon) -> None:
        self._lexicon = lexicon
        self._cached = lru_cache(_CACHED_CHUNKS)(self._in_chunk)
        # Text without spaces is one long chunk, but its words repeat all the same.
        self._cached_word = lru_cache(_CACHED_WORDS)(self._in_word)

    def faults(self, text: str) -> Iterator[Fault]:
        for chunk in _CHUNK.finditer(text):
            piece = chunk[0]
            judge = self._cached if len(piece) <= LONGEST_WORD else self._in_chunk
            for fault in judge(piece):
                yield fault.shifted(chunk.start())

    def _in_chunk(self, chunk: str) -> tuple[Fault, ...]:
        if self._lexicon.lists(chunk.strip(_PUNCTUATION)) or not has_bengali(chunk):
            return ()
        return tuple(self._in_tokens(tokenize(chunk, self._lexicon), chunk))

    def _in_tokens(self, tokens: Sequence[Token], text: str) -> Iterator[Fault]:
        settled = 0
        for place, token in enumerate(tokens):
            if token.end <= settled or token.kind not in ("word", "number"):
                continue
            has_two_more = place + 2 < len(tokens)
            if whole := has_two_more and self._word_across_marks(*tokens[place : place + 3]):
                settled = whole.end
                cause = "spelling" if ":" in whole.text else self._typing_fault(whole.text)
                faults = [Fault(0, len(whole.text), cause)] if cause else []
            elif text.startswith(":", token.end) and self._lexicon.accepts(fold(token.text) + "ঃ"):
                continue
            else:
                judge = self._cached_word if len(token.text) <= LONGEST_WORD else self._in_word
                faults = list(judge(token.text))
            yield from (fault.shifted(token.start) for fault in faults)

    def _word_across_marks(self, first: Token, mark: Token, last: Token) -> Token | None:
        """Two tokens and the mark between them, if they are right only as one word."""
        is_unbroken = (first.end, mark.end) == (mark.start, last.start)
        if mark.text not in _INNER_MARKS or not is_unbroken or not has_bengali(last.text):
            return None
        if not self._lexicon.accepts(fold(first.text + _INNER_MARKS[mark.text] + last.text)):
            return None
        return Token(first.text + mark.text + last.text, first.start, last.end)

    def _in_word(self, word: str) -> tuple[Fault, ...]:
        if self._lexicon.lists(word) or not has_bengali(word):
            return ()
        if self._lexicon.accepts(fold(word)):
            cause = self._typing_fault(word)
            return (Fault(0, len(word), cause),) if cause else ()
        return tuple(
            fault.shifted(part.start())
            for part in _PART.finditer(word)
            if not (part.start() and is_detached_ending(fold(part[0])))
            for fault in self._in_part(part[0])
        )

    def _in_part(self, part: str) -> Iterator[Fault]:
        if not has_bengali(part):
            return
        if has_stray_letters(part, self._lexicon):
            yield Fault(0, len(part), "mixed-script")
        elif has_other_letters(part):
            for start, end in bengali_runs(part):
                if not (start and is_detached_ending(fold(part[start:end]))):
                    yield from (fault.shifted(start) for fault in self._in_part(part[start:end]))
        elif self._is_misspelled(fold(part)):
            yield Fault(0, len(part))
        elif cause := self._typing_fault(part):
            yield Fault(0, len(part), cause)

    def _is_misspelled(self, word: str) -> bool:
        lexicon = self._lexicon
        if lexicon.accepts(word):
            return False
        # A visarga typed for a colon (নামঃ) is no misspelling, but that of ক্রমশঃ is a dated one.
        if not word.endswith("ঃ") or not lexicon.accepts(word[:-1]):
            return True
        is_adverb = any(reading.pos == "ADV" for reading in lexicon.readings(word[:-1]))
        return is_adverb and word.endswith(DATED_ADVERB_ENDINGS)

    def _typing_fault(self, word: str) -> Cause | None:
        """What a reader sees to be wrong with a word that look-up forgives."""
        if has_doubled_sign(word):
            return "doubled-sign"
        if _RA_WITH_YA_PHALA in normalize(word):
            readings = self._lexicon.readings(fold(word))
            if readings and not any(_RA_WITH_YA_PHALA in reading.form for reading in readings):
                return "ya-phala-for-reph"
        return None
