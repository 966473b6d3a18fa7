"""The public record of something that is wrong, or may be, at one place in a text."""

from dataclasses import dataclass
from typing import Literal

Category = Literal["spelling", "unknown", "grammar", "punctuation", "encoding"]
MOST_SUGGESTIONS = 15


@dataclass(frozen=True, slots=True)
class Finding:
    """`text[finding.start:finding.end] == finding.word`, and a suggestion replaces all of that.

    `rule` is a stable id. `safe` says that the first suggestion can be applied unseen.
    """

    start: int
    end: int
    word: str
    suggestions: list[str]
    rule: str = "spelling"
    category: Category = "spelling"
    message: str = ""
    safe: bool = False
