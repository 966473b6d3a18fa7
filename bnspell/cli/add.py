"""`bnspell add`."""

from pathlib import Path

import click

from bnspell.cli.options import echo, echo_json, format_option, warn
from bnspell.documents import PROJECT_WORDS
from bnspell.lexicon.word_lists import add_words, personal_list, project_list
from bnspell.text import normalize


@click.command()
@click.argument("words", nargs=-1, required=True, metavar="WORD...")
@click.option("--like", metavar="MODEL", help="A known word that they inflect like.")
@click.option("--project", is_flag=True, help=f"Add to the nearest {PROJECT_WORDS}, or start one.")
@click.option(
    "--words",
    "word_list",
    metavar="FILE",
    type=click.Path(path_type=Path, readable=False),
    help="Add to this list.",
)
@format_option()
def add(
    words: tuple[str, ...],
    like: str | None,
    project: bool,
    word_list: Path | None,
    output_format: str,
) -> None:
    """Add words to your personal list, so that every command knows them.

    Without --like a word does not inflect.

    \b
    bnspell add টুইটারু --like বন্ধু
    bnspell add --project ঝিলমিলপুর --like ঢাকা
    """
    if project and word_list:
        raise click.UsageError("Give --project or --words, not both.")
    path = (project_list() or Path(PROJECT_WORDS)) if project else word_list or personal_list()
    wanted = dict.fromkeys(map(normalize, words), like)
    added = add_words(path, wanted, warn)
    if output_format == "json":
        echo_json(
            [
                {"word": word, "like": like, "file": str(path), "added": word in added}
                for word in wanted
            ]
        )
        return
    for word in wanted:
        echo(f"{word}: {'added to' if word in added else 'already in'} {path}")
