"""Masking Markdown: front matter, code, link targets, emphasis marks and HTML.

markdown-it finds the blocks. It gives no positions inside a block, so patterns take over there.
"""

import re
from collections.abc import Iterable, Iterator
from itertools import chain

from markdown_it import MarkdownIt
from markdown_it.token import Token

from bnspell.documents.html import COMMENT, REFERENCE, TAG_NAME, mask_html, mask_of_html
from bnspell.documents.masking import Mask, Syntax, blank, hide, mask

# A block (a paragraph, a list) of more characters than this is parsed in parts.
_LONGEST_BLOCK = 500_000

_LINE = re.compile(r"[^\r\n]*+(?:\r\n?|\n)|[^\r\n]++")
_FRONT_MATTER = re.compile(
    r"(---|\+\+\+)[ \t]*[\r\n]+(?=[\w\"-]+ *[:=]).*?[\r\n](?:\1|\.\.\.)[ \t]*(?![^\r\n])", re.S
)
_LINE_START = r"(?<![^\r\n])"
_TARGET = r"(?:<[^<>\r\n]*+>|(?:[^()\s]|\([^()\s]*+\))*+)"
_TITLE = r"""(?:\s++(?:"[^"]*+"|'[^']*+'))?"""
_INLINE = re.compile(
    "|".join(
        (
            r"(?P<escape>\\[!-/:-@\[-`{-~])",
            r"(?<!`)(?P<ticks>`{1,16}+)(?!`)(?s:.*?)(?<!`)(?P=ticks)(?!`)",
            # A link's definition, a footnote's mark, and an address in angle brackets.
            rf"{_LINE_START} *+\[(?!\^)[^\[\]]++\]: *+\S++{_TITLE} *+(?![^\r\n])",
            r"\[\^[^\[\]\s]++\]:?",
            r"<[A-Za-z][\w+.-]*+[:@][^<>\s]*+>",
            # The marks of headings, quotations and lists, and the rules of headings and tables.
            rf"{_LINE_START}(?:[ \t]*+(?:>|(?:#++|[-+*])(?=\s)))++",
            rf"{_LINE_START}[-=|: ]{{3,}}+(?![^\r\n])",
            rf"(?P<in_word>\]\(\s*+{_TARGET}{_TITLE}\s*+\)(?!\[)|\*++|~~|(?<!\S)!?\[(?=[^\[\]]*+\][(\[]))",
            rf"\]\(\s*+{_TARGET}{_TITLE}\s*+\)|\]\[[^\[\]]*+\]|!?\[(?=[^\[\]]*+\][(\[])",
            r"(?<!\S)_++|(?<!_)_++(?!\w)",
            rf"{REFERENCE}|{COMMENT}|{TAG_NAME}(?:\s[^<>]*+)?/?>",
        )
    )
)
# Definitions are left to `_INLINE`, as the parser would take a short footnote for one.
_PARSER = MarkdownIt("commonmark").disable(["inline", "text_join", "reference"])


def mask_markdown(blocks: Iterable[str]) -> Iterator[str]:
    text, open_fence, is_start = "", "", True
    for block in chain(blocks, [None]):
        text += block or ""
        if is_start and (front_matter := _FRONT_MATTER.match(text)):
            yield blank(front_matter[0])
            text = text[front_matter.end() :]
        is_start = False
        if block is not None and len(text) < _LONGEST_BLOCK:
            continue
        source = open_fence + text
        lines, tokens = _LINE.findall(source), _PARSER.parse(source)
        end, next_fence = (len(lines), "") if block is None else _settled(tokens, len(lines))
        masked = "".join(_mask_lines(lines[:end], tokens))[len(open_fence) :]
        yield masked
        text, open_fence = text[len(masked) :], next_fence


def _settled(tokens: list[Token], line_count: int) -> tuple[int, str]:
    """How many lines more text cannot change the meaning of, and the fence that is open there."""
    blocks = [(token.map[0], token) for token in tokens if token.level == 0 and token.map]
    if not blocks:
        return line_count, ""
    start, last = blocks[-1]
    if start:
        return start, ""
    # The last line may be unfinished, or close the fence; it waits unless it is all there is.
    is_fenced = last.type == "fence"
    end = line_count - 1 if line_count > 1 + is_fenced else line_count
    return end, f"{last.markup}\n" if is_fenced else ""


def _mask_lines(lines: list[str], tokens: list[Token]) -> Iterator[str]:
    done = 0
    for token in tokens:
        if token.map and token.type in ("inline", "html_block"):
            start, end = token.map
            yield blank("".join(lines[done:start]))
            source = ["".join(lines[start:end])]
            yield from mask(source, _SYNTAX) if token.type == "inline" else mask_html(source)
            done = end
    yield blank("".join(lines[done:]))


def _mask_of_inline(match: re.Match[str]) -> Mask:
    if match["escape"]:
        return Mask(hide("\\") + match[0][1])
    return Mask(hide(match[0])) if match["in_word"] else mask_of_html(match)


_SYNTAX = Syntax(_INLINE, _mask_of_inline)
