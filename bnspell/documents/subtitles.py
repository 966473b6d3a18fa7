"""Masking subtitles (SubRip, WebVTT, SubViewer and SubStation Alpha): all but what is shown."""

import re
from collections.abc import Iterable, Iterator

from bnspell.documents.html import COMMENT, REFERENCE, TAG_NAME, mask_of_html
from bnspell.documents.masking import Mask, Syntax, blank, hide, mask

_LINE_START = r"(?<![^\r\n])"
_LINE_END = r"(?:\r\n?+|\n)"
_TIME = r"\d++:[\d:.,]++"
_OVERRIDE = r"(?P<override>\{\\[^{}\r\n]*+\})|\\[Nnh]"
_CUES = re.compile(
    rf"{_LINE_START}(?P<note>WEBVTT|NOTE|STYLE|REGION)(?!\S)"
    # A timing, with the line above if that is a number, or a name that follows an empty line.
    rf"|(?:{_LINE_START}\d++ *+{_LINE_END}|{_LINE_END}{{2}}[^\r\n]{{1,200}}+{_LINE_END})?"
    rf"{_LINE_START}{_TIME}(?: *+-->|,{_TIME}|(?<=\d{{3}})(?![^\r\n]))[^\r\n]*+"
    rf"|{_OVERRIDE}|{REFERENCE}|{COMMENT}|<{_TIME}>|{TAG_NAME}(?:[ .=][^<>\r\n]*+)?/?>"
)
_EMPTY_LINE = re.compile(f"(?={_LINE_END}{{2}})")
_EVENTS = re.compile(
    # A dialogue's text follows nine fields. Braces with no backslash hold a comment.
    rf"{_LINE_START}(?:Dialogue:(?:[^,\r\n]*+,){{9}}|[^\r\n]++)|{_OVERRIDE}|\{{[^{{}}\r\n]*+\}}"
)


def mask_cues(blocks: Iterable[str]) -> Iterator[str]:
    return mask(blocks, Syntax(_CUES, _mask_in_cues))


def mask_substation(blocks: Iterable[str]) -> Iterator[str]:
    return mask(blocks, Syntax(_EVENTS, _mask_in_events))


def _mask_in_cues(match: re.Match[str]) -> Mask:
    if match["note"]:
        return Mask(blank(match[0]), _EMPTY_LINE)
    return Mask(hide(match[0])) if match["override"] else mask_of_html(match)


def _mask_in_events(match: re.Match[str]) -> Mask:
    return Mask(hide(match[0]) if match["override"] else blank(match[0]))
