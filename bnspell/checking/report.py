"""What a rule hands to the pipeline, which makes a `Finding` of it."""

from collections.abc import Mapping, Sequence
from types import MappingProxyType
from typing import NamedTuple

from bnspell.checking.rulebook import Language

# A field of a message: the same in both languages, or one for each.
Detail = str | Mapping[Language, str]


class Report(NamedTuple):
    rule: str
    start: int
    end: int
    suggestions: Sequence[str]
    safe: bool = False
    details: Mapping[str, Detail] = MappingProxyType({})
