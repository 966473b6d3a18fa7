"""`bnspell check`."""

import sys
from contextlib import closing

import click

from bnspell.cli.files import Files, size_of
from bnspell.cli.main import EXIT_ERROR
from bnspell.cli.options import format_option, words_option
from bnspell.cli.proofreader import Proofreader, default_jobs
from bnspell.cli.reports import JsonReport, Report, TextReport, WordsReport
from bnspell.cli.terminal import ProgressBar, is_terminal, wants_colour
from bnspell.documents import STDIN, TYPES, DocumentError, display_name, open_document
from bnspell.lexicon.word_lists import WordList
from bnspell.spelling import MOST_SUGGESTIONS
from bnspell.spelling.checker import SpellChecker

EXIT_FINDINGS = 1


@click.command()
@click.argument("paths", nargs=-1, metavar="FILE...")
@click.option("-i", "--interactive", is_flag=True, help="Go through the findings and correct them.")
@click.option(
    "--suggestions",
    "limit",
    type=click.IntRange(0, MOST_SUGGESTIONS),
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

    Reads text, markup, subtitles, translations and office documents, and prints FILE:LINE:COLUMN:
    WORD -> SUGGESTIONS. In .docx and .odt the line is the paragraph. --format words lists each
    unknown word once.

    Exits with 0 if all is well, 1 if words are misspelled, and 2 if a file could not be checked.
    """
    if not paths and (sys.stdin is None or sys.stdin.isatty()):
        raise click.UsageError("Name a file or a folder, or - for standard input.")
    paths = paths or (STDIN,)
    if interactive and (STDIN in paths or output_format != "text"):
        raise click.UsageError("--interactive needs named files, and takes no --format.")
    files = Files(paths)
    if interactive:
        has_findings = _correct(files, words, limit, file_type)
    else:
        reader = Proofreader(SpellChecker(words), 0 if output_format == "words" else limit, jobs)
        with closing(reader):
            has_findings = _report(files, reader, _report_in(output_format, limit), file_type)
    # Leaving by `sys.exit` would skip the root's own flush, which notices a closed pipe.
    sys.stdout.flush()
    sys.exit(EXIT_ERROR if files.has_failed else EXIT_FINDINGS * has_findings)


def _report_in(output_format: str, limit: int) -> Report:
    if output_format == "text":
        return TextReport(with_suggestions=limit > 0, in_colour=wants_colour())
    return JsonReport() if output_format == "json" else WordsReport()


def _report(files: Files, reader: Proofreader, report: Report, file_type: str | None) -> bool:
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
            bytes_before += size_of(path)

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


def _correct(files: Files, words: WordList, limit: int, file_type: str | None) -> bool:
    from bnspell.cli.interactive import Session  # noqa: PLC0415 - start-up time counts

    session = Session(words, limit, file_type)
    files.visit(session.correct, lambda: session.is_over)
    return session.has_left_words


def _counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'s' * (count != 1)}"
