"""Other dictionaries, asked only whether they know a word. Nothing is copied from them."""

import sqlite3
from collections.abc import Iterator
from contextlib import closing
from functools import cache
from importlib.util import find_spec
from pathlib import Path

from bnspell.text.normalization import fold

_DEBIAN_HUNSPELL = Path("/usr/share/hunspell/bn_BD.dic")


def is_witnessed(word: str) -> bool:
    """Whether Debian's hunspell-bn or the `shobdo` package lists `word`, if they are installed."""
    return word in _headwords()


@cache
def _headwords() -> frozenset[str]:
    return frozenset(map(fold, (*_hunspell_words(), *_shobdo_words())))


def _hunspell_words() -> list[str]:
    return _DEBIAN_HUNSPELL.read_text("utf-8").split() if _DEBIAN_HUNSPELL.exists() else []


def _shobdo_words() -> Iterator[str]:
    spec = find_spec("shobdo")
    if spec and spec.origin:
        database = Path(spec.origin).parent / "data" / "dictionary.db"
        with closing(sqlite3.connect(f"file:{database}?mode=ro", uri=True)) as connection:
            yield from (word for (word,) in connection.execute("SELECT word FROM words"))
