"""HTML, cut into tags, comments and text by the rules of the standard's tokenizer.

No parser for Python both conforms and gives offsets, so the tests compare this with html5lib.
Where a page is faulty, its text is read rather than passed over.
"""

import re
from collections.abc import Iterable, Iterator
from functools import cache
from html import unescape

from bnspell.documents.blocks import Block
from bnspell.documents.building import WHITE_SPACE, BlockBuilder
from bnspell.documents.cursor import FAR, Cursor
from bnspell.documents.diagnosis import DocumentError
from bnspell.documents.dialects import ENTITIES, QUOTES, Dialect
from bnspell.documents.source_map import OPAQUE, Kind
from bnspell.text import has_bengali

REFERENCE = r"&(?:#[0-9]{1,32}+|#[xX][0-9A-Fa-f]{1,32}+|[A-Za-z][A-Za-z0-9]{1,31}+)"
HTML = Dialect(ENTITIES, markup=re.compile(r"<[A-Za-z/!?]|&[A-Za-z#]"))
_QUOTED = Dialect(ENTITIES | QUOTES, markup=HTML.markup)
_UNQUOTED = Dialect(ENTITIES | QUOTES | {" ": "&#32;"}, markup=HTML.markup)

# Elements that show as one thing in a line, and whose content is no prose.
CODE = {"code", "kbd", "math", "samp", "tt", "var"}
IMAGES = {"img", "input", "embed"}
# Elements that can begin or end inside a word.
INLINE = {
    *CODE,
    *IMAGES,
    *"a abbr acronym b bdi bdo big cite data del dfn em font i ins label mark nobr q rb".split(),
    *"ruby s small span strike strong sub sup time tspan u wbr".split(),
}
_HIDDEN = {"script", "style"}
_WITHOUT_TAGS = {"title", "textarea"}
_SHOWN_ATTRIBUTES = {"alt", "title", "placeholder", "aria-label"}
_DESCRIPTION = re.compile(r"(?:og:|twitter:)?(?:description|title)", re.I)

_S = WHITE_SPACE
_KEY, _EQUALS = f"[^{_S}/>][^{_S}/>=]*+", f"[{_S}]*+=[{_S}]*+"
_VALUE = f""""[^"]*+"?|'[^']*+'?|[^{_S}>]*+"""
_ATTRIBUTE = re.compile(f"({_KEY})(?:{_EQUALS}({_VALUE}))?+")
_TAG_NAME = re.compile(rf"</?([A-Za-z][^{_S}/>]*+)")
_TAG = re.compile(rf"{_TAG_NAME.pattern}(?:[{_S}/]++|{_KEY}(?:{_EQUALS}(?:{_VALUE}))?+)*+>")
_REFERENCE = re.compile(f"({REFERENCE};?)")
_MARKUP = re.compile(rf"<[A-Za-z/!?]|{REFERENCE}|\]\]>")
_COMMENT = re.compile("<!--(?!-?>)")
_END_OF_COMMENT = re.compile("--!?>")
_CDATA_MARK = re.compile(r"<!\[CDATA\[|\]\]>")
_END_OF_CDATA = re.compile(r"\]\]>|>")
_END_OF_TAG = re.compile(">")
_VALUE_OR_END = re.compile(rf""">|=[{_S}]{{0,99}}+["']""")
_NOTE_MARK = re.compile(r"[\dA-Za-z\[(*†+−-]|<a\s")
_NEXT_LINK = re.compile(r"<a\s", re.I)


def read(chunks: Iterable[str]) -> Iterator[Block]:
    builder = BlockBuilder(HTML)
    yield from Page(chunks, builder).read()
    yield from builder.finish()


@cache
def tag_of(name: str, slash: str = "/?") -> re.Pattern[str]:
    """The pattern of the start of an element's tags."""
    return re.compile(rf"<{slash}{name}(?=[{_S}/>])", re.I | re.A)


def write_reference(builder: BlockBuilder, source: str) -> None:
    text = unescape(source)
    if text == source:
        builder.copy(source)
    elif text and not text.strip(WHITE_SPACE):
        builder.space(source)
    else:
        builder.spell(source, text)


def write_text(builder: BlockBuilder, source: str) -> None:
    """Text that has references, but no tags."""
    for index, part in enumerate(_REFERENCE.split(source)):
        if index % 2:
            write_reference(builder, part)
        else:
            builder.flow(part)


def write_tag(builder: BlockBuilder, tag: str, following: str) -> None:
    """A whole tag, as it bears on the text around it. `following` begins what comes next."""
    opening = _TAG_NAME.match(tag)
    assert opening
    name, is_end = opening[1].lower(), tag[1] == "/"
    if name == "br":
        builder.line_break(tag)
    elif name in ("rt", "rp"):
        # What is written above a word is no part of it.
        builder.end_aside()
        builder.skip(tag)
        if not is_end:
            builder.begin_aside()
    else:
        # The links of a menu touch each other, and only their style sets them apart.
        is_in_menu = name == "a" and is_end and _NEXT_LINK.match(following)
        # A note's mark or an exponent is no part of its word, unlike the ending of ২১<sup>শে</sup>.
        is_opaque = name in IMAGES or (name in ("sup", "sub") and _NOTE_MARK.match(following))
        sign = "“”"[is_end] if name == "q" else OPAQUE if is_opaque and not is_end else ""
        if name == "ruby" or name not in INLINE:
            builder.end_aside()
        if name not in INLINE or is_in_menu:
            builder.end_block()
        builder.stand_in("", sign)
        _write_attributes(builder, tag, opening.end(), name)
        if sign:
            builder.extend("")


