"""`bnspell lsp`."""

import sys

import click

from bnspell.errors import BnspellError


@click.command()
@click.option("--stdio", is_flag=True, expose_value=False, help="Accepted; it changes nothing.")
def lsp() -> None:
    """Run the language server, for an editor to talk to on standard input and output."""
    try:
        from bnspell.lsp.server import serve  # noqa: PLC0415 - an extra, and slow
    except ModuleNotFoundError as error:
        missing, hint = str(error.name).partition(".")[0], "pip install 'bnspell[lsp]'"
        raise BnspellError(
            f"the language server needs {missing}, which comes with: {hint}"
        ) from None
    # The protocol asks for status 1 if the editor did not say `shutdown` first.
    sys.exit(0 if serve() else 1)
