"""How new text must be written in a format, so that it is read back as that text."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field

from bnspell.documents.diagnosis import UnsafeEditError
from bnspell.documents.edits import Edit

_CONTROL = re.compile("[\x00-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")
_LOWER_HEX = re.compile("[a-f]")
_NEARBY = 200


@dataclass(frozen=True)
class Dialect:
    escapes: Mapping[str, str] = field(default_factory=dict)
    # What cannot be written at all. Nor can a control character that has no escape.
    forbidden: str = ""
    # What a reader takes for markup, though each character of it is harmless alone.
    markup: re.Pattern[str] | None = None

    def escape(self, text: str, model: str = "") -> str:
        """`model` is how the file spells out Bengali letters, if it does: `&#2453;`."""
        return "".join(self._escape(character, model) for character in text)

    def allows(self, old: str, new: str, edits: list[Edit]) -> bool:
        """Whether the edits will make a block whose text is `old` read as `new`."""
        if self.markup is None:
            return True
        from rapidfuzz.distance import Postfix, Prefix  # noqa: PLC0415 - slow to import

        # A long block may have many edits, so only what is near this one is searched.
        head = max(Prefix.similarity(old, new) - _NEARBY, 0)
        tail = max(Postfix.similarity(old[head:], new[head:]) - _NEARBY, 0)
        before, after = (self.markup.findall(each[head : len(each) - tail]) for each in (old, new))
        return len(after) <= len(before)

    def _escape(self, character: str, model: str) -> str:
        if character in self.escapes:
            return self.escapes[character]
        if character in self.forbidden or _CONTROL.match(character):
            raise UnsafeEditError(f"{character!r} cannot be written there")
        return _spelled_like(model, character) if model and not character.isascii() else character


def _spelled_like(model: str, character: str) -> str:
    case = "x" if _LOWER_HEX.search(model) else "X"
    if model[:3].lower() == "&#x":
        return f"{model[:3]}{ord(character):0{len(model[3:].rstrip(';'))}{case}};"
    if model.startswith("&#"):
        return f"&#{ord(character)};"
    if model.startswith("\\u"):
        units = character.encode("utf-16-be").hex(" ", 2).split()
        return "".join(f"\\u{int(unit, 16):04{case}}" for unit in units)
    if model.startswith("\\U"):
        return f"\\U{ord(character):08{case}}"
    # The bytes of UTF-8, as C writes them.
    prefix, form = ("\\x", f"02{case}") if model.startswith("\\x") else ("\\", "03o")
    return "".join(f"{prefix}{byte:{form}}" for byte in character.encode())


VERBATIM = Dialect({character: character for character in "\t\r\n"})
ENTITIES = {"&": "&amp;", "<": "&lt;", ">": "&gt;"}
QUOTES = {'"': "&quot;", "'": "&#39;"}
