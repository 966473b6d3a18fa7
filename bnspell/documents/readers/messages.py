"""What the messages of programs share, whatever file they are in: escapes, placeholders, tags."""

import re
from collections.abc import Generator, Iterable, Iterator, Mapping
from dataclasses import dataclass
from html import unescape

from bnspell.documents.blocks import Block
from bnspell.documents.building import BlockBuilder
from bnspell.documents.cursor import Cursor
from bnspell.documents.dialects import Dialect
from bnspell.documents.edits import Edit
from bnspell.documents.readers import html
from bnspell.documents.source_map import OPAQUE, Change
from bnspell.text import LETTERS, has_bengali

_HEX = "[0-9A-Fa-f]"
# A pair of surrogates is one escape.
ESCAPE = rf"\\(?:u[Dd][89ABab]{_HEX}{{2}}\\u[Dd][C-Fc-f]{_HEX}{{2}}|u{_HEX}{{4}}|[^\r\n])"
_CONTROLS = {"n": "\n", "t": "\t", "r": "\r", "f": "\f", "b": "\b"}
BACKSLASHED = {"\\": "\\\\", "\n": "\\n", "\t": "\\t", "\r": "\\r"}

_BENGALI = "\u0980-\u09ff"
_NAME = rf"[\w.{LETTERS}]++"
_PLACEHOLDER = "|".join(
    (
        # printf and Qt; templates; `str.format` and MessageFormat.
        rf"%(?:[0-9]++\$|\({_NAME}\))?[-+#0]?[0-9*]*+(?:\.[0-9*]++)?[hlzjtL]{{0,2}}[A-Za-z@]|%[0-9]++",
        r"\{\{[^{}]*+\}\}|\$t\([^()]*+\)|\$[A-Za-z_][A-Za-z0-9_]*+\$?",
        rf"[$%#]?\{{(?:[^{{}}{_BENGALI}]*+|{_NAME})\}}",
    )
)
_MARKUP = re.compile(
    rf"(?P<percent>%%)|(?P<opaque>{_PLACEHOLDER}|<code>[^<>]*+</code>)"
    rf"|</?(?P<tag>[A-Za-z][A-Za-z0-9]*+|[0-9]++)(?:\s[^<>{_BENGALI}]*+)?/?>"
    rf"|(?P<reference>{html.REFERENCE};)"
)
# The frame of an ICU choice, as in `{n, plural, one {…} other {…}}`. Each branch is prose.
_CHOICE = r"\{\s*+\w++\s*+,\s*+(?:plural|select|selectordinal)\s*+,[^{}]*+\{"
_HAS_CHOICE = re.compile(_CHOICE)
_MARKUP_WITH_CHOICES = re.compile(
    rf"(?P<frame>{_CHOICE}|\}}\s*+[A-Za-z=][A-Za-z0-9_]*+\s*+\{{|\}}\s*+\}}|#)|{_MARKUP.pattern}"
)
_MNEMONIC = re.compile(f"(?<![&_])[&_](?=[{LETTERS}])")
_BEGINS_MARKUP = (
    rf"[%$][A-Za-z0-9(%@{{*.#+-]|<[A-Za-z0-9/]|&[#A-Za-z]|{_MNEMONIC.pattern}"
    rf"|\{{(?:{_NAME}|[^{{}}{_BENGALI}]*+)\}}"
)


@dataclass(frozen=True, kw_only=True)
class _WithMnemonics(Dialect):
    # Where their letters are in the source.
    keys: set[int]

    def allows(self, old: str, new: str, edits: list[Edit]) -> bool:
        keeps_key = all(has_bengali(edit.text[:1]) for edit in edits if edit.start in self.keys)
        return keeps_key and super().allows(old, new, edits)


def message_dialect(escapes: Mapping[str, str], forbidden: str = "", markup: str = "") -> Dialect:
    """A format's own rules, and that no new text may become a placeholder."""
    pattern = "|".join(filter(None, (markup, _BEGINS_MARKUP)))
    return Dialect(escapes, f"{{}}%<{forbidden}", re.compile(pattern))


def write_escape(builder: BlockBuilder, escape: str) -> None:
    """A match of `ESCAPE`."""
    if escape[1] == "u" and escape[2:]:
        text = bytes.fromhex(escape.replace("\\u", "")).decode("utf-16-be", "replace")
    else:
        text = _CONTROLS.get(escape[1], escape[1])
    builder.spell(escape, text)


def write_string(
    cursor: Cursor, builder: BlockBuilder, marks: re.Pattern[str]
) -> Generator[Block, None, str]:
    """Write text up to a match of `marks` that is no escape, and return that, unwritten."""
    while True:
        for text in cursor.until(marks):
            builder.copy(text)
            yield from builder.drain()
        mark = cursor.take(marks)
        if not mark or not mark["escape"]:
            return mark[0] if mark else ""
        write_escape(builder, mark[0])
        yield from builder.drain()


def as_messages(blocks: Iterable[Block], *, has_mnemonics: bool = False) -> Iterator[Block]:
    """The blocks as a program shows them: `<b>%d</b>টি ফা&ইল` is `\\ufffcটি ফাইল`."""
    for block in blocks:
        markup = _MARKUP_WITH_CHOICES if _HAS_CHOICE.search(block.text) else _MARKUP
        changes = [Change(*each.span(), _shown(each)) for each in markup.finditer(block.text)]
        message = block.converted(changes, is_markup=True)
        if has_mnemonics and (marks := [each.span() for each in _MNEMONIC.finditer(message.text)]):
            keys = {message.source_map.source_span(end, end + 1)[0] for _, end in marks}
            message = message.converted([Change(*mark, "") for mark in marks], is_markup=True)
            message.dialect = _WithMnemonics(**vars(message.dialect), keys=keys)
        if message.text.strip():
            yield message


def _shown(markup: re.Match[str]) -> str:
    if markup["percent"]:
        return "%"
    if markup["reference"]:
        return unescape(markup[0])
    if name := markup["tag"]:
        name = name.lower()
        return (
            OPAQUE if name in html.IMAGES else "" if name in html.INLINE or name.isdigit() else "\n"
        )
    return OPAQUE
