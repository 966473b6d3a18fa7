"""Finding the compiled lexicon, and compiling it anew in a checkout whose sources have changed."""

import threading
from collections.abc import Iterable
from functools import cache
from pathlib import Path

from bnspell.lexicon.container import read_sections, write_sections
from bnspell.lexicon.lexicon import Lexicon
from bnspell.lexicon.sources import DATA, Sources

COMPILED = Path(__file__).parent / "lexicon.bin"
_PACKAGE = Path(__file__).parent.parent
_lock = threading.Lock()


def default_lexicon() -> Lexicon:
    """The lexicon that ships with bnspell, opened once in each process."""
    with _lock:
        return _open()


def is_stale(compiled: Path, sources: Iterable[Path]) -> bool:
    """Whether a compiled file must be made anew. Never in a wheel, which has no data sources."""
    if not DATA.is_dir():
        return False
    newest = max(path.stat().st_mtime for path in sources)
    return not compiled.exists() or compiled.stat().st_mtime < newest


def refresh_compiled() -> None:
    parts = ("text/*.py", "grammar/*.py", "lexicon/*.py", "lexicon/data/*.tsv")
    if is_stale(COMPILED, (path for part in parts for path in _PACKAGE.glob(part))):
        from bnspell.lexicon.compiler import compile_lexicon  # noqa: PLC0415 - checkouts only

        write_sections(COMPILED, compile_lexicon(Sources.read()))


@cache
def _open() -> Lexicon:
    refresh_compiled()
    return Lexicon(read_sections(COMPILED))
