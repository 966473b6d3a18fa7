"""XML as expat cuts it up: tokens just as they are written, which together are the source."""

import re
import sys
from collections.abc import Iterable, Iterator
from enum import Enum, auto
from html import unescape
from itertools import chain
from typing import NamedTuple
from xml.parsers import expat

from bnspell.documents.diagnosis import DocumentError

DEEPEST_NESTING = 1000
# In characters. expat holds a tag or a comment whole, and reads it anew as each chunk comes.
_LONGEST_TOKEN = 10_000_000
_LONGEST_TEXT = 1_000_000

ATTRIBUTE = re.compile(r"""([^\s=]++)\s*+=\s*+(?:"([^"]*+)"|'([^']*+)')""")
_NAME = re.compile(r"</?(?:[^\s/>:]++:)?([^\s/>]*+)")
_CODE = re.compile("&#(?:x0*+([0-9A-Fa-f]{1,6})|0*+([0-9]{1,7}));")
_PREDEFINED = {"&amp;": "&", "&lt;": "<", "&gt;": ">", "&quot;": '"', "&apos;": "'"}


class Sort(Enum):
    START = auto()
    END = auto()
    TEXT = auto()
    REFERENCE = auto()
    CDATA = auto()
    COMMENT = auto()
    # The prolog, processing instructions, and the marks around CDATA.
    OTHER = auto()


class Token(NamedTuple):
    """An empty element is a start, and an end with no source."""

    sort: Sort
    source: str
    # An element's name without its prefix: Word alone has two sets of namespaces.
    name: str = ""

    def full_name(self) -> str:
        """An element's name with its prefix."""
        return self.source[1 : match.end()] if (match := _NAME.match(self.source)) else ""

    def attributes(self) -> dict[str, str]:
        """By their names without prefixes. Of `id` and `r:id`, the second counts."""
        found = ATTRIBUTE.findall(self.source, len(self.full_name()) + 1)
        return {
            name.rpartition(":")[2]: unescape(double or single)
            for name, double, single in sorted(found, key=lambda each: ":" in each[0])
        }


def character_of(reference: str) -> str | None:
    """What a reference stands for, unless that is an entity of the document's own."""
    if reference[1] != "#":
        return _PREDEFINED.get(reference)
    code = _CODE.fullmatch(reference)
    number = int(code[1] or "0", 16) or int(code[2] or "0") if code else 0
    return chr(number) if 0 < number <= sys.maxunicode else None


def tokens(chunks: Iterable[str], *, allows_entities: bool = False) -> Iterator[Token]:
    """Entities are never expanded. Raises `DocumentError` for what is not well formed."""
    text: list[Token] = []
    length = 0
    # expat ends a stretch of text at each line and chunk, which may be inside an escape.
    for token in _tokens(chunks, allows_entities):
        if text and (token.sort is not text[0].sort or length > _LONGEST_TEXT):
            yield Token(text[0].sort, "".join([each.source for each in text]))
            text, length = [], 0
        if token.sort is Sort.TEXT or token.sort is Sort.CDATA:
            text.append(token)
            length += len(token.source)
        else:
            yield token


def _tokens(chunks: Iterable[str], allows_entities: bool) -> Iterator[Token]:
    depth, is_cdata = 0, False
    for source in _sources(chunks):
        if is_cdata:
            is_cdata = source != "]]>"
            yield Token(Sort.CDATA if is_cdata else Sort.OTHER, source)
        elif source[0] != "<":
            sort = Sort.REFERENCE if source[0] == "&" else Sort.TEXT
            yield Token(sort if depth else Sort.OTHER, source)
        elif source[1] in "!?":
            if source == "<!ENTITY" and not allows_entities:
                raise DocumentError("declares XML entities, which could expand beyond any limit")
            is_cdata = source == "<![CDATA["
            yield Token(Sort.COMMENT if source.startswith("<!--") else Sort.OTHER, source)
        else:
            name = match[1] if (match := _NAME.match(source)) else ""
            if source[1] != "/":
                depth += 1
                if depth > DEEPEST_NESTING:
                    raise DocumentError(f"nests its XML deeper than the limit of {DEEPEST_NESTING}")
                yield Token(Sort.START, source, name)
            if source[1] == "/" or source[-2] == "/":
                depth -= 1
                yield Token(Sort.END, source if source[1] == "/" else "", name)


def _sources(chunks: Iterable[str]) -> Iterator[str]:
    found: list[str] = []
    parser = expat.ParserCreate("utf-8")
    # With no other handler, this one is given everything, unexpanded.
    parser.DefaultHandler = found.append
    # An entity that is declared elsewhere, as `&nbsp;` is, is then no error.
    parser.UseForeignDTD(True)
    waiting = 0
    for chunk in chain(chunks, [None]):
        try:
            parser.Parse((chunk or "").encode(errors="replace"), chunk is None)
        except expat.ExpatError as error:
            yield from found
            raise DocumentError(
                f"has damaged XML at line {error.lineno}, column {error.offset + 1} "
                f"({expat.ErrorString(error.code)})"
            ) from None
        waiting = 0 if found else waiting + len(chunk or "")
        if waiting > _LONGEST_TOKEN:
            raise DocumentError(f"has an XML tag or comment of over {_LONGEST_TOKEN:,} characters")
        yield from found
        found.clear()
