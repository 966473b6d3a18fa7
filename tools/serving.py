"""Starting a real `bnspell serve` on a free loopback port, for tests and benchmarks."""

import os
import re
import subprocess
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import NamedTuple

_ROOT = Path(__file__).parent.parent
_STOP_SECONDS = 60


class Server(NamedTuple):
    process: subprocess.Popen[str]
    port: int
    # Its working folder and its home, so that nobody's own word lists count.
    home: Path
    log: Path

    @property
    def url(self) -> str:
        return f"http://127.0.0.1:{self.port}"


@contextmanager
def serving(*arguments: str) -> Iterator[Server]:
    with TemporaryDirectory() as folder:
        log = Path(folder, "stderr")
        own = {"HOME": folder, "XDG_CONFIG_HOME": folder, "PYTHONPATH": str(_ROOT)}
        with (
            log.open("w") as stderr,
            subprocess.Popen(
                [sys.executable, "-m", "bnspell", "serve", "--port", "0", *arguments],
                stdout=subprocess.PIPE,
                stderr=stderr,
                encoding="utf-8",
                cwd=folder,
                env=os.environ | own,
            ) as process,
        ):
            try:
                assert process.stdout
                announced = re.search(r"http://127\.0\.0\.1:(\d+)/", process.stdout.readline())
                if not announced:
                    raise RuntimeError(f"the server did not start: {log.read_text()}")
                yield Server(process, int(announced[1]), Path(folder), log)
            finally:
                process.terminate()
                process.wait(_STOP_SECONDS)
