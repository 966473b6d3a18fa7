"""`bnspell serve`."""

import re
import threading

import click

from bnspell.cli.options import warn, words_option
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
@click.option("--open", "opens", is_flag=True, help="Open the page in your browser.")
@words_option
def serve(host: str, port: int, origins: tuple[str, ...], opens: bool, words: WordList) -> None:
    """Serve the web page, the JSON API and the LanguageTool protocol."""
    allowed = [origin.lower().removesuffix("/") for origin in origins]
    if bad := [origin for origin in allowed if not _ORIGIN.fullmatch(origin)]:
        raise BnspellError(f"{bad[0]!r} is not an origin such as https://example.org")
    try:
        from bnspell.server import app, engine, running  # noqa: PLC0415 - an extra, and slow
    except ModuleNotFoundError as error:
        hint = "pip install 'bnspell[server]'"
        raise BnspellError(f"serving needs {error.name}, which comes with: {hint}") from None

    def announce(url: str) -> None:
        click.echo(f"Serving on {url} (Ctrl+C stops)")
        if opens:
            # A browser in the terminal holds its caller until it quits, and needs the server.
            threading.Thread(target=_open_page, args=(url,), daemon=True).start()

    with running.listen(host, port) as listener:
        library = engine.Engine(words)
        library.warm_up()
        running.run(app.create_app(library, allowed), listener, announce)


def _open_page(url: str) -> None:
    import webbrowser  # noqa: PLC0415 - slow, and seldom needed

    # To listen on every address is not to have one that a browser will open.
    url = url.replace("//0.0.0.0:", "//127.0.0.1:").replace("//[::]:", "//[::1]:")
    if not webbrowser.open(url):
        warn(f"found no browser to start; open {url} yourself")
