from typing import NamedTuple

import pytest
from click.testing import CliRunner

from bnspell.cli.check import check
from bnspell.cli.convert import convert
from bnspell.cli.fix import fix
from bnspell.cli.rules import rules
from bnspell.cli.suggest import suggest
from bnspell.cli.tag import tag

COMMANDS = {each.name: each for each in (check, convert, fix, rules, suggest, tag)}


class Outcome(NamedTuple):
    status: int
    data: bytes
    errors: str

    @property
    def text(self):
        return self.data.decode()

    @property
    def lines(self):
        return self.text.splitlines()


@pytest.fixture
def run(tmp_path, monkeypatch):
    """Like `cli`, but in this process, which need load the rules' data only once."""
    monkeypatch.chdir(tmp_path)

    def run_command(line, stdin=b""):
        name, *arguments = line.split()
        result = CliRunner().invoke(COMMANDS[name], arguments, stdin, catch_exceptions=False)
        return Outcome(result.exit_code, result.stdout_bytes, result.stderr)

    return run_command


@pytest.fixture
def write(tmp_path):
    def write_file(name, content, codec="utf-8"):
        path = tmp_path / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content if isinstance(content, bytes) else content.encode(codec))
        return path

    return write_file
