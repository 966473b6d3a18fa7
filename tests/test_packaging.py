"""The wheel works away from the checkout, without the lexicon's sources."""

import os
import subprocess
import sys
import zipfile
from pathlib import Path

import pytest

import stemmer

ROOT = Path(__file__).parent.parent


@pytest.fixture(scope="module")
def wheel(tmp_path_factory):
    stemmer.stem("বই")  # the build then finds its compiled files fresh
    folder = tmp_path_factory.mktemp("wheel")
    command = [sys.executable, "-m", "build", "--wheel", "--no-isolation", "--outdir", folder, ROOT]
    subprocess.run(command, check=True, capture_output=True)
    return next(folder.glob("*.whl"))


@pytest.fixture
def installed(wheel, tmp_path):
    with zipfile.ZipFile(wheel) as archive:
        archive.extractall(tmp_path / "site")
    return tmp_path / "site"


def run(site, *arguments, stdin=""):
    return subprocess.run(
        [sys.executable, "-B", "-m", "bnspell", *arguments],
        input=stdin,
        cwd=site.parent,
        env=os.environ | {"PYTHONPATH": str(site), "LC_ALL": "C"},
        capture_output=True,
        encoding="utf-8",
        check=False,
    )


def test_wheel_is_small(wheel):
    assert wheel.stat().st_size < 15_000_000


def test_commands_run_and_write_nothing_into_the_install(installed):
    def files():
        return {path: path.stat().st_mtime for path in installed.rglob("*")}

    before = files()
    assert "কারন -> কারণ" in run(installed, "check", "-", stdin="দেশের কারন").stdout
    assert run(installed, "stem", "বইগুলোর").stdout == "বইগুলোর\tবই\n"
    assert "VERB" in run(installed, "tag", "-", stdin="সে গেল।").stdout
    assert files() == before


def test_damaged_lexicon_is_reported(installed):
    compiled = installed / "bnspell" / "lexicon" / "lexicon.bin"
    data = compiled.read_bytes()
    compiled.write_bytes(data[:5000] + b"damage" + data[5006:])
    result = run(installed, "check", "-", stdin="দেশের")
    assert result.returncode == 2
    assert result.stderr.count("\n") == 1
    assert "is damaged" in result.stderr
