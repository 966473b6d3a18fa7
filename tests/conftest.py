import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
from hypothesis import settings

from tests.postgresql import postgresql  # noqa: F401 - a fixture for every test

ROOT = Path(__file__).parent.parent
NODE_PROGRAMS = ROOT / "tools" / "node" / "node_modules" / ".bin"

settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")


def pytest_configure(config):
    config.addinivalue_line("markers", "host: runs an outside program, which it gets from `need`")


@pytest.hookimpl(tryfirst=True)  # before -m selects
def pytest_collection_modifyitems(items):
    for item in items:
        if "need" in getattr(item, "fixturenames", ()):
            item.add_marker("host")


@pytest.fixture(autouse=True)
def private_home(tmp_path_factory, monkeypatch):
    """No test reads or writes the real user's words and settings."""
    home = tmp_path_factory.mktemp("home")
    monkeypatch.setenv("HOME", str(home))
    for name in ("XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_CACHE_HOME"):
        monkeypatch.delenv(name, raising=False)
    return home


@pytest.fixture(scope="session")
def need():
    """`need("hunspell")` is that program's or file's path. If missing: fail in CI, else skip."""

    folders = os.pathsep.join([str(NODE_PROGRAMS), *os.get_exec_path()])

    def find(name):
        is_file = Path(name).is_absolute() and Path(name).exists()
        path = name if is_file else shutil.which(name, path=folders)
        if path is None:
            (pytest.fail if os.environ.get("CI") else pytest.skip)(f"{name} is not installed")
        return path

    return find


@pytest.fixture
def cli(tmp_path):
    """Runs the real `bnspell` command in `tmp_path`."""

    def run(*arguments, stdin="", env=None):
        return subprocess.run(
            [sys.executable, "-m", "bnspell", *map(str, arguments)],
            input=stdin,
            capture_output=True,
            encoding="utf-8",
            cwd=tmp_path,
            env=os.environ | {"PYTHONPATH": str(ROOT)} | (env or {}),
            check=False,
        )

    return run
