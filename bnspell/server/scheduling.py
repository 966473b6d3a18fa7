"""Sharing one process between quick requests and long ones.

Handing work to a thread costs more than looking up a paragraph's words does. So work starts on the
event loop, and only what outlasts a slice of time moves to the threads. There it goes on slice by
slice, taking turns with other work, and stops when its request is cancelled.

Some steps cannot be cut to a slice: a paragraph is proofread whole, however long it is. Requests
that may hold such a step have threads of their own, so that no short one ever waits behind them.
"""

import asyncio
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import ThreadPoolExecutor
from time import perf_counter
from typing import TypeVar

Item = TypeVar("Item")
Result = TypeVar("Result")

# In characters: a few paragraphs.
LONGEST_SHORT_TEXT = 3000
_SLICE_SECONDS = 0.01
# Each busy thread competes with the event loop for the interpreter, so there are few.
_threads = ThreadPoolExecutor(2, thread_name_prefix="bnspell")
_threads_for_long_work = ThreadPoolExecutor(2, thread_name_prefix="bnspell-long")


async def each(
    work: Callable[[Item], Result], items: Iterable[Item], *, slow: bool = False
) -> list[Result]:
    """The results of `work` on `items`. `slow` says that one item alone may outlast a slice."""
    pending = map(work, items)
    results: list[Result] = []
    if not slow and _run_slice(pending, results):
        return results
    return results + await gathered(pending, long=False)


async def gathered(pending: Iterator[Result], *, long: bool) -> list[Result]:
    """All that a lazy iterator gives. `long` says that one step of it may take seconds."""
    threads = _threads_for_long_work if long else _threads
    results: list[Result] = []
    while not await asyncio.wrap_future(threads.submit(_run_slice, pending, results)):
        pass
    return results


async def in_one_step(work: Callable[[], Result], *, long: bool) -> Result:
    return await asyncio.wrap_future((_threads_for_long_work if long else _threads).submit(work))


def is_long(texts: Iterable[str]) -> bool:
    return sum(map(len, texts)) > LONGEST_SHORT_TEXT


def _run_slice(pending: Iterator[Result], results: list[Result]) -> bool:
    deadline = perf_counter() + _SLICE_SECONDS
    for result in pending:
        results.append(result)
        if perf_counter() > deadline:
            return False
    return True
