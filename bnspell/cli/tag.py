"""`bnspell tag`."""

import sys
from collections.abc import Iterable, Iterator

import click

from bnspell.cli.main import EXIT_ERROR
from bnspell.cli.options import as_json, warn, words_option
from bnspell.cli.terminal import is_terminal
from bnspell.documents.diagnosis import DocumentError, EmptyError
from bnspell.documents.reading import STDIN, display_name, open_document
from bnspell.formats.sentence_formats import apertium_stream, as_dict, conllu
from bnspell.formats.tagged_text import Sentence, tagged_sentences
from bnspell.lexicon.word_lists import WordList
from bnspell.tagging.tagger import Tagger

# Each sentence with the name of its file.
_Sentences = Iterable[tuple[str, Sentence]]


def _conllu(sentences: _Sentences) -> Iterator[str]:
    last_name = None
    for number, (name, sentence) in enumerate(sentences, start=1):
        if name != last_name:
            yield f"# newdoc id = {' '.join(name.split())}\n"
            last_name = name
        yield conllu(sentence, number)


def _apertium(sentences: _Sentences) -> Iterator[str]:
    return (apertium_stream(sentence) for _, sentence in sentences)


def _json(sentences: _Sentences) -> Iterator[str]:
    """One array, a sentence to a line."""
    yield "["
    separator = "\n"
    for name, sentence in sentences:
        yield separator + as_json({"file": name} | as_dict(sentence))
        separator = ",\n"
    yield "\n]\n"


_WRITERS = {"conllu": _conllu, "apertium": _apertium, "json": _json}


@click.command()
@click.argument("paths", nargs=-1, metavar="FILE...")
@click.option("--lines", is_flag=True, help="End a sentence at every line end too.")
@words_option
@click.option(
    "--format",
    "output_format",
    type=click.Choice(list(_WRITERS)),
    default="conllu",
    show_default=True,
    help="Output format.",
)
def tag(paths: tuple[str, ...], lines: bool, words: WordList, output_format: str) -> None:
    """Give each word of a text its lemma, part of speech and features, chosen in context.

    Reads every kind of file that `check` does. `-` is standard input.
    """
    if not paths and is_terminal(sys.stdin):
        raise click.UsageError("name a file, or pipe text in")
    tagger = Tagger(words)
    unread = []

    def sentences() -> _Sentences:
        for path in paths or (STDIN,):
            try:
                yield from _sentences_of(path, tagger, lines)
            except DocumentError as error:
                warn(str(error))
                if not isinstance(error, EmptyError):
                    unread.append(path)

    sys.stdout.writelines(_WRITERS[output_format](sentences()))
    if unread:
        sys.exit(EXIT_ERROR)


def _sentences_of(path: str, tagger: Tagger, by_line: bool) -> _Sentences:
    name = display_name(path)
    with open_document(path) as document:
        # In .docx and .odt a line is a paragraph.
        by_line = by_line or document.encoding is None
        pieces = (passage.prose() for passage in document.passages())
        for sentence in tagged_sentences(pieces, tagger, by_line=by_line):
            yield name, sentence
