"""`bnspell serve`."""

import re

import click

from bnspell.cli.options import words_option
from bnspell.errors import BnspellError
from bnspell.lexicon.word_lists import WordList

# LanguageTool's, where editor plug-ins look first.
_PORT = 8081
_ORIGIN = re.compile(r"\*|[a-z][a-z0-9+.-]*://[^/\s*]+")


@click.command()
@click.option("--host", default="127.0.0.1", show_default=True, help="The address to listen on.")
@click.option(
    "--port",
    type=click.IntRange(0, 65535),
    default=_PORT,
    show_default=True,
    help="The port to listen on; 0 takes a free one.",
)
@click.option(
    "--allow-origin",
    "origins",
    multiple=True,
    metavar="ORIGIN",
    help="Let pages from ORIGIN (https://example.org, or * for all) call the API. Repeatable.",
)
@words_option
def serve(host: str, port: int, origins: tuple[str, ...], words: WordList) -> None:
    """Serve the web page, the JSON API and the LanguageTool protocol."""
    allowed = [origin.lower().removesuffix("/") for origin in origins]
    if bad := [origin for origin in allowed if not _ORIGIN.fullmatch(origin)]:
        raise BnspellError(f"{bad[0]!r} is not an origin such as https://example.org")
    try:
        from bnspell.server import app, engine, running  # noqa: PLC0415 - an extra, and slow
    except ModuleNotFoundError as error:
        hint = "pip install 'bnspell[server]'"
        raise BnspellError(f"serving needs {error.name}, which comes with: {hint}") from None
    with running.listen(host, port) as listener:
        library = engine.Engine(words)
        library.warm_up()
        running.run(
            app.create_app(library, allowed),
            listener,
            announce=lambda url: click.echo(f"Serving on {url} (Ctrl+C stops)"),
        )
