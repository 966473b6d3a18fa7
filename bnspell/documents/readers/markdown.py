"""Markdown: CommonMark, with front matter, tables and footnotes. markdown-it finds the blocks."""

import re
from collections.abc import Iterable, Iterator
from itertools import chain

from markdown_it import MarkdownIt, rules_block
from markdown_it.parser_block import RuleFuncBlockType
from markdown_it.rules_block import StateBlock
from markdown_it.token import Token

from bnspell.documents.blocks import Block
from bnspell.documents.building import BlockBuilder
from bnspell.documents.readers import html
from bnspell.documents.readers.markdown_inline import LABEL, TARGET, TITLE, label_key, write_inline

# A block (a paragraph, a list) of more characters than this is parsed in parts.
_LONGEST_PARSED = 500_000
# Whatever is nested deeper is read as a paragraph. A list takes two levels.
_DEEPEST = 100
_LOOKS_AT_A_LINE = 8

_LINE = re.compile(r"[^\r\n]*+(?:\r\n?|\n)|[^\r\n]++")
_FRONT_MATTER = re.compile(
    r"(---|\+\+\+)[ \t]*+(?:\r\n?+|\n)(?=[\w\"-]++ *+[:=]).*?[\r\n](?:\1|\.\.\.)[ \t]*+(?![^\r\n])",
    re.S,
)
_DEFINITION = re.compile(
    rf"\s*+\[(?!\^)({LABEL})\]:\s*+(?=\S){TARGET}(?:{TITLE})?[ \t]*+(?![^\r\n])"
)
_FOOTNOTE = re.compile(r" *+\[\^[^\[\]\s]++\]:")
# What an indented block goes on from, and so is no code: a footnote, or an admonition.
_TAKES_INDENTED = re.compile(rf"{_FOOTNOTE.pattern}| *+(?:!!!|\?\?\?)")
_HEADING = re.compile(r" *+#++")
_END_OF_HEADING = re.compile(r"(?<=[ \t])#++\s*+\Z")
_TABLE_RULE = re.compile(r"(?=[^|]*+\|)(?=[^-]*+-)[-|:\s]++\Z")
_CELL_WALL = re.compile(r"(?<!\\)(\|)")
_OWN_END = re.compile(r"\s*+<(?:!--|script|style)", re.I)


def _measuring(rule: RuleFuncBlockType) -> RuleFuncBlockType:
    """A rule that also notes how much of each line is content, and not marks of lists or quotes."""

    def measure(state: StateBlock, first: int, last: int, silent: bool) -> bool:
        is_match = rule(state, first, last, silent)
        if is_match and not silent:
            for line in range(first, state.line):
                length = state.eMarks[line] - state.bMarks[line] - state.tShift[line]
                state.env["lengths"][line] = max(length, 0)
        return is_match

    return measure


def _too_deep(state: StateBlock, first: int, last: int, silent: bool) -> bool:
    """markdown-it itself would drop the text."""
    return state.level >= _DEEPEST and rules_block.paragraph(state, first, last, silent)


def _too_lazy(state: StateBlock, _first: int, _last: int, silent: bool) -> bool:
    """Ends quotations at their last mark once looking for unmarked lines has taken too long."""
    state.env["looks"] += silent
    return silent and bool(state.env["looks"] > _LOOKS_AT_A_LINE * len(state.bMarks))


def _parser() -> MarkdownIt:
    # Definitions are read here, as the parser would take a short footnote for one.
    parser = MarkdownIt("commonmark", {"maxNesting": 2 * _DEEPEST})
    parser.disable(["inline", "text_join", "reference"])
    ruler = parser.block.ruler
    interrupts = ["paragraph", "reference", "blockquote"]
    for name in ("code", "html_block", "heading", "lheading", "paragraph"):
        alt = interrupts if name in ("html_block", "heading") else []
        ruler.at(name, _measuring(getattr(rules_block, name)), {"alt": alt})
    ruler.before("code", "too_deep", _measuring(_too_deep))
    ruler.before("code", "too_lazy", _too_lazy, {"alt": ["blockquote"]})
    return parser


_PARSER = _parser()


