"""Builds every file of a release, and their checksums: python -m tools.release DIR

The source archive is made from the files that git tracks, the wheel from that archive, and the
dictionaries by that wheel. So nothing compiled earlier, and none of your own words, can get in.
"""

import hashlib
import os
import shutil
import subprocess
import sys
import tempfile
import zipfile
from pathlib import Path

import click

CHECKSUMS = "SHA256SUMS"
_ROOT = Path(__file__).parent.parent
# The release has the same dictionaries as the server offers.
_WRITE_DOWNLOADS = """
from importlib.metadata import entry_points
from pathlib import Path

for download in entry_points(group="bnspell.downloads"):
    name, content = download.load()()
    Path(name).write_bytes(content)
"""


@click.command(help=__doc__)
@click.argument("folder", metavar="DIR", type=click.Path(file_okay=False, path_type=Path))
def main(folder: Path) -> None:
    if folder.exists() and any(folder.iterdir()):
        raise click.UsageError(f"{folder} is not empty")
    try:
        if _git("status", "--porcelain", "--untracked-files=no"):
            click.echo("Some changes are not committed, and will be in these files.", err=True)
        _warn_unless_frozen()
        with tempfile.TemporaryDirectory() as scratch:
            shutil.copytree(_build(Path(scratch)), folder, dirs_exist_ok=True)
    except subprocess.CalledProcessError as error:
        raise click.ClickException(f"a step failed:\n{error.stdout}{error.stderr}") from None
    click.echo((folder / CHECKSUMS).read_text("utf-8"), nl=False)


def _warn_unless_frozen() -> None:
    """Later releases can keep an index's terms only if the model that made them was frozen."""
    try:
        _run(sys.executable, "-m", "tools.freeze", "--check", cwd=_ROOT)
    except subprocess.CalledProcessError as error:
        click.echo(f"Do not publish these files. {error.stderr.strip()}", err=True)


def _build(scratch: Path) -> Path:
    source, built, site = scratch / "source", scratch / "built", scratch / "site"
    for name in _git("ls-files", "-z").split("\0"):
        if (_ROOT / name).is_file():
            (source / name).parent.mkdir(parents=True, exist_ok=True)
            shutil.copy(_ROOT / name, source / name)
    _run(sys.executable, "-m", "build", "--no-isolation", f"--outdir={built}", cwd=source)
    with zipfile.ZipFile(next(built.glob("*.whl"))) as wheel:
        wheel.extractall(site)
    _run(sys.executable, "-c", _WRITE_DOWNLOADS, cwd=built, PYTHONPATH=str(site))
    sums = [
        f"{hashlib.sha256(path.read_bytes()).hexdigest()}  {path.name}\n"
        for path in sorted(built.iterdir())
    ]
    (built / CHECKSUMS).write_bytes("".join(sums).encode())
    return built


def _git(*arguments: str) -> str:
    return _run("git", *arguments, cwd=_ROOT)


def _run(*command: str, cwd: Path, **variables: str) -> str:
    # Without SOURCE_DATE_EPOCH, hatchling gives every file one fixed date.
    inherited = {
        k: v for k, v in os.environ.items() if k not in ("SOURCE_DATE_EPOCH", "PYTHONPATH")
    }
    return subprocess.run(
        command,
        capture_output=True,
        encoding="utf-8",
        cwd=cwd,
        env=inherited | variables,
        check=True,
    ).stdout


if __name__ == "__main__":
    main()
