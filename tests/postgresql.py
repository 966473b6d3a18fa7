"""The `postgresql` fixture: a private server that listens on a Unix socket alone."""

import os
import shutil
import subprocess
from pathlib import Path
from typing import NamedTuple

import pytest

from tests.ordinary_user import ordinary_user

_PATIENCE = 180


class Cluster(NamedTuple):
    # psql with the arguments that reach the server. It stops at the first error.
    psql: list[str]
    # This server's own folder for text search files, which a test may write into.
    tsearch_data: Path

    def sql(self, script):
        """The rows that a script prints, each a list of strings."""
        done = subprocess.run(
            [*self.psql, "--quiet", "--no-align", "--tuples-only", "--field-separator=\t"],
            input=script,
            capture_output=True,
            encoding="utf-8",
            env=os.environ | {"PGCLIENTENCODING": "UTF8"},
            timeout=_PATIENCE,
            check=False,
        )
        assert done.returncode == 0, done.stderr
        return [line.split("\t") for line in done.stdout.splitlines()]


@pytest.fixture(scope="module")
def postgresql(need):
    installed = max(Path(need("/usr/lib/postgresql")).iterdir(), key=lambda path: float(path.name))
    need(str(installed / "bin" / "postgres"))
    with ordinary_user() as (home, options):
        programs, shared = _relocated(installed, home)

        def run(program, *arguments):
            command = [programs / program, "--pgdata", home / "data", *arguments]
            subprocess.run(command, check=True, timeout=_PATIENCE, **options)

        run("initdb", "--username=postgres", "--auth=trust", "--locale=C.UTF-8", "--no-sync")
        settings = f"-c listen_addresses='' -c unix_socket_directories='{home}' -c fsync=off"
        try:
            run("pg_ctl", "start", "--log", home / "log", "--options", settings)
            psql = [installed / "bin" / "psql", "--no-psqlrc", "--set=ON_ERROR_STOP=1"]
            address = [f"--host={home}", "--port=5432", "--username=postgres", "--dbname=postgres"]
            yield Cluster([*map(str, psql), *address], shared / "tsearch_data")
        finally:
            run("pg_ctl", "stop", "--mode=immediate")


def _relocated(installed, home):
    """A copy of the programs and their shared files, so that the system's stay as they are.

    PostgreSQL reads dictionaries from one folder only, which it finds from where its program is.
    """
    own, shared = (
        home / "lib/postgresql" / installed.name,
        home / "share/postgresql" / installed.name,
    )
    (own / "bin").mkdir(parents=True)
    for program in ("initdb", "pg_ctl", "postgres"):
        shutil.copy(installed / "bin" / program, own / "bin")
    (own / "lib").symlink_to(installed / "lib")
    shutil.copytree(Path("/usr/share/postgresql", installed.name), shared, symlinks=True)
    return own / "bin", shared
