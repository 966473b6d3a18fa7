"""`python -m tools.fit WHAT DATA`. `tools/measure/data.py` describes the folder."""

from pathlib import Path

import click

from tools.fit import confusions, misspellings, neighbours, slips
from tools.measure.data import FOLDER


@click.group()
def main() -> None:
    """Fit weights anew and write them into the package. Run them in the order of --help."""


@main.command("1-neighbours")
@click.argument("data", type=FOLDER)
def fit_neighbours(data: Path) -> None:
    """Which grammatical roles follow which."""
    neighbours.fit(data)


@main.command("2-confusions")
@click.argument("data", type=FOLDER)
def fit_confusions(data: Path) -> None:
    """What each kind of cue says about a confused word."""
    confusions.fit(data)


@main.command("3-slips")
@click.argument("data", type=FOLDER)
def fit_slips(data: Path) -> None:
    """What each slip of spelling costs."""
    slips.fit(data)


@main.command("4-misspellings")
@click.argument("data", type=FOLDER)
def fit_misspellings(data: Path) -> None:
    """Error or unknown word; the order of suggestions; which fixes are safe."""
    misspellings.fit(data)


if __name__ == "__main__":
    main()
