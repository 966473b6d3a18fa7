"""The inside of a Markdown paragraph, by the rules of CommonMark.

markdown-it gives no positions there, and takes more than linear time on some input. One pass finds
the markup, with a stack for brackets and one for emphasis; a second writes what lies between.
"""

import re
import unicodedata
from bisect import bisect_right
from collections import defaultdict
from collections.abc import Set
from dataclasses import dataclass
from typing import NamedTuple

from bnspell.documents.building import BlockBuilder
from bnspell.documents.dialects import Dialect
from bnspell.documents.edits import Edit, apply_edits
from bnspell.documents.readers import html
from bnspell.text import has_bengali

LABEL = r"(?:[^\[\]\\]|\\.){0,999}+"
_IN_TARGET = r"[^()\\\x00-\x20]++|\\[!-~]?+"
TARGET = (
    r"(?:<(?:[^<>\\\r\n]|\\.)*+>|(?!<)"
    rf"(?:{_IN_TARGET}|\((?:{_IN_TARGET}|\((?:{_IN_TARGET})*+\))*+\))*+)"
)
TITLE = r"""\s++(?:"(?:[^"\\]|\\.)*+"|'(?:[^'\\]|\\.)*+'|\((?:[^()\\]|\\.)*+\))"""

_DESTINATION = re.compile(rf"\(\s*+{TARGET}(?:{TITLE})?\s*+\)")
_LABEL = re.compile(rf"\[({LABEL})\]")
_LONGEST_LABEL = 999
_ATTRIBUTE = r"""\s++[A-Za-z_:][\w.:-]*+(?:\s*+=\s*+(?:[^\s"'=<>`]++|'[^']*+'|"[^"]*+"))?+"""
_SIGN = re.compile(r"[\\`&<$!\[\]*_~]|  ")
_MARKUP = re.compile(
    "|".join(
        (
            r"(?P<escape>\\[!-/:-@\[-`{-~])",
            r"(?P<break>(?:\\|(?<! )  ++)(?:\r\n?+|\n)(?=\s*+\S))",
            r"(?P<ticks>`++)",
            rf"(?P<reference>{html.REFERENCE};)",
            # An address in angle brackets, a footnote's mark, and a formula.
            r"(?P<opaque><[A-Za-z][A-Za-z0-9+.-]{1,31}+:[^<>\x00-\x20]*+>|<[\w.+-]++@[\w.-]++>"
            r"|\[\^[^\[\]\s]++\]|\$\$[^$\u0980-\u09ff]++\$\$|\$(?!\s)[^$`<\u0980-\u09ff]++(?<!\s)\$(?!\d))",
            r"(?P<comment><!--)",
            rf"(?P<tag><(?P<name>[A-Za-z][A-Za-z0-9-]*+)(?:{_ATTRIBUTE})*+\s*+/?>"
            r"|</[A-Za-z][A-Za-z0-9-]*+\s*+>)",
            r"(?P<open>!?\[)",
            r"(?P<close>\])",
            r"(?P<run>\*++|_++|~~++)",
        )
    ),
    re.A,
)
_TICKS = re.compile("`+")
_ESCAPES = {mark: f"\\{mark}" for mark in "`*_[]<>&|~$#"}
# The meaning of these depends on what stands beside them, so a change there is tried out first.
_FRAGILE = re.compile(r"[\\`&<>$\[\]*_~#|]")
_LONGEST_TRIED = 10_000
# What makes a line more than part of a paragraph.
_BLOCK_MARK = re.compile(
    r"(?:\A|\r\n?+|\n)[ \t]*+(?:(?:[-+*]|#++|[0-9]++[.)])(?!\S)|>|~~~|<[A-Za-z/!?]"
    r"|(?:```++[^`\r\n]*+|[-=*_][-=*_ ]*+)(?![^\r\n])|(?=[\r\n]))|\A *+\t|\A {4}"
)


class _Markup(NamedTuple):
    start: int
    end: int
    kind: str


