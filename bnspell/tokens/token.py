"""A token, and the kinds of token."""

from collections.abc import Mapping
from typing import Any, Literal, NamedTuple, get_args

# What a document's reader puts in place of code, a placeholder or a picture.
OPAQUE = "\ufffc"

Kind = Literal["word", "number", "address", "abbreviation", "foreign", "ending", "opaque", "mark"]


class Token(NamedTuple):
    """A piece of a text: `text[token.start:token.end] == token.text`."""

    text: str
    start: int
    end: int

    @property
    def kind(self) -> Kind:
        """What it is. An `ending` is one that a mark parts from its word: the এর of (ফিফা)-এর."""
        return "word"

    def as_kind(self, kind: Kind) -> "Token":
        return new_token(kind, *self)

    def shifted(self, by: int) -> "Token":
        return new_token(self.kind, self.text, self.start + by, self.end + by)

    def __reduce__(self) -> tuple[Any, ...]:
        return new_token, (self.kind, *self)


# Programs unpack a token into three values, so its kind is held by its class and is no field.
CLASS_OF_KIND: Mapping[Kind, type[Token]] = {
    kind: type("Token", (Token,), {"__slots__": (), "kind": kind}) for kind in get_args(Kind)
} | {"word": Token}


def new_token(kind: Kind, text: str, start: int, end: int) -> Token:
    return tuple.__new__(CLASS_OF_KIND[kind], (text, start, end))
