"""Masking HTML: tags, comments, scripts, styles and code.

Python's parser would not do: it holds a whole script or comment in memory, and gives no offsets.
"""

import re
from collections.abc import Iterable, Iterator
from html import unescape

from bnspell.documents.masking import Mask, Syntax, blank, hide, mask, spell

REFERENCE = r"(?P<reference>&(?:#[0-9]{1,8};?|#[xX][0-9A-Fa-f]{1,6};?|[A-Za-z][A-Za-z0-9]{1,31};))"
COMMENT = r"(?P<comment><!--(?!-?>))"
TAG_NAME = r"<(?P<closing>/)?(?P<name>[A-Za-z][A-Za-z0-9:-]*+)"

_ATTRIBUTES = r"""(?:[^>=]++|=\s*+(?:"[^"]*+"?|'[^']*+'?)?)*+"""
_MARKUP = re.compile(
    rf"{REFERENCE}|{COMMENT}|<!\[CDATA\[|\]\]>|<[!?][^>]*+>?|{TAG_NAME}{_ATTRIBUTES}>?"
)
_END_OF_COMMENT = re.compile("-->")
_END_OF_TAG = re.compile(">")
_END_OF_CODE = {
    name: re.compile(rf"</{name}\s*+>", re.I)
    for name in ("code", "kbd", "math", "pre", "samp", "script", "style", "tt", "var")
}
# The elements that can begin or end inside a word.
_INLINE = re.compile(
    "a|abbr|b|bdi|bdo|big|cite|del|dfn|em|font|i|ins|mark|s|small|span|strike|strong|u|wbr"
)
_NEXT_LINK = re.compile(r"<a\s", re.I)


def mask_html(blocks: Iterable[str]) -> Iterator[str]:
    return mask(blocks, Syntax(_MARKUP, mask_of_html))


def mask_of_html(match: re.Match[str]) -> Mask:
    """For any pattern that has `REFERENCE`, `COMMENT` and `TAG_NAME`. Other matches are blanked."""
    markup = match[0]
    if match["reference"]:
        characters = unescape(markup)
        return Mask(spell(markup, " " if characters.isspace() else characters))
    if match["comment"]:
        return Mask(blank(markup), _END_OF_COMMENT)
    name = (match["name"] or "").lower()
    if name in _END_OF_CODE and not match["closing"] and not markup.endswith("/>"):
        return Mask(blank(markup), _END_OF_CODE[name])
    if name and not markup.endswith(">"):
        return Mask(blank(markup), _END_OF_TAG)
    # The links of a menu touch each other, and only their style sets them apart.
    is_in_menu = name == "a" and _NEXT_LINK.match(match.string, match.end())
    return Mask(hide(markup) if _INLINE.fullmatch(name) and not is_in_menu else blank(markup))