@dataclass(slots=True)
class _Run:
    """What is left of a run of `*`, `_` or `~`."""

    mark: str
    start: int
    end: int
    length: int
    opens: bool
    closes: bool


class _Bracket(NamedTuple):
    start: int
    end: int
    runs_before: int


def label_key(label: str) -> str:
    return " ".join(label.split()).casefold()


def write_inline(builder: BlockBuilder, source: str, labels: Set[str]) -> None:
    """Write `source` as a block. `labels` are those of the links that are defined."""
    builder.dialect = _Paragraph(
        _ESCAPES, "\\", source=source, offset=builder.position.offset, labels=labels
    )
    done = 0
    for start, end, kind in _Scan(source, labels).markup() if _SIGN.search(source) else ():
        builder.flow(source[done:start])
        markup, done = source[start:end], end
        if kind == "image":
            builder.stand_in(markup)
            builder.begin_aside()
        elif kind == "end of image":
            builder.end_aside()
            builder.skip(markup)
        else:
            _write_markup(builder, markup, kind, source[end : end + 3])
    builder.flow(source[done:])
    builder.end_asides()
    builder.end_block()


def _write_markup(builder: BlockBuilder, markup: str, kind: str, following: str) -> None:
    if kind == "escape":
        builder.spell(markup, markup[1])
    elif kind == "reference":
        html.write_reference(builder, markup)
    elif kind == "tag":
        html.write_tag(builder, markup, following)
    elif kind == "opaque":
        builder.stand_in(markup)
    elif kind == "break":
        builder.line_break(markup)
    elif kind == "comment":
        builder.comment(markup)
    else:
        builder.skip(markup)


class _Scan:
    def __init__(self, source: str, labels: Set[str]) -> None:
        self._source, self._labels = source, labels
        self._found: list[_Markup] = []
        self._runs: list[_Run] = []
        self._brackets: list[_Bracket] = []
        # A link holds no other, so a bracket before this can open only an image.
        self._last_link = -1
        self._last_comment_end = source.rfind("-->")
        self._ticks: defaultdict[int, list[int]] = defaultdict(list)
        for ticks in _TICKS.finditer(source):
            self._ticks[len(ticks[0])].append(ticks.start())

    def markup(self) -> list[_Markup]:
        at = 0
        while sign := _SIGN.search(self._source, at):
            match = _MARKUP.match(self._source, sign.start())
            at = self._read(match) if match else sign.end()
        self._pair_runs(0)
        return sorted(self._found)

    def _read(self, match: re.Match[str]) -> int:
        """Take note of a match, and say where to go on."""
        kind, (start, end) = match.lastgroup or "", match.span()
        if kind == "open":
            self._brackets.append(_Bracket(start, end, len(self._runs)))
        elif kind == "close":
            return self._close_bracket(start) if self._brackets else end
        elif kind == "run":
            self._runs.append(_run_of(match))
        elif kind == "ticks":
            starts = self._ticks[end - start]
            if (index := bisect_right(starts, start)) < len(starts):
                return self._note(start, starts[index] + end - start, "opaque")
        elif kind == "comment":
            if self._last_comment_end > start:
                return self._note(start, self._source.index("-->", start + 2) + 3, kind)
        elif (name := (match["name"] or "").lower()) in html.CODE:
            other = html.tag_of(name).search(self._source, end)
            if other and other[0][1] == "/" and self._source.startswith(">", other.end()):
                return self._note(start, other.end() + 1, "opaque")
            self._note(start, end, kind)
        else:
            self._note(start, end, kind)
        return end

    def _note(self, start: int, end: int, kind: str) -> int:
        self._found.append(_Markup(start, end, kind))
        return end

    def _close_bracket(self, at: int) -> int:
        bracket = self._brackets.pop()
        is_image = self._source[bracket.start] == "!"
        end = self._end_of_link(bracket, at) if is_image or bracket.start > self._last_link else 0
        if end:
            self._pair_runs(bracket.runs_before)
            self._last_link = self._last_link if is_image else bracket.start
            self._note(bracket.start, bracket.end, "image" if is_image else "skip")
            return self._note(at, end, "end of image" if is_image else "skip")
        if has_bengali(self._source[at + 1 : at + 2]):
            # Whether or not a link is defined for it, [দেশ]ের is one word.
            self._note(bracket.end - 1, bracket.end, "skip")
            self._note(at, at + 1, "skip")
        return at + 1

    def _end_of_link(self, bracket: _Bracket, at: int) -> int:
        """Where the link ends whose text ends `at`, or 0 if it is none."""
        if destination := _DESTINATION.match(self._source, at + 1):
            return destination.end()
        label = _LABEL.match(self._source, at + 1)
        name = label[1] if label else ""
        if not name and at - bracket.end <= _LONGEST_LABEL:
            name = self._source[bracket.end : at]
        if not self._labels or label_key(name) not in self._labels:
            return 0
        return label.end() if label else at + 1

    def _pair_runs(self, first: int) -> None:
        """Match each run that can close emphasis with the nearest that can open it."""
        openers: list[_Run] = []
        # For each sort of closer, the place before which no opener fits it.
        floors: dict[tuple[str, bool, int], int] = {}
        for run in self._runs[first:]:
            sort = run.mark, run.opens, run.length % 3
            index = len(openers) - 1
            while run.closes and run.start < run.end:
                if index < 0 or openers[index].start < floors.get(sort, 0):
                    floors[sort] = run.start
                    break
                opener = openers[index]
                if _fit(opener, run):
                    used = min(opener.end - opener.start, run.end - run.start)
                    self._note(opener.end - used, opener.end, "skip")
                    run.start = self._note(run.start, run.start + used, "skip")
                    opener.end -= used
                    del openers[index + (opener.start < opener.end) :]
                index -= 1
            if run.opens and run.start < run.end:
                openers.append(run)
        del self._runs[first:]


