"""Batches that are being checked, on several cores once the work is worth it.

A batch is judged by itself and results are handed on in order, so they are the same however
many processes there are.
"""

import os
from collections import deque
from collections.abc import Callable
from typing import TYPE_CHECKING, TypeVar

from bnspell.spelling import Finding

if TYPE_CHECKING:
    from bnspell.cli.workers import Workers

Checker = TypeVar("Checker")
Found = list[list[Finding]]

# Each worker holds its own lexicon, and beyond a few the reader cannot keep them busy.
_MOST_DEFAULT_JOBS = 4
# By then this process has loaded the rules' data, which forked workers inherit.
_CHARACTERS_BEFORE_WORKERS = 50_000


def default_jobs() -> int:
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    return min(cores or 1, _MOST_DEFAULT_JOBS)


class Backlog:
    """Must be closed, to end its workers."""

    def __init__(self, jobs: int) -> None:
        self._jobs = jobs
        self._checker: object = None
        self._characters = 0
        self._workers: Workers | None = None
        self._waiting: deque[tuple[Callable[[], Found], Callable[[Found], None]]] = deque()

    def add(
        self,
        checker: Checker,
        task: Callable[[Checker, list[str]], Found],
        texts: list[str],
        on_found: Callable[[Found], None],
    ) -> None:
        """Calls `on_found(task(checker, texts))`, now or later."""
        if checker is not self._checker:
            # Workers know the words of one checker.
            self.drain()
            self.close()
            self._checker, self._characters = checker, 0
        if self._characters > _CHARACTERS_BEFORE_WORKERS and self._jobs > 1 and not self._workers:
            self._start_workers(checker)
        self._characters += sum(map(len, texts))
        if self._workers:
            self._waiting.append((self._workers.submit(task, texts), on_found))
            self.drain(leaving=2 * self._jobs)
        else:
            on_found(task(checker, texts))

    def drain(self, leaving: int = 0) -> None:
        while len(self._waiting) > leaving:
            result, on_found = self._waiting.popleft()
            on_found(result())

    def close(self) -> None:
        if self._workers:
            self._workers.close()
            self._workers = None

    def _start_workers(self, checker: object) -> None:
        from bnspell.cli.workers import Workers  # noqa: PLC0415 - small input needs none

        try:
            self._workers = Workers(checker, self._jobs)
        except (NotImplementedError, OSError):
            # Some containers have no semaphores.
            self._jobs = 1
