"""`bnspell check`."""

import os
import sys
from collections.abc import Callable, Iterator
from contextlib import closing, suppress
from pathlib import Path
from typing import NamedTuple

import click

from bnspell.cli.main import EXIT_ERROR
from bnspell.cli.options import format_option, warn, words_option
from bnspell.cli.proofreader import Proofreader, default_jobs
from bnspell.cli.reports import JsonReport, Report, TextReport, WordsReport
from bnspell.cli.terminal import ProgressBar, is_terminal, wants_colour
from bnspell.documents.diagnosis import DocumentError, EmptyError, NoBengaliError
from bnspell.documents.folders import SUFFIXES, find_documents
from bnspell.documents.reading import STDIN, TYPES, display_name, open_document
from bnspell.lexicon.word_lists import WordList
from bnspell.spelling.checker import SpellChecker

EXIT_FINDINGS = 1


@click.command()
@click.argument("paths", nargs=-1, metavar="FILE...")
@click.option("-i", "--interactive", is_flag=True, help="Go through the findings and correct them.")
@click.option(
    "--suggestions",
    "limit",
    type=click.IntRange(0, 15),
    default=5,
    show_default=True,
    metavar="N",
    help="Suggestions for each word. 0 is much faster.",
)
@click.option(
    "--type",
    "file_type",
    type=click.Choice(list(TYPES)),
    help="Read text files as this, whatever their names.",
)
@click.option(
    "-j",
    "--jobs",
    type=click.IntRange(1, 32),
    default=default_jobs,
    metavar="N",
    help="Processes for large input.  [default: one for each core, up to 4]",
)
@words_option
@format_option("words")
def check(  # noqa: PLR0913 - one for each option
    *,
    paths: tuple[str, ...],
    interactive: bool,
    limit: int,
    file_type: str | None,
    jobs: int,
    words: WordList,
    output_format: str,
) -> None:
    """Check the spelling of files and folders. - is standard input.

    Reads text, Markdown, HTML, subtitles, .docx and .odt, and prints FILE:LINE:COLUMN: WORD ->
    SUGGESTIONS. In .docx and .odt the line is the paragraph. --format words lists each unknown
    word once.

    Exits with 0 if all is well, 1 if words are misspelled, and 2 if a file could not be checked.
    """
    if not paths and (sys.stdin is None or sys.stdin.isatty()):
        raise click.UsageError("Name a file or a folder, or - for standard input.")
    paths = paths or (STDIN,)
    if interactive and (STDIN in paths or output_format != "text"):
        raise click.UsageError("--interactive needs named files, and takes no --format.")
    files = _Files(paths)
    if interactive:
        has_findings = _correct(files, words, limit, file_type)
    else:
        reader = Proofreader(SpellChecker(words), 0 if output_format == "words" else limit, jobs)
        with closing(reader):
            has_findings = _report(files, reader, _report_in(output_format, limit), file_type)
    # Leaving by `sys.exit` would skip the root's own flush, which notices a closed pipe.
    sys.stdout.flush()
    sys.exit(EXIT_ERROR if files.has_failed else EXIT_FINDINGS * has_findings)


class _File(NamedTuple):
    path: str
    # The folder that it was found in, if it was not named itself.
    folder: str | None = None


class _Files:
    """The files to check. One that fails is reported, and does not stop the others."""

    def __init__(self, paths: tuple[str, ...]) -> None:
        self.has_failed = False
        self.checked = 0
        self._files = [file for path in dict.fromkeys(paths) for file in self._expand(path)]

    def total_bytes(self) -> int:
        return sum(_size(file.path) for file in self._files)

    def visit(self, work: Callable[[str], None], is_over: Callable[[], bool] = bool) -> None:
        without_bengali = dict.fromkeys((file.folder for file in self._files if file.folder), True)
        for path, folder in self._files:
            if is_over():
                return
            try:
                work(path)
                self.checked += 1
            except DocumentError as error:
                # A project's folder may well hold files in other languages.
                if isinstance(error, NoBengaliError if folder else EmptyError):
                    warn(f"{error}; skipped")
                    continue
                self._fail(error)
            without_bengali.pop(folder or "", None)
        for folder in without_bengali:
            self._fail(DocumentError(f"{folder}: no file in it has Bengali text"))

    def _expand(self, path: str) -> Iterator[_File]:
        if path == STDIN or not os.path.isdir(path):  # noqa: PTH112 - `Path("")` is a folder
            yield _File(path)
            return
        found = [_File(str(file), path) for file in find_documents(path, self._fail)]
        if not found:
            self._fail(DocumentError(f"{path}: has no files to check ({' '.join(SUFFIXES)})"))
        yield from found

    def _fail(self, error: DocumentError) -> None:
        warn(str(error))
        self.has_failed = True


def _report_in(output_format: str, limit: int) -> Report:
    if output_format == "text":
        return TextReport(with_suggestions=limit > 0, in_colour=wants_colour())
    return JsonReport() if output_format == "json" else WordsReport()


def _report(files: _Files, reader: Proofreader, report: Report, file_type: str | None) -> bool:
    bar = ProgressBar(files.total_bytes())
    findings = bytes_before = 0

    def check_file(path: str) -> None:
        nonlocal findings, bytes_before
        try:
            with open_document(path, file_type) as document:
                for misspellings, bytes_done in reader.read(document):
                    findings += len(misspellings)
                    if text := report.add(display_name(path), misspellings):
                        if is_terminal(sys.stdout):
                            bar.hide()
                        click.echo(text, nl=False, color=True)
                    bar.show(bytes_before + bytes_done)
        except DocumentError:
            bar.hide()
            raise
        finally:
            bytes_before += _size(path)

    try:
        files.visit(check_file)
    finally:
        bar.hide()
        click.echo(report.finish(), nl=False)
    if is_terminal(sys.stderr) and files.checked:
        click.echo(
            f"{_counted(findings, 'finding')} in {_counted(files.checked, 'file')}", err=True
        )
    return findings > 0


def _correct(files: _Files, words: WordList, limit: int, file_type: str | None) -> bool:
    from bnspell.cli.interactive import Session  # noqa: PLC0415 - start-up time counts

    session = Session(words, limit, file_type)
    files.visit(session.correct, lambda: session.is_over)
    return session.has_left_words


def _size(path: str) -> int:
    with suppress(OSError):
        return Path(path).stat().st_size
    return 0


def _counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'s' * (count != 1)}"
