"""A person's terminal: colour, a progress bar, and keeping what is printed from driving it."""

import os
import re
import sys
import time
from typing import TYPE_CHECKING, TextIO

from bnspell.errors import BnspellError

if TYPE_CHECKING:
    from rich.progress import Progress

_SECONDS_BEFORE_BAR = 1
# Controls (also as the bytes of an undecodable name), line separators and changes of direction.
_UNPRINTABLE = re.compile("[\x00-\x1f\x7f-\x9f\udc80-\udc9f\u2028-\u202e\u2066-\u2069]")


def printable(text: str, keep: str = "") -> str:
    """`text` with an escape, which JSON reads too, for each control character not in `keep`."""
    return _UNPRINTABLE.sub(
        lambda match: match[0] if match[0] in keep else f"\\u{ord(match[0]):04x}", text
    )


def is_terminal(stream: TextIO | None) -> bool:
    return stream is not None and stream.isatty() and os.environ.get("TERM") != "dumb"


def write_file(data: bytes) -> None:
    """A file's content, to standard output: byte for byte, unless that is a terminal."""
    if not sys.stdout.isatty():
        sys.stdout.buffer.write(data)
    elif data.startswith(b"PK\x03\x04"):
        raise BnspellError("a zipped document cannot be shown; send it to a file")
    else:
        sys.stdout.write(printable(data.decode(errors="replace"), keep="\t\r\n"))


def wants_colour() -> bool:
    """On a terminal, unless the usual variables say otherwise."""
    if os.environ.get("NO_COLOR"):
        return False
    return bool(os.environ.get("FORCE_COLOR")) or is_terminal(sys.stdout)


class ProgressBar:
    """Appears on standard error when work has gone on for a while. Hide it before printing."""

    def __init__(self, total_bytes: int) -> None:
        self._total = total_bytes
        self._due = time.monotonic() + _SECONDS_BEFORE_BAR
        self._bar: Progress | None = None

    def show(self, bytes_done: int) -> None:
        if time.monotonic() < self._due or not is_terminal(sys.stderr):
            return
        self._bar = self._bar or self._make()
        self._bar.update(self._bar.task_ids[0], completed=bytes_done)
        self._bar.start()
        self._bar.refresh()

    def hide(self) -> None:
        if self._bar:
            self._bar.stop()

    def _make(self) -> "Progress":
        from rich.console import Console  # noqa: PLC0415 - slow to import, and seldom needed
        from rich.progress import Progress  # noqa: PLC0415

        # It refreshes on demand, as a process that forks workers should have no other threads.
        bar = Progress(
            console=Console(stderr=True),
            auto_refresh=False,
            transient=True,
            redirect_stdout=False,
            redirect_stderr=False,
        )
        bar.add_task("Checking", total=self._total or None)
        return bar
