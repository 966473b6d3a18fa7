"""Text into tokens, each with its offsets and its kind.

No token holds white space, so the text is taken chunk by chunk, a chunk being what stands between
spaces. Most chunks are one plain word. The others are cut at Unicode's word breaks, which are then
corrected for Bengali.
"""

import re
from collections.abc import Iterator
from functools import lru_cache
from itertools import pairwise

from bnspell.grammar import is_detached_ending
from bnspell.lexicon import LONGEST_WORD, Lexicon
from bnspell.text import CLOSERS, HYPHENS, LETTERS, SIGNS, fold, has_bengali
from bnspell.tokens.abbreviations import with_abbreviations
from bnspell.tokens.addresses import addresses_in
from bnspell.tokens.breaks import word_breaks
from bnspell.tokens.token import CLASS_OF_KIND, OPAQUE, Kind, Token, new_token

_CACHED_CHUNKS = 50_000
_PLAIN_WORD = "[অ-ঋএঐও-নপ-রলশ-হৎ\u09dc\u09dd\u09df][ঁ-ঃঅ-ঋএঐও-নপ-রলশ-হ়া-ৄেৈো-ৎ\u09dc\u09dd\u09df]*+"
_CHUNK = re.compile(rf"({_PLAIN_WORD})([।,?!;])?(?!\S)|\S+")

# A line break or a tab as programs and data dumps write it.
_ESCAPE = re.compile(r"\\[nrt](?![A-Za-z])")
# ICU keeps ড.ইউনূস whole, and in some versions মো:রহিম.
_STOP_BESIDE_BENGALI = re.compile(f"(?<=[{LETTERS}])[.:]|[.:](?=[{LETTERS}])")
# ICU gives a sign to the mark before it, and so would cut ের out of [দেশ]ের in two.
_SIGN_AFTER_MARK = re.compile(f"(?<=[^\\w{LETTERS}\u00ad\u200c\u200d\u2060])[{SIGNS}][{LETTERS}]*+")
_INVISIBLE = re.compile(r"[\u00ad\u200b-\u200f\u2060\ufeff]*")
_LATIN_AND_BENGALI = re.compile(f"[A-Za-z][A-Za-z0-9.'’_]*?['’]?([{LETTERS}]+)")
_HYPHENS = frozenset(HYPHENS)
_CLOSERS = frozenset(CLOSERS + "]")

_Mark = CLASS_OF_KIND["mark"]
_new = tuple.__new__


def tokenize(text: str, lexicon: Lexicon) -> list[Token]:
    """The tokens of `text` in order, without white space. Offsets count code points."""
    tokens = split(text)
    return with_abbreviations(tokens, lexicon) if "." in text else tokens


def split(text: str) -> list[Token]:
    """The same tokens, without asking the lexicon which words are abbreviations."""
    tokens: list[Token] = []
    for chunk in _CHUNK.finditer(text):
        word, mark = chunk.groups()
        start, end = chunk.span()
        if mark:
            tokens += _new(Token, (word, start, end - 1)), _new(_Mark, (mark, end - 1, end))
        elif word:
            tokens.append(_new(Token, (word, start, end)))
        else:
            cut = _cached_split if end - start <= LONGEST_WORD else split_chunk
            tokens += [token.shifted(start) for token in cut(chunk[0])]
    return tokens


def split_chunk(chunk: str) -> tuple[Token, ...]:
    """The tokens of a run of text without white space."""
    tokens: list[Token] = []
    done = 0
    for start, end, kind in _fixed_spans(chunk):
        tokens += _pieces(chunk[done:start], done)
        tokens.append(new_token(kind, chunk[start:end], start, end))
        done = end
    tokens += _pieces(chunk[done:], done)
    return tuple(_with_endings(tokens))


_cached_split = lru_cache(_CACHED_CHUNKS)(split_chunk)


def _fixed_spans(chunk: str) -> Iterator[tuple[int, int, Kind]]:
    """The escapes and addresses, inside which nothing breaks."""
    done = 0
    for escape in (*_ESCAPE.finditer(chunk), None):
        stop = escape.start() if escape else len(chunk)
        for start, end in addresses_in(chunk[done:stop]):
            yield done + start, done + end, "address"
        if escape:
            yield stop, (done := escape.end()), "mark"


def _pieces(text: str, offset: int) -> Iterator[Token]:
    breaks = {0, *word_breaks(text)} if text else set()
    for stop in _STOP_BESIDE_BENGALI.finditer(text):
        breaks.update(stop.span())
    for ending in _SIGN_AFTER_MARK.finditer(text):
        breaks.difference_update(range(*ending.span()))
        breaks.update(ending.span())
    for start, end in pairwise(sorted(breaks)):
        if not _INVISIBLE.fullmatch(piece := text[start:end]):
            yield new_token(_kind_of(piece), piece, offset + start, offset + end)


def _kind_of(piece: str) -> Kind:
    if piece[0].isdecimal():
        return "number"
    if piece[0] == OPAQUE:
        return "opaque"
    if has_bengali(piece):
        mixed = len(piece) <= LONGEST_WORD and _LATIN_AND_BENGALI.fullmatch(piece)
        return "foreign" if mixed and _is_ending(mixed[1]) else "word"
    return "foreign" if any(map(str.isalpha, piece)) else "mark"


def _with_endings(tokens: list[Token]) -> list[Token]:
    """An ending after a hyphen joins its word: ফিফা-র. After another mark it stays apart."""
    found: list[Token] = []
    for place, token in enumerate(tokens):
        if token.kind != "word" or not found:
            found.append(token)
            continue
        last, host = found[-1], found[-2] if len(found) > 1 else None
        following = tokens[place + 1 : place + 2]
        if last.text in _HYPHENS and host and _takes_on(host, last, token, following):
            whole = host.text + last.text + token.text
            found[-2:] = [new_token(host.kind, whole, host.start, token.end)]
        elif _sets_off(last, host) and _is_ending(token.text):
            found.append(token.as_kind("ending"))
        else:
            found.append(token)
    return found


def _takes_on(host: Token, hyphen: Token, word: Token, following: list[Token]) -> bool:
    if (host.end, hyphen.end) != (hyphen.start, word.start):
        return False
    if host.kind == "number":
        return host.text[-1].isdecimal()
    # The এ of শাহ-এ-আলম is no ending.
    goes_on = any(token.text in _HYPHENS for token in following)
    return host.kind in ("word", "foreign") and not goes_on and is_detached_ending(fold(word.text))


def _sets_off(last: Token, host: Token | None) -> bool:
    if last.kind in ("address", "opaque"):
        return True
    if last.text in _HYPHENS:
        return host is None or host.kind != "word"
    return host is not None and last.text in _CLOSERS


def _is_ending(text: str) -> bool:
    """Either as it is spelled apart (এর), or with the sign that joins it to a consonant (ের)."""
    return is_detached_ending(fold("এ" + text[1:] if text[0] == "ে" else text))
