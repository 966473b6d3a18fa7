"""What a caller may choose about a run."""

from collections.abc import Iterable
from dataclasses import dataclass

from bnspell.checking.rulebook import LANGUAGES, Language, chosen_rules


@dataclass(frozen=True)
class Options:
    rules: frozenset[str]
    language: Language = "en"
    limit: int = 5

    @classmethod
    def of(
        cls,
        select: Iterable[str] | None = None,
        ignore: Iterable[str] = (),
        language: Language = "en",
        limit: int = 5,
    ) -> "Options":
        """Raises `ValueError` for a value that is not allowed."""
        if language not in LANGUAGES:
            raise ValueError(f"language must be {' or '.join(LANGUAGES)}, not {language!r}")
        if limit < 0:
            raise ValueError("limit must not be negative")
        return cls(chosen_rules(select, ignore), language, limit)
