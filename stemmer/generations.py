"""A generation is one way of making terms: a model, and an edition of the code around it.

Whatever is stored names its generation by a stamp, and goes on splitting and stemming by it.
"""

import json
import re
import threading
from collections.abc import Iterator, Mapping
from functools import cache, cached_property, partial
from typing import Any

from bnspell.errors import BnspellError
from bnspell.lexicon import Sections, read_sections
from stemmer import building
from stemmer.editions import EDITIONS
from stemmer.memo import Memo
from stemmer.model import Model, lookups_of
from stemmer.packing import Packed
from stemmer.snapshots import Stamp, read_snapshot, released
from stemmer.splitting import Span

# A stamp as it is stored. The first release stored none.
StoredStamp = Mapping[str, Any] | None

_CHUNK = re.compile(r"\S+")
_lock = threading.Lock()


class NewerGenerationError(BnspellError):
    """Something was stored by a later release, whose terms this one cannot make."""


class Generation:
    def __init__(self, stamp: Stamp, compiled: Sections | None = None) -> None:
        self.stamp = stamp
        self.edition = EDITIONS[stamp.edition]
        self._compiled = compiled
        self.exact_forms = Memo(self.edition.exact_form)
        self._spans_of_chunk = Memo(self.split_chunk)

    @cached_property
    def model(self) -> Model:
        if self._compiled:
            return Model(partial(Packed, sections=self._compiled))
        return Model(lookups_of(read_snapshot(self.stamp)).__getitem__)

    @cached_property
    def table(self) -> Packed | None:
        """Only a compiled model has a `term_table`."""
        return Packed("terms", self._compiled) if self._compiled else None

    def split_chunk(self, chunk: str) -> list[Span]:
        return self.edition.split_chunk(chunk, self.model)

    def word_spans(self, text: str) -> Iterator[Span]:
        """Where each word or number is. An ending that is set off stays with its word: ফিফা-র."""
        for chunk in _CHUNK.finditer(text):
            offset = chunk.start()
            for start, end in self._spans_of_chunk[chunk[0]]:
                yield offset + start, offset + end


def today() -> Generation:
    """The generation of this build's lexicon and grammar, opened once in each process."""
    with _lock:
        return _open_today()


def generation_of(stored: StoredStamp) -> Generation:
    """The generation that a stored stamp names, or the nearest if a development build made it."""
    if stored is None:
        return _frozen(released()[0])
    if stored["generation"] > released()[-1].generation or stored["edition"] not in EDITIONS:
        raise NewerGenerationError(
            f"a later release of bnspell made this (generation {stored['generation']}), and this "
            "one would miss its words; upgrade bnspell, or re-index"
        )
    wanted = Stamp(*(stored[field] for field in Stamp._fields))

    def distance(stamp: Stamp) -> tuple[bool, bool, int]:
        is_other = stamp.digest != wanted.digest
        return stamp.edition != wanted.edition, is_other, abs(stamp.size - wanted.size)

    nearest = min((*released(), today().stamp), key=distance)
    return today() if nearest == today().stamp else _frozen(nearest)


@cache
def _frozen(stamp: Stamp) -> Generation:
    return Generation(stamp)


@cache
def _open_today() -> Generation:
    building.refresh_compiled()
    sections = read_sections(building.COMPILED)
    stamp = Stamp(*json.loads(bytes(sections["stamp"])))
    return Generation(stamp._replace(generation=released()[-1].generation), sections)