def _write_attributes(builder: BlockBuilder, tag: str, start: int, name: str) -> None:
    """Each attribute that a reader gets to see is a block."""
    done = 0
    if "=" in tag and tag[1] != "/":
        attributes = [each for each in _ATTRIBUTE.finditer(tag, start) if each[2]]
        values = {each[1].lower(): each[2].strip("\"'").lower() for each in attributes}
        shown = set(_SHOWN_ATTRIBUTES)
        if name == "meta" and _DESCRIPTION.fullmatch(
            values.get("name") or values.get("property", "")
        ):
            shown.add("content")
        if name == "input" and values.get("type") in ("submit", "button", "reset"):
            shown.add("value")
        for attribute in attributes:
            if attribute[1].lower() in shown:
                is_quoted = attribute[2][0] in "\"'"
                builder.skip(tag[done : attribute.start(2) + is_quoted])
                done = attribute.end(2) - is_quoted
                with builder.aside(_QUOTED if is_quoted else _UNQUOTED):
                    write_text(builder, tag[attribute.start(2) + is_quoted : done])
    builder.skip(tag[done:])


class Page:
    """Writes HTML to a builder. A fragment may leave a comment or a tag for other text to end."""

    def __init__(
        self, chunks: Iterable[str], builder: BlockBuilder, *, is_fragment: bool = False
    ) -> None:
        self._cursor, self._builder, self._is_fragment = Cursor(chunks), builder, is_fragment
        # Whether the markup that is being passed over has Bengali in it.
        self._hides_bengali = False

    def read(self) -> Iterator[Block]:
        cursor, builder = self._cursor, self._builder
        while cursor:
            for text in cursor.until(_MARKUP):
                builder.flow(text)
                yield from builder.drain()
            line, self._hides_bengali = builder.position.line, False
            if (unclosed := self._markup()) and self._hides_bengali and not self._is_fragment:
                yield from builder.finish()
                raise DocumentError(
                    f"has a {unclosed} at line {line} that is never closed, and hides the rest"
                )
            yield from builder.drain()

    def _markup(self) -> str | None:
        """Read what begins here. If it runs on to the end, say what it is."""
        cursor, builder = self._cursor, self._builder
        if cursor.peek(_TAG_NAME):
            return self._element()
        if reference := cursor.take(_REFERENCE):
            write_reference(builder, reference[0])
        elif opening := cursor.take(_COMMENT):
            return self._comment(opening[0])
        elif mark := cursor.take(_CDATA_MARK):
            builder.space(mark[0], Kind.FIXED)
            # In XHTML this is text, and in HTML no markup either.
            if mark[0] != "]]>" and (end := cursor.ahead(_END_OF_CDATA)):
                builder.flow(cursor.read(end[0]))
        elif cursor and not self._pass(_END_OF_TAG):
            return "tag"
        return None

    def _comment(self, opening: str) -> str | None:
        cursor, builder = self._cursor, self._builder
        for index, text in enumerate(cursor.until(_END_OF_COMMENT)):
            self._hides_bengali |= has_bengali(text)
            if index:
                builder.skip(text)
            else:
                builder.comment(opening + text)
                opening = ""
        builder.skip(opening)
        return None if self._pass(_END_OF_COMMENT) else "comment"

    def _element(self) -> str | None:
        cursor, builder = self._cursor, self._builder
        tag = cursor.take(_TAG) or cursor.take(_TAG, FAR)
        if not tag:
            return self._long_tag()
        name = tag[1].lower()
        is_open = tag[0][1] != "/" and not tag[0].endswith("/>")
        if is_open and name in _HIDDEN:
            builder.skip(tag[0])
            return (
                None if self._pass(tag_of(name, "/")) and self._pass(_END_OF_TAG) else f"<{name}>"
            )
        # Code counts as such only if it is closed before more of its kind is opened.
        end = cursor.ahead(tag_of(name)) if is_open and (name in CODE or name == "pre") else None
        code = cursor.read(end[0]) if end and end[1][1] == "/" else None
        if code is not None and name in CODE:
            closing = cursor.take(_TAG)
            builder.stand_in(tag[0] + code + (closing[0] if closing else ""))
            return None
        write_tag(builder, tag[0], tag.string[tag.end() : tag.end() + 3])
        builder.skip(code or "")
        if is_open and name in _WITHOUT_TAGS:
            end = cursor.ahead(tag_of(name, "/"))
            write_text(builder, cursor.read(end[0] if end else FAR))
        return None

    def _long_tag(self) -> str | None:
        """A tag that is too long to hold, as one with an image inside it is."""
        self._builder.end_block()
        while mark := self._pass(_VALUE_OR_END):
            if mark == ">":
                return None
            self._pass(re.compile(mark[-1]))
        return "tag"

    def _pass(self, end: re.Pattern[str]) -> str:
        """Skip all up to the next match and the match itself, which is returned."""
        for text in self._cursor.until(end):
            self._hides_bengali |= has_bengali(text)
            self._builder.skip(text)
        match = self._cursor.take(end)
        self._builder.skip(match[0] if match else "")
        return match[0] if match else ""