def _run_of(match: re.Match[str]) -> _Run:
    (start, end), mark = match.span(), match[0][0]
    before, after = match.string[start - 1 : start] or " ", match.string[end : end + 1] or " "
    mark_before, mark_after = (unicodedata.category(each)[0] in "PS" for each in (before, after))
    opens = not after.isspace() and (not mark_after or before.isspace() or mark_before)
    closes = not before.isspace() and (not mark_before or after.isspace() or mark_after)
    if mark == "_":
        opens, closes = opens and (not closes or mark_before), closes and (not opens or mark_after)
    return _Run(mark, start, end, end - start, opens, closes)


def _fit(opener: _Run, closer: _Run) -> bool:
    """CommonMark's "rule of 3" keeps the inner marks of `*a**b*` from closing anything."""
    is_barred = (opener.closes or closer.opens) and (opener.length + closer.length) % 3 == 0
    return opener.mark == closer.mark and not (is_barred and opener.length % 3)


@dataclass(frozen=True, kw_only=True)
class _Paragraph(Dialect):
    source: str
    offset: int
    labels: Set[str]

    def allows(self, old: str, new: str, edits: list[Edit]) -> bool:
        """A space more or less can undo emphasis, and a letter a link, so read the result."""
        source, base = self.source, self.offset
        edits = [Edit(edit.start - base, edit.end - base, edit.text) for edit in edits]
        changed = apply_edits(source, edits)
        if len(source) > _LONGEST_TRIED:
            around = (source[max(edit.start - 1, 0) : edit.end + 1] for edit in edits)
            return not any(_FRAGILE.search(each) or "\n" in each for each in around)
        if len(_BLOCK_MARK.findall(changed)) > len(_BLOCK_MARK.findall(source)):
            return False
        if not _FRAGILE.search(source):
            return True
        expected = self._texts(source)
        if old in expected:
            expected.remove(old)
            expected.append(new)
        return _words(expected) == _words(self._texts(changed))

    def _texts(self, source: str) -> list[str]:
        builder = BlockBuilder()
        write_inline(builder, source, self.labels)
        return [block.text for block in builder.finish()]


def _words(texts: list[str]) -> list[list[str]]:
    return sorted(filter(None, map(str.split, texts)))
