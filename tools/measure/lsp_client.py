"""A small editor that talks to a real `bnspell lsp` over pipes, for tests and the benchmark.

It shares no code with the server or pygls, so that it cannot share their mistakes.
"""

import json
import os
import subprocess
import sys
from collections import deque
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from itertools import count
from pathlib import Path
from queue import Queue
from threading import Thread
from typing import Any

COMMAND = [sys.executable, "-m", "bnspell", "lsp", "--stdio"]

_ROOT = Path(__file__).parent.parent.parent
_PATIENCE_SECONDS = 180

Json = dict[str, Any]
# A line and a column, both from 0.
Point = tuple[int, int]


class Client:
    def __init__(self, process: "subprocess.Popen[bytes]", folder: Path) -> None:
        self.process, self.folder = process, folder
        self.capabilities: Json = {}
        # What has come and has not been asked for yet.
        self.inbox: deque[Json] = deque()
        self._arriving: Queue[Json | None] = Queue()
        self._ids = count(1)
        self._versions: dict[str, int] = {}
        Thread(target=self._listen, daemon=True).start()

    def send(self, **message: Any) -> None:
        assert self.process.stdin
        body = json.dumps({"jsonrpc": "2.0", **message}).encode()
        self.process.stdin.write(b"Content-Length: %d\r\n\r\n%s" % (len(body), body))
        self.process.stdin.flush()

    def notify(self, method: str, **params: Any) -> None:
        self.send(method=method, params=params)

    def request(self, method: str, **params: Any) -> Any:
        number = next(self._ids)
        self.send(id=number, method=method, params=params or None)
        answer = self._take(lambda each: each.get("id") == number and "method" not in each)
        if "error" in answer:
            raise RuntimeError(answer["error"])
        return answer.get("result")

    def expect(self, method: str) -> Json:
        return self._take(lambda each: each.get("method") == method)

    def open(self, name: str, text: str, language: str = "plaintext") -> str:
        """`name` is a path in the workspace, or a URI."""
        uri = name if ":" in name else (self.folder / name).as_uri()
        self._versions[uri] = version = next(self._ids)
        item = {"uri": uri, "languageId": language, "version": version, "text": text}
        self.notify("textDocument/didOpen", textDocument=item)
        return uri

    def change(self, uri: str, start: Point, end: Point, text: str) -> None:
        self.send_changes(uri, {"range": range_of(start, end), "text": text})

    def send_changes(self, uri: str, *changes: Json) -> None:
        self._versions[uri] = version = next(self._ids)
        item = {"uri": uri, "version": version}
        self.notify("textDocument/didChange", textDocument=item, contentChanges=changes)

    def close(self, uri: str) -> None:
        del self._versions[uri]
        self.notify("textDocument/didClose", textDocument={"uri": uri})

    def close_all(self) -> None:
        for uri in list(self._versions):
            self.close(uri)

    def diagnostics(self, uri: str) -> list[Json]:
        """The next that are published for the document as it now is."""

        def is_wanted(message: Json) -> bool:
            if message.get("method") != "textDocument/publishDiagnostics":
                return False
            params = message["params"]
            return (params["uri"], params.get("version")) == (uri, self._versions.get(uri))

        found: list[Json] = self._take(is_wanted)["params"]["diagnostics"]
        return found

    def actions(self, uri: str, start: Point, end: Point, only: list[str] | None = None) -> Any:
        return self.request(
            "textDocument/codeAction",
            textDocument={"uri": uri},
            range=range_of(start, end),
            context={"diagnostics": []} | ({"only": only} if only else {}),
        )

    def _take(self, is_wanted: Callable[[Json], bool]) -> Json:
        while (found := next(filter(is_wanted, self.inbox), None)) is None:
            message = self._arriving.get(timeout=_PATIENCE_SECONDS)
            if message is None:
                raise RuntimeError("the server has stopped")
            self.inbox.append(message)
        self.inbox.remove(found)
        return found

    def _listen(self) -> None:
        assert self.process.stdout
        length = 0
        for line in self.process.stdout:
            if line.startswith(b"Content-Length:"):
                length = int(line.partition(b":")[2])
            elif line == b"\r\n":
                self._arriving.put(json.loads(self.process.stdout.read(length)))
        self._arriving.put(None)


def range_of(start: Point, end: Point) -> Json:
    first, last = ({"line": line, "character": column} for line, column in (start, end))
    return {"start": first, "end": last}


def environment(home: Path) -> dict[str, str]:
    """One in which nobody's own settings and word lists count."""
    own = {"HOME": home, "XDG_CONFIG_HOME": home / ".config", "PYTHONPATH": _ROOT}
    return os.environ | {name: str(path) for name, path in own.items()}


@contextmanager
def running(folder: Path, capabilities: Json | None = None) -> Iterator[Client]:
    """A server whose workspace and home are `folder`."""
    pipe, env = subprocess.PIPE, environment(folder)
    with subprocess.Popen(COMMAND, stdin=pipe, stdout=pipe, cwd=folder, env=env) as process:
        try:
            client = Client(process, folder)
            client.capabilities = client.request(
                "initialize",
                processId=None,
                rootUri=folder.as_uri(),
                capabilities=capabilities or {},
            )["capabilities"]
            client.notify("initialized")
            yield client
        finally:
            process.kill()
