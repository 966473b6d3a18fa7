"""`bnspell stem`, and the options of every command that stems."""

from collections.abc import Iterator

import click

from bnspell.cli.options import echo, echo_json, format_option, words_option
from bnspell.documents import stream_text
from bnspell.lexicon.word_lists import WordList
from stemmer.generations import today
from stemmer.rules import MODES
from stemmer.stemming import Stemmer

MODE_HELP = "lemma joins a word's forms, root its derivatives too; light only takes endings off."

mode_option = click.option(
    "--mode", type=click.Choice(MODES), default=MODES[0], show_default=True, help=MODE_HELP
)
protect_option = click.option(
    "--protect", "protected", multiple=True, metavar="WORD", help="Keep as it is. Repeatable."
)


@click.command()
@click.argument("texts", nargs=-1, required=True, metavar="WORD...")
@mode_option
@protect_option
@words_option
@format_option()
def stem(
    texts: tuple[str, ...],
    mode: str,
    protected: tuple[str, ...],
    words: WordList,
    output_format: str,
) -> None:
    """Show the index term of each word. `-` reads text from standard input."""
    stemmer = Stemmer(words, mode=mode, protected=protected)
    pairs = ((word, stemmer.stem(word)) for word in _words_of(texts))
    if output_format == "json":
        echo_json([{"word": word, "stem": term} for word, term in pairs])
        return
    for word, term in pairs:
        echo(f"{word}\t{term}")


def _words_of(texts: tuple[str, ...]) -> Iterator[str]:
    for argument in texts:
        pieces = stream_text(argument, require_bengali=False) if argument == "-" else [argument]
        for text in pieces:
            yield from (text[start:end] for start, end in today().word_spans(text))
