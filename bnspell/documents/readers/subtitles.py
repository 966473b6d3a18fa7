"""Subtitles: SubRip, WebVTT, SubViewer and SubStation Alpha. A block is what a cue shows."""

import re
from collections.abc import Generator, Iterable, Iterator

from bnspell.documents.blocks import Block
from bnspell.documents.building import BlockBuilder
from bnspell.documents.cursor import EOL, Cursor
from bnspell.documents.dialects import ENTITIES, Dialect
from bnspell.documents.readers import html

_TIME = r"\d++:[\d:.,]++"
_TIMING = rf"[ \t]*+{_TIME}(?:[ \t]*+-->|,{_TIME}|(?<=\d{{3}})(?![^\r\n]))"
_OVERRIDE = r"(?P<skip>\{\\[^{}\r\n]{0,9999}+\})|(?P<break>\\[Nn]|\[br\])|(?P<space>\\h)"
_IN_CUE = re.compile(
    rf"(?P<end>{EOL})|{_OVERRIDE}|(?P<reference>{html.REFERENCE};)|(?P<time><{_TIME}>)"
    r"|(?P<comment><!--[^<>\r\n]{0,9999}+(?<=--)>)"
    r"|(?P<tag></?(?P<name>[A-Za-z][A-Za-z0-9]*+)(?:[ .=][^<>\r\n]{0,9999}+)?/?>)"
)
# Braces with no backslash hold a comment.
_IN_DIALOGUE = re.compile(rf"(?P<end>{EOL})|{_OVERRIDE}|(?P<comment>\{{[^{{}}\r\n]{{0,9999}}+\}})")

_WEBVTT = re.compile(r"\s{0,99}+WEBVTT")
_EMPTY_LINE = re.compile(rf"[ \t]*+{EOL}")
_NUMBERED_TIMING = re.compile(rf"(?:[ \t]*+\d++[ \t]*+{EOL})?{_TIMING}[\t -z]*+")
_TIMING_LINE = re.compile(rf"{_TIMING}[^\r\n]*+")
_NAME_OF_CUE = re.compile(rf"(?!{_TIMING})[^\r\n]++{EOL}(?={_TIMING})")
_NOTE = re.compile(r"(?:WEBVTT|NOTE|STYLE|REGION)(?!\S)")
_LINE = re.compile(rf"[^\r\n]*+{EOL}?")
_END_OF_LINE = re.compile(r"[\r\n]")
_FORMAT = re.compile(r"[ \t]*+Format:([^\r\n]*?)\bText[ \t]*+(?![^\r\n])", re.I)
_DIALOGUE = re.compile(r"[ \t]*+Dialogue:", re.I)
_FIELD = re.compile(r"[^,\r\n\u0980-\u09ff]*+,|[^,\r\n]*+,(?=[^,\r\n]*+,)")
_FIELDS_BEFORE_TEXT = 9

# An empty line would end the cue.
_BREAKS_CUE = re.compile(r"(?:\A|\n)[ \t]*+(?:\n|\Z)|<[A-Za-z/!0-9]|&[A-Za-z#]|-->|\\[Nnh]")
_IN_WEBVTT = Dialect(ENTITIES, "{\\", _BREAKS_CUE)
_IN_SUBRIP = Dialect({}, "<{\\", _BREAKS_CUE)
_IN_SUBSTATION = Dialect({"\n": "\\N"}, "{}\\", re.compile(r"\\[Nnh]"))


def read_cues(chunks: Iterable[str]) -> Iterator[Block]:
    cursor = Cursor(chunks)
    is_webvtt = cursor.peek(_WEBVTT) is not None
    builder = BlockBuilder(_IN_WEBVTT if is_webvtt else _IN_SUBRIP)
    # A name or a note can stand only after an empty line; anywhere else it is shown.
    follows_gap, is_note, line_end = True, False, ""
    while cursor:
        name = cursor.take(_NAME_OF_CUE) if is_webvtt and follows_gap else None
        gap = None if name else cursor.take(_EMPTY_LINE)
        timing = cursor.take(_TIMING_LINE if is_webvtt else _NUMBERED_TIMING) if not gap else None
        if gap or timing or name:
            builder.end_asides()
            builder.end_block(line_end + "".join(each[0] for each in (name, gap, timing) if each))
            follows_gap, is_note, line_end = bool(gap), False, ""
            if timing and (rest := cursor.take(_EMPTY_LINE)):
                builder.skip(rest[0])
        elif is_note or (is_webvtt and follows_gap and cursor.peek(_NOTE)):
            builder.skip(opening[0] if (opening := cursor.take(_NOTE)) else "")
            _pass_line(cursor, builder)
            follows_gap, is_note = False, True
        else:
            builder.line_break(line_end)
            follows_gap, line_end = False, (yield from _shown_line(cursor, builder, _IN_CUE))
        yield from builder.drain()
    yield from builder.finish()


def read_substation(chunks: Iterable[str]) -> Iterator[Block]:
    cursor, builder = Cursor(chunks), BlockBuilder(_IN_SUBSTATION)
    fields = _FIELDS_BEFORE_TEXT
    while cursor:
        if dialogue := cursor.take(_DIALOGUE):
            builder.skip(dialogue[0])
            for _ in range(fields):
                if not (field := cursor.take(_FIELD)):
                    break
                builder.skip(field[0])
            builder.end_block((yield from _shown_line(cursor, builder, _IN_DIALOGUE)))
        else:
            if names := cursor.peek(_FORMAT):
                fields = names[1].count(",")
            _pass_line(cursor, builder)
        yield from builder.drain()
    yield from builder.finish()


def _pass_line(cursor: Cursor, builder: BlockBuilder) -> None:
    for text in cursor.until(_END_OF_LINE):
        builder.comment(text)
    builder.skip(end[0] if (end := cursor.take(_LINE)) else "")


def _shown_line(
    cursor: Cursor, builder: BlockBuilder, markup: re.Pattern[str]
) -> Generator[Block, None, str]:
    """Write the rest of a line. Its end is returned."""
    while True:
        for text in cursor.until(markup):
            builder.flow(text)
            yield from builder.drain()
        match = cursor.take(markup)
        if not match or match["end"]:
            return match[0] if match else ""
        kind = match.lastgroup
        if kind == "reference":
            html.write_reference(builder, match[0])
        elif kind == "break":
            builder.line_break(match[0])
        elif kind == "space":
            builder.spell(match[0], "\u00a0")
        elif kind == "tag" and match["name"].lower() in ("br", "rt", "ruby"):
            html.write_tag(builder, match[0], "")
        else:
            builder.comment(match[0])
        yield from builder.drain()
