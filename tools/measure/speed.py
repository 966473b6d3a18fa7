"""Times bnspell beside its peers: python -m tools.measure.speed TEXT MISSPELLINGS

TEXT has a sentence on each line, and MISSPELLINGS has a word at the start of each.
Every timing has a new process, so caches start empty. The peers: pip install -e '.[peers]'
"""

import contextlib
import io
import re
import statistics
import time
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import ProcessPoolExecutor
from multiprocessing import get_context
from pathlib import Path
from typing import NamedTuple

import click

from tools.measure.contenders import CONTENDERS
from tools.measure.data import read_rows, running_words

_FILE = click.Path(exists=True, dir_okay=False, path_type=Path)
_MISSPELLINGS = 150
_FIRST_WORD = "দেশের"


class Timing(NamedTuple):
    start_up: float  # seconds to import, load and answer once
    seconds: float  # for all items; for suggestions, the median of one
    megabytes: float


def _time(task: str, name: str, packed_items: str) -> Timing:
    items = packed_items.split("\n")
    del packed_items
    before = _megabytes("VmRSS")
    with contextlib.redirect_stdout(io.StringIO()):  # one peer prints as it works
        began = time.perf_counter()
        call = CONTENDERS[task][name]()
        call(_FIRST_WORD)
        start_up = time.perf_counter() - began
        if task == "suggest":
            seconds = statistics.median(_seconds(call, [item]) for item in items)
        else:
            seconds = _seconds(call, items)
    return Timing(start_up, seconds, _megabytes("VmHWM") - before)


def _seconds(call: Callable[[str], object], items: Sequence[str]) -> float:
    began = time.perf_counter()
    for item in items:
        call(item)
    return time.perf_counter() - began


def _megabytes(field: str) -> float:
    """Resident memory, on Linux."""
    status = Path("/proc/self/status")
    found = re.search(rf"{field}:\s*(\d+)", status.read_text()) if status.exists() else None
    return int(found[1]) / 1024 if found else float("nan")


def _median_timing(task: str, name: str, items: Sequence[str], runs: int) -> Timing:
    with ProcessPoolExecutor(1, get_context("spawn"), max_tasks_per_child=1) as pool:
        timings = [pool.submit(_time, task, name, "\n".join(items)).result() for _ in range(runs)]
    return Timing(*map(statistics.median, zip(*timings, strict=True)))


def _workloads(text: Path, misspellings: Path) -> Iterator[tuple[str, str, list[str]]]:
    words = running_words(text)
    for task in ("check", "stem"):
        yield task, "running words", words
        yield task, "distinct words", list(dict.fromkeys(words))
    for task in ("tag", "proofread"):
        yield task, "running words", list(filter(str.strip, text.read_text("utf-8").splitlines()))
    wrong = list(dict.fromkeys(row[0] for row in read_rows(misspellings)))
    yield "suggest", "misspellings", wrong[:: max(len(wrong) // _MISSPELLINGS, 1)]


@click.command(help=__doc__)
@click.argument("text", type=_FILE)
@click.argument("misspellings", type=_FILE)
@click.option("--runs", default=3, show_default=True, help="The median of this many is shown.")
@click.option("--task", "tasks", multiple=True, type=click.Choice(list(CONTENDERS)))
def main(text: Path, misspellings: Path, runs: int, tasks: tuple[str, ...]) -> None:
    for task, kind, items in _workloads(text, misspellings):
        for name in CONTENDERS[task] if task in tasks or not tasks else ():
            label = f"{task:10}{kind:16}{name:16}"
            try:
                start_up, seconds, megabytes = _median_timing(task, name, items, runs)
            except ImportError as error:
                click.echo(f"{label}not run: {error}")
                continue
            words = sum(len(item.split()) for item in items)
            speed = f"{1000 * seconds:.2f} ms" if task == "suggest" else f"{words / seconds:,.0f}/s"
            click.echo(f"{label}{speed:>14}   start {start_up:.2f} s   memory +{megabytes:.0f} MB")


if __name__ == "__main__":
    main()
