"""Running an outside program for the length of a test."""

import os
import signal
import subprocess
from contextlib import contextmanager, suppress


@contextmanager
def running(command, **options):
    """The program runs in a process group of its own, which ends with the block."""
    quiet = {"stdout": subprocess.DEVNULL, "stderr": subprocess.DEVNULL}
    with subprocess.Popen(command, start_new_session=True, **quiet, **options) as process:
        try:
            yield process
        finally:
            if process.poll() is None:
                with suppress(ProcessLookupError):
                    os.killpg(process.pid, signal.SIGKILL)
