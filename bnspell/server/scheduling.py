"""Sharing one process between quick requests and long ones.

Handing work to a thread costs more than looking up a paragraph's words does. So work starts on the
event loop, and only what outlasts a slice of time moves to the threads. There it goes on slice by
slice, taking turns with other work, and stops when its request is cancelled.

Some steps cannot be cut to a slice: a paragraph is proofread whole, and a file is corrected whole.
So there are three lanes, each with its own threads, and work never waits behind a slower kind.
"""

import asyncio
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import ThreadPoolExecutor
from enum import Enum, auto
from functools import partial
from time import perf_counter
from typing import TypeVar

Item = TypeVar("Item")
Result = TypeVar("Result")

# In characters: a few paragraphs, and one very long one.
_LONGEST_SHORT_TEXT = 3000
_LONGEST_STEP = 6000
_SLICE_SECONDS = 0.01


class Lane(Enum):
    SHORT = auto()
    MANY_STEPS = auto()
    # One step may take minutes, if it is a long paragraph of nothing but misspellings.
    LONG_STEPS = auto()


# Each busy thread competes with the event loop for the interpreter, so there are few.
_threads = {
    lane: ThreadPoolExecutor(count, thread_name_prefix=f"bnspell-{lane.name}")
    for lane, count in ((Lane.SHORT, 2), (Lane.MANY_STEPS, 1), (Lane.LONG_STEPS, 4))
}


def lane_for(steps: Iterable[str]) -> Lane:
    """For work that takes each of these texts in one step."""
    lengths = list(map(len, steps))
    if sum(lengths) <= _LONGEST_SHORT_TEXT:
        return Lane.SHORT
    return Lane.MANY_STEPS if max(lengths) <= _LONGEST_STEP else Lane.LONG_STEPS


async def each(
    work: Callable[[Item], Result], items: Iterable[Item], *, slow: bool = False
) -> list[Result]:
    """The results of `work` on `items`. `slow` says that one item alone may outlast a slice."""
    pending = map(work, items)
    results: list[Result] = []
    if not slow and _run_slice(pending, results):
        return results
    return results + await gathered(pending, Lane.SHORT)


async def gathered(pending: Iterator[Result], lane: Lane) -> list[Result]:
    """All that a lazy iterator gives, none of it worked out on the event loop."""
    results: list[Result] = []
    while not await in_one_step(partial(_run_slice, pending, results), lane):
        pass
    return results


async def in_one_step(work: Callable[[], Result], lane: Lane) -> Result:
    return await asyncio.wrap_future(_threads[lane].submit(work))


def _run_slice(pending: Iterator[Result], results: list[Result]) -> bool:
    deadline = perf_counter() + _SLICE_SECONDS
    for result in pending:
        results.append(result)
        if perf_counter() > deadline:
            return False
    return True
