"""LaTeX. No macro is expanded: the arguments of a command are prose, unless it is listed here."""

import re
from collections.abc import Iterable, Iterator

from bnspell.documents.blocks import Block
from bnspell.documents.building import BlockBuilder
from bnspell.documents.cursor import EOL, FAR, Cursor
from bnspell.documents.diagnosis import DocumentError
from bnspell.documents.dialects import Dialect
from bnspell.documents.source_map import OPAQUE, Kind
from bnspell.documents.xml_tokens import DEEPEST_NESTING
from bnspell.text import has_bengali


def _names(names: str) -> frozenset[str]:
    return frozenset(names.split())


# The first argument of these is a key or a file's name, and they show as one thing.
_REFERENCES = _names(
    "ref eqref pageref autoref cref Cref nameref cite citep citet parencite textcite autocite "
    "footcite gls url path includegraphics texttt"
)
# The first argument of these shows as nothing.
_SETTINGS = _names(
    "label index href color textcolor colorbox foreignlanguage selectlanguage input include "
    "documentclass usepackage bibliography bibliographystyle addbibresource bibitem vspace "
    "setmainfont setsansfont setmonofont fontspec pagestyle thispagestyle hypertarget hyperlink "
    "newcommand renewcommand providecommand newenvironment newtheorem setlength setcounter"
)
_HEADINGS = _names(
    "part chapter section subsection subsubsection paragraph subparagraph title subtitle author "
    "date caption frametitle framesubtitle"
)
_NOTES = _names("footnote footnotetext marginpar thanks endnote")
_BREAKS = _names(
    "par item bibitem newpage clearpage maketitle tableofcontents hline toprule midrule bottomrule "
    "newcommand renewcommand providecommand"
)
_DECLARATIONS = _names(
    "bf it em sl rm sf sc bfseries itshape slshape upshape normalfont centering noindent indent "
    "tiny scriptsize footnotesize small normalsize large Large LARGE huge Huge raggedright "
    "raggedleft selectfont protect relax smallskip medskip bigskip"
)
_SPACES = _names("quad qquad hfill enspace space hspace")
_CODE = _names("verbatim Verbatim lstlisting minted comment")
_FORMULAS = _names("equation align alignat gather multline eqnarray flalign displaymath math")

_LIGATURES = {"~": "\u00a0", "---": "—", "--": "–", "``": "“", "''": "”", "`": "‘"}
_DIALECT = Dialect(
    {mark: f"\\{mark}" for mark in "%&$#_{}"} | {"\u00a0": "~"},
    "\\^~`",
    re.compile(r"--|''|\\[^\u0980-\u09ff]|\ufffc[A-Za-z\u0980-\u09ff\[*%&$#_]|(?<![^\n])[\[*]"),
)

_EMPTY_LINE = rf"{EOL}[ \t]*+(?=[\r\n])"
_IN_FORMULA = rf"(?:[^$\\\r\n]++|(?!{_EMPTY_LINE})[\r\n]|\\[^()\[\]])*+"
_SIGN = re.compile(rf"[\\%$&{{}}~`]|--|''|{_EMPTY_LINE}")
_MARKUP = re.compile(
    rf"(?P<formula>\$\${_IN_FORMULA}\$\$|\${_IN_FORMULA}\$|\\\({_IN_FORMULA}\\\)|\\\[{_IN_FORMULA}\\\])"
    r"|(?P<code>\\(?:verb\*?|lstinline)(?P<fence>[^\sA-Za-z*\[{])[^\r\n]{0,999}?(?P=fence))"
    rf"|(?P<comment>%[^\r\n]*+(?:(?!{_EMPTY_LINE}){EOL}[ \t]*+)?)"
    rf"|(?P<end>{_EMPTY_LINE}|&)"
    r"|(?P<environment>\\(?:begin|end) *+\{(?P<name>[A-Za-z]++)\*?\})"
    r"|(?P<command>\\[A-Za-z@]++\*?)"
    r"|(?P<break>\\\\\*?(?:\[[ -Z^-z]*+\])?)"
    r"|(?P<symbol>\\[^\r\n\u0980-\u09ff])"
    r"|(?P<ligature>~|---?|``?|'')"
    r"|(?P<brace>[{}])"
)
_OPTIONS = re.compile(r"(?:\[[^\[\]\u0980-\u09ff]{0,999}+\])*+")
_KEY = re.compile(r"\{[^{}]{0,999}+\}")
_SPECIFICATION = re.compile(
    r"(?:\[[^\[\]\u0980-\u09ff]*+\]|\{(?:[^{}\u0980-\u09ff]|\{[^{}\u0980-\u09ff]*+\})*+\})*+"
)
_SHORT_TITLE = re.compile(r"\[([^\[\]{}\\$%]*+)\]")
_OPENING = re.compile(r"[ \t]*+\{")
_ARGUMENT = re.compile(r"\{(?!\})")
_BLANKS = re.compile(r"[ \t]*+")
_TEXT_IN_FORMULA = re.compile(r"(?<=\{)([^{}$\\]*+)(?=[{}$\\])")


