"""Running one engine for the length of a block."""

import os
import select
import shutil
import socket
import subprocess
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from tools.engines.fetching import jars_of

_HERE = Path(__file__).parent
_PATIENCE = 300
_JAVA_OPTIONS = (
    "-Xmx512m",
    "-XX:TieredStopAtLevel=1",
    "-XX:+UseSerialGC",
    # Dead objects are never left in place, or they would count as heap in use.
    "-XX:MarkSweepAlwaysCompactCount=1",
    "-Djava.net.preferIPv4Stack=true",
    # No name is looked up on a network.
    "-Djdk.net.hosts.file=hosts",
    "-Djava.io.tmpdir=.",
)


class Server:
    def __init__(self, process: subprocess.Popen[str], home: Path) -> None:
        self._process, self.home = process, home
        self.urls = [f"http://127.0.0.1:{port}" for port in self._answer().split()]

    def heap(self) -> int:
        """The bytes in use after a full collection."""
        print(file=self._process.stdin, flush=True)
        return int(self._answer())

    def _answer(self) -> str:
        output = self._process.stdout
        if output and select.select([output], [], [], _PATIENCE)[0] and (line := output.readline()):
            return str(line)
        log = (self.home / "log").read_text("utf-8", "replace")
        messages = "\n".join(line for line in log.splitlines() if not line.startswith("\t"))
        raise RuntimeError(f"the server does not answer; its log ends:\n{messages[-4000:]}")


@contextmanager
def running(engine: str) -> Iterator[Server]:
    jars = jars_of(engine)
    with tempfile.TemporaryDirectory() as folder:
        home = Path(folder)
        _install(engine, jars, home)
        class_path = os.pathsep.join(["classes", *(f"lib/{jar.name}" for jar in jars)])
        compiler = ["javac", "-J-XX:TieredStopAtLevel=1", "-proc:none", "-nowarn", "-d", "classes"]
        sources = ["Control.java", "Servers.java"]
        subprocess.run([*compiler, "-cp", class_path, *sources], cwd=home, check=True)
        with (
            (home / "log").open("w") as log,
            subprocess.Popen(
                [shutil.which("java") or "java", *_JAVA_OPTIONS, "-cp", class_path, "Control"],
                cwd=home,
                env={"LC_ALL": "C.UTF-8"},
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                stderr=log,
                text=True,
                **_as_ordinary_user(home),
            ) as process,
        ):
            try:
                yield Server(process, home)
            finally:
                process.kill()


def _install(engine: str, jars: list[Path], home: Path) -> None:
    """The jars are copied, as the server's user may not be able to read Maven's."""
    for name in ("lib", "config"):
        (home / name).mkdir()
    for jar in jars:
        shutil.copyfile(jar, home / "lib" / jar.name)
    shutil.copyfile(_HERE / "Control.java", home / "Control.java")
    source = (_HERE / ("SolrCloud.java" if engine == "solr" else "SearchNode.java")).read_text()
    (home / "Servers.java").write_text(source.replace("org.opensearch.", f"org.{engine}."))
    (home / "hosts").write_text(f"127.0.0.1 localhost {socket.gethostname()}\n")


def _as_ordinary_user(home: Path) -> dict[str, Any]:
    """None of the engines is meant to run as root."""
    if os.geteuid() != 0:
        return {}
    shutil.chown(home, "nobody")
    return {"user": "nobody", "group": "nogroup", "extra_groups": []}
