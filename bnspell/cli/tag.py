"""`bnspell tag`."""

import sys
import unicodedata
from itertools import chain

import click

from bnspell.cli.files import Files
from bnspell.cli.main import EXIT_ERROR
from bnspell.cli.options import as_json, words_option
from bnspell.cli.terminal import is_terminal, printable
from bnspell.documents import STDIN, batches, display_name
from bnspell.files import open_file
from bnspell.formats.sentence_formats import apertium_stream, as_dict, conllu
from bnspell.formats.tagged_text import Sentence, tagged_sentences
from bnspell.lexicon.word_lists import WordList
from bnspell.tagging import Tagger


class _Writer:
    """Prints sentences as they come, in one of the formats."""

    def __init__(self, output_format: str) -> None:
        self._format = output_format
        self._count = 0
        self._name: str | None = None

    def write(self, name: str, sentence: Sentence) -> None:
        self._count += 1
        if self._format == "json":
            # One array, a sentence to a line.
            opening = "[" if self._count == 1 else ","
            text = f"{opening}\n{as_json({'file': name} | as_dict(sentence))}"
        elif self._format == "apertium":
            text = apertium_stream(sentence)
        else:
            text = conllu(sentence, self._count)
            if name != self._name:
                text = (
                    f"# newdoc id = {' '.join(unicodedata.normalize('NFC', name).split())}\n{text}"
                )
        self._name = name
        sys.stdout.write(printable(text, keep="\t\n"))

    def finish(self) -> None:
        if self._format == "json":
            sys.stdout.write("\n]\n" if self._count else "[\n]\n")


@click.command()
@click.argument("paths", nargs=-1, metavar="FILE...")
@click.option("--lines", is_flag=True, help="End a sentence at every line end too.")
@words_option
@click.option(
    "--format",
    "output_format",
    type=click.Choice(["conllu", "apertium", "json"]),
    default="conllu",
    show_default=True,
    help="Output format.",
)
def tag(paths: tuple[str, ...], lines: bool, words: WordList, output_format: str) -> None:
    """Give each word of a text its lemma, part of speech and features, chosen in context.

    Reads files and folders as `check` does, and Bijoy as the Bengali it is. `-` is standard input.
    """
    if not paths and is_terminal(sys.stdin):
        raise click.UsageError("name a file, or pipe text in")
    tagger = Tagger(words)
    files, writer = Files(paths or (STDIN,)), _Writer(output_format)

    def tag_file(path: str) -> None:
        with open_file(path) as file:
            # A batch is held until it is full, so a short file that is refused prints nothing.
            blocks = chain.from_iterable(batches(file.unicode_blocks()))
            for sentence in tagged_sentences(blocks, tagger, by_line=lines):
                writer.write(display_name(path), sentence)

    files.visit(tag_file)
    writer.finish()
    if files.has_failed:
        sys.stdout.flush()
        sys.exit(EXIT_ERROR)
