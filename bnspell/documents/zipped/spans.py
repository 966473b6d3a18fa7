"""Giving edited text in OpenDocument a font: a span around it, with an automatic style."""

from collections import deque
from collections.abc import Iterable
from html import escape
from itertools import count

from bnspell.documents.edits import Edit, joined
from bnspell.documents.xml_tokens import Sort, Token
from bnspell.documents.zipped.styles import Look, Styles

_OASIS = "urn:oasis:names:tc:opendocument:xmlns"
_NAMESPACES = f'xmlns:style="{_OASIS}:style:1.0" xmlns:fo="{_OASIS}:xsl-fo-compatible:1.0"'


def with_spans(source: Iterable[Token], edits: list[Edit], styles: Styles) -> list[Edit]:
    waiting, mended = deque(joined(edits)), []
    taken: set[str] = set()
    free_names = (name for number in count(1) if (name := f"Unicode{number}") not in taken)
    # The name of each new style, by its properties.
    names: dict[str, str] = {}
    # The edit that adds them, in which `{}` stands for them.
    holder: Edit | None = None
    prefix, end = "", 0
    for token in source:
        start, end = end, end + len(token.source)
        styles.see(token)
        if token.sort is Sort.START:
            holder = holder or _holder_at(token, start)
            if token.name == "style":
                taken.add(token.attributes().get("name", ""))
            elif token.name in ("p", "h"):
                prefix = token.full_name()[:-1]
        while waiting and waiting[0].start < end + (token.sort in (Sort.TEXT, Sort.REFERENCE)):
            edit = waiting.popleft()
            if edit.font and edit.text:
                properties = _properties(edit.font, styles.look)
                name = names[properties] = names.get(properties) or next(free_names)
                text = f'<{prefix}span {prefix}style-name="{name}">{edit.text}</{prefix}span>'
                edit = edit._replace(text=text)
            mended.append(edit)
    definitions = "".join(
        f'<style:style {_NAMESPACES} style:name="{name}" style:family="text">'
        f"<style:text-properties{properties}/></style:style>"
        for properties, name in names.items()
    )
    if holder:
        text = definitions.join(holder.text.rsplit("{}", 1))
        mended.append(holder._replace(text=text, part=edits[0].part))
    return mended


def _holder_at(token: Token, start: int) -> Edit | None:
    tag, name = token.source, token.full_name()
    if token.name == "automatic-styles":
        text = f"{tag[:-2]}>{{}}</{name}>" if tag.endswith("/>") else f"{tag}{{}}"
        return Edit(start, start + len(tag), text)
    if token.name in ("body", "master-styles"):
        name = f"{name.removesuffix(token.name)}automatic-styles"
        return Edit(start, start, f"<{name}>{{}}</{name}>")
    return None


def _properties(font: str, look: Look) -> str:
    """Bengali is a "complex script", whose size, bold and italics are set apart."""
    values = dict.fromkeys(("fo:font-family", "style:font-family-complex"), f"'{font}'")
    for name, value in look.items():
        # A percentage is of the size that a paragraph's style inherits, and would count twice.
        if name != "font" and not value.endswith("%"):
            values[f"style:{name}-complex"] = value
    return "".join(f' {name}="{escape(value)}"' for name, value in values.items())
