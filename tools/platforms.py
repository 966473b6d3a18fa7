"""Checks that every dependency has a wheel for other systems: python -m tools.platforms

It asks the package index, and covers the base install, the `all` extra and what a build needs.
Neither installer can do that alone. `pip download --platform` judges markers by the machine that it
runs on, and uv knows no `platform_release` of another system. So the project's own markers are
judged here, uv resolves what is left, and pip fetches each wheel that uv chose.
"""

import os
import subprocess
import sys
import tempfile
import tomllib
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

import click
from packaging.requirements import Requirement

PYTHONS = ("3.11", "3.12", "3.13", "3.14", "3.15")
_PYPROJECT = Path(__file__).parent.parent / "pyproject.toml"


class System(NamedTuple):
    sys_platform: str
    machine: str
    release: str
    uv_platform: str
    pip_platforms: tuple[str, ...]
    macos_version: str = ""


def _windows(machine: str, uv_machine: str) -> System:
    tag = f"win_{machine.lower()}"
    return System("win32", machine, "11", f"{uv_machine}-pc-windows-msvc", (tag,))


def _macos(version: int, darwin: int, machine: str) -> System:
    uv_platform = f"{machine.replace('arm64', 'aarch64')}-apple-darwin"
    tag = f"macosx_{version}_0_{machine}"
    return System("darwin", machine, f"{darwin}.6.0", uv_platform, (tag,), f"{version}.0")


def _linux(machine: str) -> System:
    """With glibc 2.28, as in Debian 10. pip must be told of each older tag that also fits."""
    tags = ("manylinux2014", *(f"manylinux_2_{minor}" for minor in range(17, 29)))
    pip_platforms = tuple(f"{tag}_{machine}" for tag in tags)
    return System("linux", machine, "6.1.0-13-generic", f"{machine}-manylinux_2_28", pip_platforms)


SYSTEMS = {
    "windows-x64": _windows("AMD64", "x86_64"),
    "windows-arm": _windows("ARM64", "aarch64"),
    **{
        f"macos{version}-{chip}": _macos(version, darwin, machine)
        for version, darwin in ((12, 21), (13, 22), (14, 23), (15, 24), (26, 25))
        for chip, machine in (("intel", "x86_64"), ("arm", "arm64"))
    },
    "linux-x64": _linux("x86_64"),
    "linux-arm": _linux("aarch64"),
}


def requirements(system: System, python: str, extra: str = "") -> set[str]:
    """What the project itself asks for on that system, without markers."""
    project = tomllib.loads(_PYPROJECT.read_text("utf-8"))["project"]
    environment = {
        "sys_platform": system.sys_platform,
        "platform_machine": system.machine,
        "platform_release": system.release,
        "python_version": python,
    }

    def wanted(lines: list[str]) -> Iterator[str]:
        for each in map(Requirement, lines):
            if each.marker and not each.marker.evaluate(environment):
                continue
            each.marker = None
            if each.name != project["name"]:
                yield str(each)
                continue
            for name in each.extras:
                yield from wanted(project["optional-dependencies"][name])

    return set(wanted([*project["dependencies"], f"{project['name']}[{extra}]"]))


@click.command(help=__doc__)
@click.option(
    "--system", "names", type=click.Choice(list(SYSTEMS)), multiple=True, default=list(SYSTEMS)
)
@click.option("--python", "pythons", multiple=True, default=PYTHONS, show_default=True)
@click.option("--download/--no-download", default=True, help="Whether pip follows uv.")
def main(names: tuple[str, ...], pythons: tuple[str, ...], download: bool) -> None:
    to_build = tomllib.loads(_PYPROJECT.read_text("utf-8"))["build-system"]["requires"]
    failures = 0
    with tempfile.TemporaryDirectory() as wheels:
        for name in names:
            for python in pythons:
                system = SYSTEMS[name]
                try:
                    pins = _resolve(
                        {*requirements(system, python, "all"), *to_build}, system, python
                    )
                    if download:
                        _download(pins, system, python, wheels)
                except subprocess.CalledProcessError as error:
                    failures += 1
                    click.echo(f"{name}, Python {python}: FAILED\n{error.stderr}")
                else:
                    icu = next((pin for pin in pins if pin.startswith("pyicu")), "no ICU")
                    click.echo(f"{name}, Python {python}: {len(pins)} wheels, {icu}")
    sys.exit(1 if failures else 0)


def _resolve(wanted: set[str], system: System, python: str) -> list[str]:
    target = [f"--python-platform={system.uv_platform}", f"--python-version={python}"]
    command = ["uv", "pip", "compile", "-", *target, f"--python={sys.executable}"]
    plain = ["--only-binary=:all:", "--no-header", "--no-annotate"]
    macos = {"MACOSX_DEPLOYMENT_TARGET": system.macos_version} if system.macos_version else {}
    return _run([*command, *plain], "\n".join(sorted(wanted)), macos).split()


def _download(pins: list[str], system: System, python: str, folder: str) -> None:
    target = [*(f"--platform={tag}" for tag in system.pip_platforms), f"--python-version={python}"]
    command = ["pip", "download", "--no-deps", "--only-binary=:all:", f"--dest={folder}"]
    _run([*command, *target, *pins], "", {})


def _run(module_and_arguments: list[str], text: str, variables: dict[str, str]) -> str:
    return subprocess.run(
        [sys.executable, "-m", *module_and_arguments],
        input=text,
        capture_output=True,
        encoding="utf-8",
        env=os.environ | variables,
        check=True,
    ).stdout


if __name__ == "__main__":
    main()
