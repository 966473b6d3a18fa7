"""Freezes today's stemming model as a generation, before a release: python -m tools.freeze

It saves the model in stemmer/released/, and indexes made with it in tests/upgrades/. Commit both.
"""

import subprocess
import sys
from pathlib import Path

import click

from stemmer.building import todays_texts
from stemmer.editions import TODAYS_EDITION
from stemmer.snapshots import released, stamp_of, write_snapshot

_ROOT = Path(__file__).parent.parent


@click.command(help=__doc__)
@click.option("--again", is_flag=True, help="Replace the last generation: it was never released.")
@click.option("--check", is_flag=True, help="Change nothing; fail if today's model is not frozen.")
def main(again: bool, check: bool) -> None:
    texts, last = todays_texts(), released()[-1]
    is_frozen = stamp_of(texts, last.generation, TODAYS_EDITION) == last
    if is_frozen and (check or not again):
        click.echo(f"Today's model is generation {last.generation}.")
        return
    if check:
        raise click.ClickException("today's model is not frozen; run python -m tools.freeze")
    if again and last.generation == 1:
        raise click.ClickException("generation 1 has been released; leave out --again")
    number = last.generation if again else last.generation + 1
    snapshot = write_snapshot(texts, stamp_of(texts, number, TODAYS_EDITION))
    fixtures = _ROOT / "tests" / "upgrades" / f"release_{number}"
    # In a new process, whose analyzers carry the new number.
    subprocess.run(
        [sys.executable, "-m", "tools.upgrade_fixtures", fixtures], cwd=_ROOT, check=True
    )
    click.echo(f"wrote {snapshot}\nwrote {fixtures}")


if __name__ == "__main__":
    main()
