"""Sharing one process between quick requests and long ones.

Handing work to a thread costs more than checking a paragraph does. So work starts on the event
loop, and only what outlasts a slice of time moves to the threads. There it goes on slice by slice,
taking turns with other long work, and stops when its request is cancelled.
"""

import asyncio
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import ThreadPoolExecutor
from time import perf_counter
from typing import TypeVar

Item = TypeVar("Item")
Result = TypeVar("Result")

_SLICE_SECONDS = 0.01
# Each busy thread competes with the event loop for the interpreter, so there are few.
_threads = ThreadPoolExecutor(2, thread_name_prefix="bnspell")


async def each(
    work: Callable[[Item], Result], items: Iterable[Item], *, slow: bool = False
) -> list[Result]:
    """The results of `work` on `items`. `slow` says that one item alone may outlast a slice."""
    pending = map(work, items)
    results: list[Result] = []
    done = not slow and _run_slice(pending, results)
    while not done:
        done = await asyncio.wrap_future(_threads.submit(_run_slice, pending, results))
    return results


def _run_slice(pending: Iterator[Result], results: list[Result]) -> bool:
    deadline = perf_counter() + _SLICE_SECONDS
    for result in pending:
        results.append(result)
        if perf_counter() > deadline:
            return False
    return True
