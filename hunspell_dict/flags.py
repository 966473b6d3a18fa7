"""The flags that have a fixed meaning, and the short names that the files give to sets of flags."""

from collections.abc import Collection, Iterator

NEEDS_AFFIX = 1
FORBIDDEN = 2
NO_SUGGEST = 3
ONLY_IN_NUMBER = 4
NUMBER_PART = 5
LAST_DIGIT = 6
NUMBER_ENDING = 7
CLITIC = 8
FIRST_CLASS_OF_ENDINGS = 10

DECLARATIONS = (
    "FLAG num",
    f"NEEDAFFIX {NEEDS_AFFIX}",
    f"FORBIDDENWORD {FORBIDDEN}",
    f"NOSUGGEST {NO_SUGGEST}",
    f"ONLYINCOMPOUND {ONLY_IN_NUMBER}",
)


class Aliases:
    """Numbers each set of flags as it is first used, so that a word carries one number."""

    def __init__(self) -> None:
        self._numbers: dict[frozenset[int], int] = {}

    def attach(self, word: str, flags: frozenset[int]) -> str:
        if not flags:
            return word
        return f"{word}/{self._numbers.setdefault(flags, len(self._numbers) + 1)}"

    def lines(self) -> Iterator[str]:
        return counted("AF", [",".join(map(str, sorted(flags))) for flags in self._numbers])


def counted(keyword: str, rows: Collection[str]) -> Iterator[str]:
    """A table of the .aff: its length, then its rows. Hunspell refuses an empty one."""
    if rows:
        yield f"{keyword} {len(rows)}"
        yield from (f"{keyword} {row}" for row in rows)
