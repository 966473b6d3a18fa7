"""Finding the compiled lexicon, and compiling it anew in a checkout whose sources have changed."""

import threading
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


def refresh_compiled() -> None:
    """Compile if the sources are newer. A wheel has no sources, so nothing happens there."""
    if not DATA.is_dir():
        return
    code = (
        path for part in ("text", "grammar", "lexicon") for path in (_PACKAGE / part).glob("*.py")
    )
    newest = max(path.stat().st_mtime for path in (*DATA.glob("*.tsv"), *code))
    if not COMPILED.exists() or COMPILED.stat().st_mtime < newest:
        from bnspell.lexicon.compiler import compile_lexicon  # noqa: PLC0415 - checkouts only

        write_sections(COMPILED, compile_lexicon(Sources.read()))


@cache
def _open() -> Lexicon:
    refresh_compiled()
    return Lexicon(read_sections(COMPILED))
