"""The wheel works away from the checkout, without the lexicon's sources, and a release repeats."""

import hashlib
import os
import subprocess
import sys
import tarfile
import zipfile
from pathlib import Path

import pytest

import stemmer
from bnspell import __version__
from hunspell_dict import downloads
from tools.platforms import SYSTEMS, requirements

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
    assert wheel.stat().st_size < 20_000_000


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


# Where pyicu-wheels has a wheel. `python -m tools.platforms` asks the index itself.
@pytest.mark.parametrize(
    ("system", "python", "has_icu"),
    [
        ("windows-x64", "3.14", True),
        ("windows-arm", "3.11", True),
        ("linux-arm", "3.11", True),
        ("linux-x64", "3.15", False),
        ("macos12-intel", "3.11", False),
        ("macos13-intel", "3.13", True),
        ("macos13-arm", "3.11", False),
        ("macos14-arm", "3.13", True),
        ("macos14-arm", "3.14", False),
        ("macos15-intel", "3.14", True),
        ("macos26-arm", "3.14", True),
    ],
)
def test_icu_is_asked_for_only_where_it_can_be_had(system, python, has_icu):
    assert any("pyicu" in line for line in requirements(SYSTEMS[system], python)) == has_icu


def test_all_leaves_out_the_hunspell_binding_where_it_has_no_wheel():
    without = {
        name
        for name, system in SYSTEMS.items()
        if not any("chunspell" in line for line in requirements(system, "3.13", "all"))
    }
    assert without == {"windows-arm", *(name for name in SYSTEMS if name.endswith("intel"))}


def build_release(folder):
    command = [sys.executable, "-m", "tools.release", folder]
    env = os.environ | {"TZ": "UTC-6", "SOURCE_DATE_EPOCH": "1700000000"}
    return subprocess.run(command, cwd=ROOT, env=env, capture_output=True, text=True, check=False)


def test_a_release_has_every_file_and_the_bytes_of_another_build(need, wheel, tmp_path):
    need("git")
    need(str(ROOT / ".git"))
    done = build_release(tmp_path / "release")
    assert done.returncode == 0, done.stderr
    files = {path.name: path.read_bytes() for path in (tmp_path / "release").iterdir()}
    sums = {name: hashlib.sha256(content).hexdigest() for name, content in files.items()}
    del sums["SHA256SUMS"]
    assert files["SHA256SUMS"].decode() == "".join(f"{sums[n]}  {n}\n" for n in sorted(sums))

    source = f"bnspell-{__version__}.tar.gz"
    with tarfile.open(tmp_path / "release" / source) as archive:
        names = archive.getnames()
        assert len({member.mtime for member in archive}) == 1
    assert f"bnspell-{__version__}/bnspell/lexicon/data/nouns.tsv" in names
    assert [name for name in names if name.endswith(".bin") or "node_modules" in name] == []

    # These come from the checkout's lexicon, which another process compiled at another time.
    makers = ("cspell", "firefox", "firefox_india", "hunspell", "libreoffice")
    again = dict(getattr(downloads, maker)() for maker in makers) | {wheel.name: wheel.read_bytes()}
    del sums[source]
    assert sums == {name: hashlib.sha256(content).hexdigest() for name, content in again.items()}


def test_a_release_is_not_mixed_with_other_files(tmp_path):
    (tmp_path / "older.whl").touch()
    done = build_release(tmp_path)
    assert (done.returncode, "is not empty" in done.stderr) == (2, True)
