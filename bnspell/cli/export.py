"""`bnspell export` for Apertium, Speling and UNL."""

import sys
from collections.abc import Iterable, Iterator
from pathlib import Path

import click

from bnspell.cli.options import echo_written, format_option, words_option
from bnspell.documents.replacing import encoded, replace_all
from bnspell.errors import BnspellError
from bnspell.formats.apertium_tags import POS_TAGS
from bnspell.formats.monodix import monodix
from bnspell.formats.speling import speling_lines
from bnspell.formats.unl import unl_dictionary, unl_rules
from bnspell.grammar import WORD_CLASSES
from bnspell.lexicon import Entry, Lexicon, dictionary_readings, lexicon_with
from bnspell.lexicon.word_lists import WordList

_STDOUT = "-"

_file_argument = click.argument("file", type=click.Path(dir_okay=False, allow_dash=True))
_pos_option = click.option(
    "--pos",
    "parts_of_speech",
    multiple=True,
    type=click.Choice(list(POS_TAGS), case_sensitive=False),
    metavar="POS",
    help=f"Only this part of speech: {', '.join(POS_TAGS)}. Repeatable.",
)
_lemma_option = click.option(
    "--lemma", "lemmas", multiple=True, metavar="LEMMA", help="Only this word. Repeatable."
)


@click.command()
@_file_argument
@_pos_option
@_lemma_option
@words_option
@format_option()
def apertium(
    file: str,
    parts_of_speech: tuple[str, ...],
    lemmas: tuple[str, ...],
    words: WordList,
    output_format: str,
) -> None:
    """Write an Apertium monodix for lttoolbox. FILE may be `-`.

    Your personal and project words are included.

    \b
    bnspell export apertium ben.dix
    lt-comp lr ben.dix ben.automorf.bin
    lt-comp rl ben.dix ben.autogen.bin
    """
    chosen = _chosen(lexicon_with(words), parts_of_speech, lemmas)
    _write({file: monodix(dict.fromkeys(entry for entry, _ in chosen))}, output_format)


@click.command()
@_file_argument
@_pos_option
@_lemma_option
@words_option
@format_option()
def speling(
    file: str,
    parts_of_speech: tuple[str, ...],
    lemmas: tuple[str, ...],
    words: WordList,
    output_format: str,
) -> None:
    """Write every form as `lemma; form; features; part of speech`. FILE may be `-`.

    Without --pos or --lemma that is millions of lines. Your personal and project words are
    included.
    """
    lexicon = lexicon_with(words)
    lines = (
        line
        for entry, derivation in _chosen(lexicon, parts_of_speech, lemmas)
        if entry.is_accepted
        for line in speling_lines(entry, lexicon, derivation)
    )
    _write({file: lines}, output_format)


@click.command()
@click.argument("folder", metavar="DIR", type=click.Path(file_okay=False, path_type=Path))
@words_option
@format_option()
def unl(folder: Path, words: WordList, output_format: str) -> None:
    """Write UNL entries for verb roots and suffixes, and the rules that join them.

    The files are dictionary.txt and rules.txt. Your personal and project verbs are included.
    """
    files = {"dictionary.txt": unl_dictionary(lexicon_with(words)), "rules.txt": unl_rules()}
    _write({str(folder / name): lines for name, lines in files.items()}, output_format)


def _chosen(
    lexicon: Lexicon, parts_of_speech: tuple[str, ...], lemmas: tuple[str, ...]
) -> list[tuple[Entry, str]]:
    """The words that the filters leave: each an entry, and a productive suffix or none."""
    words = (
        [word for lemma in lemmas for word in _words_with_lemma(lemma, lexicon)]
        if lemmas
        else [(entry, "", entry.word_class) for entry in lexicon.entries()]
    )
    chosen = dict.fromkeys(
        (entry, derivation)
        for entry, derivation, word_class in words
        if not parts_of_speech or WORD_CLASSES[word_class].pos in parts_of_speech
    )
    if not chosen:
        raise BnspellError("no word fits the filters")
    return list(chosen)


def _words_with_lemma(lemma: str, lexicon: Lexicon) -> Iterator[tuple[Entry, str, str]]:
    own = dictionary_readings(lemma, lexicon)
    return ((reading.entry, reading.derivation, reading.word_class) for reading in own)


def _write(files: dict[str, Iterable[str]], output_format: str) -> None:
    if _STDOUT in files:
        sys.stdout.writelines(f"{line}\n" for line in files[_STDOUT])
        return
    replace_all({Path(name): encoded(lines) for name, lines in files.items()})
    echo_written(files, output_format)
