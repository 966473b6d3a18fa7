"""Checking documents batch by batch, in order, on several cores once the work is worth it.

Finding and suggesting are separate steps, so that no two workers suggest for the same word.
"""

import os
from collections import OrderedDict, deque
from collections.abc import Callable, Iterator, Sequence
from functools import partial
from itertools import chain
from typing import TYPE_CHECKING, NamedTuple, TypeVar

from bnspell.documents import Block, Document, DocumentError, Place
from bnspell.lexicon.lexicon import LONGEST_WORD
from bnspell.spelling.checker import SpellChecker

if TYPE_CHECKING:
    from bnspell.cli.workers import Workers

Work = TypeVar("Work")
Result = TypeVar("Result")

# Each worker holds its own lexicon, and beyond a few the reader cannot keep them busy.
_MOST_DEFAULT_JOBS = 4
_REMEMBERED_WORDS = 60_000
# Suggesting for this many words takes about as long as starting the workers.
_WORDS_WORTH_WORKERS = 100
_WORDS_IN_BATCH = 8


class Misspelling(NamedTuple):
    place: Place
    word: str
    suggestions: list[str]


Span = tuple[int, int]
Found = list[tuple[Place, str]]


def find_in(checker: SpellChecker, texts: Sequence[str]) -> list[list[Span]]:
    """The misspelled words of each text."""
    return [[(each.start, each.end) for each in checker.check_text(text, 0)] for text in texts]


def _located(batch: list[Block], spans_of: Callable[[], list[list[Span]]]) -> Found:
    """A word that is too long to be one is cut short."""
    found: Found = []
    for block, spans in zip(batch, spans_of(), strict=True):
        if spans:
            words = (block.text[start:end] for start, end in spans)
            shown = (w if len(w) <= LONGEST_WORD else f"{w[:LONGEST_WORD]}…" for w in words)
            found += zip(block.locate(spans), shown, strict=True)
    return found


def default_jobs() -> int:
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    return min(cores or 1, _MOST_DEFAULT_JOBS)


class Proofreader:
    """Must be closed, to end its workers."""

    def __init__(self, checker: SpellChecker, suggestion_limit: int, jobs: int) -> None:
        self._checker, self._limit, self._jobs = checker, suggestion_limit, jobs
        self._workers: Workers | None = None
        self._suggestions: OrderedDict[str, list[str]] = OrderedDict()

    def read(self, document: Document) -> Iterator[tuple[list[Misspelling], int]]:
        """Each batch's misspellings, with the number of bytes of the file that are done."""
        for found, bytes_done in self._find(document):
            yield self._with_suggestions(found()), bytes_done

    def close(self) -> None:
        if self._workers:
            self._workers.close()

    def _find(self, document: Document) -> Iterator[tuple[Callable[[], Found], int]]:
        ahead: deque[tuple[Callable[[], Found], int]] = deque()
        try:
            for number, batch in enumerate(document.batches()):
                texts = [block.text for block in batch]
                started = self._submit(find_in, texts, is_large=number > 0)
                ahead.append((partial(_located, batch, started), document.bytes_read()))
                if len(ahead) >= 2 * self._jobs:
                    yield ahead.popleft()
        except DocumentError:
            # What precedes the fault is still reported.
            yield from ahead
            raise
        yield from ahead

    def _with_suggestions(self, found: Found) -> list[Misspelling]:
        if not self._limit:
            return [Misspelling(place, word, []) for place, word in found]
        known = self._suggestions
        new = [word for word in dict.fromkeys(word for _, word in found) if word not in known]
        is_large = len(known) + len(new) > _WORDS_WORTH_WORKERS
        task = partial(_suggest, limit=self._limit)
        batches = [
            self._submit(task, new[start : start + _WORDS_IN_BATCH], is_large=is_large)
            for start in range(0, len(new), _WORDS_IN_BATCH)
        ]
        known.update(zip(new, chain.from_iterable(batch() for batch in batches), strict=True))
        misspellings = [Misspelling(place, word, known[word]) for place, word in found]
        for _, word in found:
            known.move_to_end(word)
        while len(known) > _REMEMBERED_WORDS:
            known.popitem(last=False)
        return misspellings

    def _submit(
        self, task: Callable[[SpellChecker, Work], Result], work: Work, *, is_large: bool
    ) -> Callable[[], Result]:
        if is_large and self._jobs > 1 and not self._workers:
            self._start_workers()
        if is_large and self._workers:
            return self._workers.submit(task, work)
        return partial(task, self._checker, work)

    def _start_workers(self) -> None:
        from bnspell.cli.workers import Workers  # noqa: PLC0415 - small input needs none

        # Opened first, the lexicon is shared by the workers, and a fault in it is reported once.
        self._checker.check("")
        try:
            self._workers = Workers(self._checker, self._jobs)
        except (NotImplementedError, OSError):
            # Some containers have no semaphores.
            self._jobs = 1


def _suggest(checker: SpellChecker, words: list[str], limit: int) -> list[list[str]]:
    return [checker.suggest(word, limit) if len(word) <= LONGEST_WORD else [] for word in words]