def read(chunks: Iterable[str]) -> Iterator[Block]:
    writer = _Writer()
    text, open_fence, is_start = "", "", True
    for chunk in chain(chunks, [None]):
        text += chunk or ""
        if chunk is not None and len(text) < _LONGEST_PARSED:
            continue
        if is_start and (front_matter := _FRONT_MATTER.match(text)):
            writer.builder.skip(front_matter[0])
            text = text[front_matter.end() :]
        is_start = False
        lengths: dict[int, int] = {}
        lines = _LINE.findall(open_fence + text)
        tokens = _PARSER.parse(open_fence + text, {"lengths": lengths, "looks": 0})
        end, next_fence = (len(lines), "") if chunk is None else _settled(tokens, len(lines))
        lines = [_unmarked(line, lengths.get(index)) for index, line in enumerate(lines[:end])]
        if open_fence:
            lines[0] = ""
        yield from writer.write(lines, tokens, is_last=chunk is None)
        text, open_fence = text[sum(map(len, lines)) :], next_fence
    yield from writer.builder.finish()


def _settled(tokens: list[Token], line_count: int) -> tuple[int, str]:
    """How many lines more text cannot change the meaning of, and the fence that is open there."""
    blocks = [
        (token.map[0], token)
        for token in tokens
        if token.map and (token.level == 0 or (token.level, token.type) == (1, "list_item_open"))
    ]
    if not blocks:
        return line_count, ""
    start, last = blocks[-1]
    if start:
        return start, ""
    # The last line may be unfinished, or close the fence; it waits unless it is all there is.
    is_fenced = last.type == "fence"
    end = line_count - 1 if line_count > 1 + is_fenced else line_count
    return end, f"{last.markup}\n" if is_fenced else ""


def _unmarked(line: str, length: int | None) -> str:
    """The line with spaces for all that precedes its last `length` characters."""
    marks = 0 if length is None else len(line.rstrip("\r\n")) - length
    return " " * marks + line[marks:]


class _Writer:
    def __init__(self) -> None:
        self.builder = BlockBuilder()
        self._labels: set[str] = set()

    def write(self, lines: list[str], tokens: list[Token], *, is_last: bool) -> Iterator[Block]:
        leaves = [
            (opening.markup if token.type == "inline" else token.type, token.map[0], token.map[1])
            for opening, token in zip(tokens[:1] + tokens, tokens, strict=False)
            if token.map and token.type in ("inline", "html_block", "code_block")
        ]
        for kind, start, end in leaves:
            if kind in ("", "=", "-"):
                self._without_definitions("".join(lines[start:end]))
        builder, done, takes_indented = self.builder, 0, False
        for kind, start, end in leaves:
            if start >= len(lines) or (kind == "code_block" and not takes_indented):
                continue
            builder.skip("".join(lines[done:start]))
            source, done = "".join(lines[start:end]), end
            if kind == "html_block":
                builder.dialect = html.HTML
                is_fragment = not (is_last and _OWN_END.match(source))
                yield from html.Page([source], builder, is_fragment=is_fragment).read()
                builder.end_asides()
                builder.end_block()
            elif kind.startswith("#"):
                self._heading(source)
            else:
                self._paragraph(source)
            takes_indented = bool(_TAKES_INDENTED.match(source))
            yield from builder.drain()
        builder.skip("".join(lines[done:]))

    def _without_definitions(self, source: str) -> str:
        """Links can be defined only at the start of a paragraph."""
        done = 0
        while definition := _DEFINITION.match(source, done):
            self._labels.add(label_key(definition[1]))
            done = definition.end()
        return source[done:]

    def _heading(self, source: str) -> None:
        opening, closing = _HEADING.match(source), _END_OF_HEADING.search(source)
        start, end = opening.end() if opening else 0, closing.start() if closing else len(source)
        self.builder.skip(source[:start])
        self._inline(source[start:end])
        self.builder.skip(source[max(start, end) :])

    def _paragraph(self, source: str) -> None:
        """What CommonMark takes for one paragraph may hold footnotes, and end in a table."""
        rest = self._without_definitions(source)
        self.builder.skip(source[: len(source) - len(rest)])
        lines = _LINE.findall(rest)
        rules = (index for index, line in enumerate(lines) if index and _TABLE_RULE.match(line))
        rule = next(rules, len(lines) + 1)
        waiting: list[str] = []
        for line in lines[: rule - 1]:
            footnote = _FOOTNOTE.match(line)
            if footnote or line.isspace():
                self._inline("".join(waiting))
                self.builder.skip(footnote[0] if footnote else "")
                waiting.clear()
            waiting.append(line[footnote.end() :] if footnote else line)
        self._inline("".join(waiting))
        for index, line in enumerate(lines[rule - 1 :]):
            for part in _CELL_WALL.split(line):
                if part == "|" or index == 1:
                    self.builder.skip(part)
                else:
                    self._inline(part)

    def _inline(self, source: str) -> None:
        write_inline(self.builder, source, self._labels)
