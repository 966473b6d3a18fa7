"""`bnspell stem`."""

import click

from bnspell.cli.options import echo_json, format_option
from stemmer.core import Stemmer
from stemmer.rules import MODES


@click.command()
@click.argument("words", nargs=-1, required=True, metavar="WORD...")
@click.option("--mode", type=click.Choice(MODES), default=MODES[0], show_default=True)
@format_option()
def stem(words: tuple[str, ...], mode: str, output_format: str) -> None:
    """Show the index term of each word."""
    stemmer = Stemmer(mode=mode)
    if output_format == "json":
        echo_json([{"word": word, "stem": stemmer.stem(word)} for word in words])
        return
    for word in words:
        click.echo(f"{word}\t{stemmer.stem(word)}")
