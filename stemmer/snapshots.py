"""The models of the releases, which `python -m tools.freeze` saves and nothing else may touch.

`released/N.json.xz` holds the texts of generation N's model, line by line, and
`released/index.json` holds a `Stamp` for each.
"""

import json
import lzma
from collections.abc import Mapping
from functools import cache
from pathlib import Path
from typing import NamedTuple

from bnspell.errors import LexiconError
from stemmer.model import digest

FOLDER = Path(__file__).parent / "released"


class Stamp(NamedTuple):
    """Names a way of stemming. Indexes store these fields, so none may go."""

    # The last generation that had been frozen. A development build shares the one before it.
    generation: int
    edition: int
    digest: str
    # How many stems the model has, which tells the nearest model if this one is not at hand.
    size: int


def stamp_of(texts: Mapping[str, str], generation: int, edition: int) -> Stamp:
    size = texts["stems"].count("\n") + 1
    return Stamp(generation, edition, digest(texts[name] for name in sorted(texts)), size)


@cache
def released() -> tuple[Stamp, ...]:
    """Oldest first."""
    return tuple(Stamp(**each) for each in json.loads((FOLDER / "index.json").read_bytes()))


def read_snapshot(stamp: Stamp) -> dict[str, str]:
    path = _path(stamp)
    try:
        lines = json.loads(lzma.decompress(path.read_bytes()))
        texts = {name: "\n".join(part) for name, part in lines.items()}
    except (OSError, ValueError, lzma.LZMAError):
        texts = {}
    if not texts or stamp_of(texts, stamp.generation, stamp.edition) != stamp:
        raise LexiconError(f"the stemming data {path} is missing or damaged; reinstall bnspell")
    return texts


def write_snapshot(texts: Mapping[str, str], stamp: Stamp) -> Path:
    """Save a generation, in place of any with its number."""
    lines = json.dumps(
        {name: texts[name].split("\n") for name in sorted(texts)}, ensure_ascii=False, indent=0
    )
    # A Bengali letter takes three bytes, so positions tell the compressor nothing.
    filters = [
        {
            "id": lzma.FILTER_LZMA2,
            "preset": 9 | lzma.PRESET_EXTREME,
            "lc": 4,
            "pb": 0,
            "dict_size": 1 << 23,
        }
    ]
    _path(stamp).write_bytes(lzma.compress(lines.encode(), filters=filters))
    stamps = [*(each for each in released() if each.generation != stamp.generation), stamp]
    index = json.dumps([each._asdict() for each in sorted(stamps)], indent=2)
    (FOLDER / "index.json").write_text(index + "\n", "utf-8", newline="\n")
    released.cache_clear()
    return _path(stamp)


def _path(stamp: Stamp) -> Path:
    return FOLDER / f"{stamp.generation}.json.xz"
