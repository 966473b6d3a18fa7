"""Running a checker's work in other processes, which never outlive this one."""

import multiprocessing
import os
import signal
import threading
from collections.abc import Callable, Iterator
from concurrent.futures import BrokenExecutor, ProcessPoolExecutor
from contextlib import contextmanager
from typing import Any, TypeVar

from bnspell.errors import BnspellError

Work = TypeVar("Work")
Result = TypeVar("Result")

# In a worker, the checker that it was started with.
_checkers: list[object] = []


class Workers:
    def __init__(self, checker: object, count: int) -> None:
        self._pool = ProcessPoolExecutor(count, initializer=_start, initargs=(checker,))

    def submit(self, task: Callable[[Any, Work], Result], work: Work) -> Callable[[], Result]:
        """Start `task(checker, work)`. Calling what is returned waits for the result."""
        with _reporting_death(), _interrupts_held():
            future = self._pool.submit(_run, task, work)

        def result() -> Result:
            with _reporting_death():
                return future.result()

        return result

    def close(self) -> None:
        with _interrupts_held():
            self._pool.shutdown(cancel_futures=True)


@contextmanager
def _reporting_death() -> Iterator[None]:
    try:
        yield
    except BrokenExecutor:
        raise BnspellError(
            "a worker process was killed; if memory is short, use --jobs 1"
        ) from None


@contextmanager
def _interrupts_held() -> Iterator[None]:
    """A worker inherits the mask, so Ctrl-C cannot reach it before it has chosen to ignore that."""
    if not hasattr(signal, "pthread_sigmask"):
        yield
        return
    before = signal.pthread_sigmask(signal.SIG_BLOCK, {signal.SIGINT})
    try:
        yield
    finally:
        signal.pthread_sigmask(signal.SIG_SETMASK, before)


def _start(checker: object) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=_end_with_parent, daemon=True).start()
    _checkers.append(checker)


def _end_with_parent() -> None:
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)


def _run(task: Callable[[Any, Work], Result], work: Work) -> Result:
    return task(_checkers[0], work)