def read(chunks: Iterable[str]) -> Iterator[Block]:
    return _Source(Cursor(chunks)).read()


class _Source:
    def __init__(self, cursor: Cursor) -> None:
        self._cursor, self._builder = cursor, BlockBuilder(_DIALECT)
        # What each open brace began: "heading", "note" or "group".
        self._groups: list[str] = []
        self._group_start = -1

    def read(self) -> Iterator[Block]:
        cursor, builder = self._cursor, self._builder
        while cursor:
            for text in cursor.until(_SIGN):
                builder.flow(text)
                yield from builder.drain()
            if markup := cursor.take(_MARKUP, FAR):
                self._markup(markup)
            else:
                builder.stand_in(sign := cursor.read(1), sign)
            yield from builder.drain()
        yield from builder.finish()

    def _markup(self, match: re.Match[str]) -> None:
        builder, kind, source = self._builder, match.lastgroup, match[0]
        if kind == "formula":
            self._formula(source)
        elif kind == "code":
            builder.stand_in(source)
        elif kind == "comment":
            builder.comment(source)
        elif kind == "end":
            builder.end_block(source)
        elif kind == "environment":
            self._environment(source, match["name"])
        elif kind == "command":
            self._command(source)
        elif kind == "break":
            builder.line_break(source)
        elif kind == "ligature":
            builder.spell(source, _LIGATURES[source])
        elif kind == "symbol":
            self._symbol(source)
        elif source == "{":
            self._open(source, "group")
        else:
            self._close()

    def _symbol(self, source: str) -> None:
        if source[1] in "%&$#_{}":
            self._builder.spell(source, source[1])
        elif source[1] in " ,;:":
            self._builder.space(source, Kind.FIXED)
        else:
            # An accent, or a hint for hyphenation or spacing.
            self._builder.skip(source)

    def _formula(self, source: str) -> None:
        """Words in it, as in `\\text{…}`, are blocks of their own."""
        builder = self._builder
        builder.stand_in("")
        for index, part in enumerate(_TEXT_IN_FORMULA.split(source)):
            if index % 2 and has_bengali(part):
                with builder.aside():
                    builder.flow(part)
            else:
                builder.skip(part)
        builder.extend("")

    def _environment(self, source: str, name: str) -> None:
        cursor, builder = self._cursor, self._builder
        is_begin = source.startswith("\\begin")
        if is_begin and (name in _CODE or name in _FORMULAS):
            # One that is not closed is read as prose.
            end = cursor.ahead(re.compile(rf"\\(?:begin|end) *+\{{{name}\*?\}}"))
            if end and end[1].startswith("\\end"):
                whole = source + cursor.read(end[0] + len(end[1]))
                (self._formula if name in _FORMULAS else builder.end_block)(whole)
                return
        builder.end_block(source + (self._take(_SPECIFICATION) if is_begin else ""))

    def _command(self, source: str) -> None:
        builder, name = self._builder, source[1:].rstrip("*")
        begins_group = builder.position.offset == self._group_start
        source += self._take(_OPTIONS)
        if name in _BREAKS or name in _HEADINGS:
            builder.end_block()
        if name in _REFERENCES:
            builder.stand_in(source + self._take(_KEY))
        elif name in _SETTINGS:
            builder.skip(source + self._take(_KEY) + self._take(_OPTIONS))
        elif name in _SPACES:
            builder.space(source + (self._take(_KEY) if name == "hspace" else ""), Kind.FIXED)
        elif name in _HEADINGS or name in _NOTES or name in _BREAKS:
            builder.skip(source)
            if title := self._cursor.take(_SHORT_TITLE):
                builder.skip("[")
                builder.flow(title[1])
                builder.end_block("]")
            if name not in _BREAKS and (brace := self._take(_OPENING)):
                self._open(brace, "note" if name in _NOTES else "heading")
        elif name in _DECLARATIONS or begins_group or self._cursor.peek(_ARGUMENT):
            builder.skip(source + self._take(_BLANKS))
        else:
            builder.stand_in(source)

    def _open(self, source: str, kind: str) -> None:
        if len(self._groups) == DEEPEST_NESTING:
            raise DocumentError(f"nests its braces deeper than the limit of {DEEPEST_NESTING}")
        self._groups.append(kind)
        self._builder.skip(source)
        self._group_start = self._builder.position.offset
        if kind == "note":
            self._builder.begin_aside()

    def _close(self) -> None:
        builder, kind = self._builder, self._groups.pop() if self._groups else "group"
        if kind == "note":
            builder.end_aside()
        elif kind == "heading":
            builder.end_block()
        # Two arguments are not one word.
        builder.stand_in("}", OPAQUE if kind == "group" and self._cursor.peek(_ARGUMENT) else "")

    def _take(self, pattern: re.Pattern[str]) -> str:
        return match[0] if (match := self._cursor.take(pattern)) else ""
