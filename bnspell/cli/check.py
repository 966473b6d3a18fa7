"""`bnspell check`."""

import sys
from collections import Counter
from collections.abc import Mapping
from contextlib import closing
from functools import partial

import click

from bnspell.cli.backlog import Backlog, Found, default_jobs
from bnspell.cli.choices import Choices, Setup, with_choices
from bnspell.cli.files import Files, named_or_piped, size_of
from bnspell.cli.main import EXIT_ERROR
from bnspell.cli.options import counted, format_option, suggestions_option
from bnspell.cli.reports import Report, report_in
from bnspell.cli.terminal import ProgressBar, is_terminal
from bnspell.documents import STDIN, DocumentError, display_name
from bnspell.files import BIJOY_RULE, Passage, located, open_file, unicode_findings
from bnspell.spelling import SpellChecker

EXIT_FINDINGS = 1


@click.command()
@click.argument("paths", nargs=-1, metavar="FILE...")
@click.option("-i", "--interactive", is_flag=True, help="Go through the findings and correct them.")
@suggestions_option(least=0)
@click.option(
    "-j",
    "--jobs",
    type=click.IntRange(1, 32),
    default=default_jobs,
    metavar="N",
    help="Processes for large input.  [default: one for each core, up to 4]",
)
@format_option("words", "github", "sarif")
@with_choices
def check(  # noqa: PLR0913 - one for each option
    *,
    paths: tuple[str, ...],
    interactive: bool,
    limit: int,
    jobs: int,
    output_format: str,
    choices: Choices,
) -> None:
    """Check the spelling, grammar and punctuation of files and folders. - is standard input.

    Reads text, markup, subtitles, translations and office documents, and prints FILE:LINE:COLUMN:
    WORD -> SUGGESTIONS, with the rule and a message unless it is a misspelling. In .docx and .odt
    the line is the paragraph. --format words lists each word that the lexicon lacks, once.

    Exits with 0 if there are only hints or nothing, 1 if there are findings, and 2 if a file could
    not be checked.
    """
    paths = named_or_piped(paths)
    if interactive and (STDIN in paths or output_format != "text"):
        raise click.UsageError("--interactive needs named files, and takes no --format.")
    files = choices.files(paths)
    setups = choices.setups(files, limit)
    if interactive:
        from bnspell.cli.interactive import Session  # noqa: PLC0415 - start-up time counts

        session = Session(setups, choices.file_type)
        files.visit(session.correct, lambda: session.is_over)
        has_findings = session.has_left_findings
    else:
        report = report_in(output_format, with_suggestions=limit > 0)
        with closing(Backlog(jobs)) as backlog:
            run = _Run(files, setups, backlog, report, words_only=output_format == "words")
            has_findings = run.check_all(choices.file_type)
    finish(files, has_findings=has_findings)


def finish(files: Files, *, has_findings: bool) -> None:
    # Leaving by `sys.exit` would skip the root's own flush, which notices a closed pipe.
    sys.stdout.flush()
    sys.exit(EXIT_ERROR if files.has_failed else EXIT_FINDINGS * has_findings)


def _failing_words(checker: SpellChecker, texts: list[str]) -> Found:
    """No rule is asked whether they are errors or names, which saves nearly all the time."""
    return [checker.check_text(text, 0) for text in texts]


class _Run:
    """Reads the files, has their batches checked, and prints what comes back."""

    def __init__(
        self,
        files: Files,
        setups: Mapping[str, Setup],
        backlog: Backlog,
        report: Report,
        *,
        words_only: bool,
    ) -> None:
        self._files, self._setups, self._backlog, self._report = files, setups, backlog, report
        self._words_only = words_only
        self._bar = ProgressBar(files.total_bytes())
        self._bytes_before = 0
        # How many findings are failures, and how many are not.
        self._counts: Counter[bool] = Counter()

    def check_all(self, file_type: str | None) -> bool:
        try:
            self._files.visit(partial(self._check, file_type=file_type))
            self._backlog.drain()
        finally:
            self._bar.hide()
            click.echo(self._report.finish(self._files.errors), nl=False)
        findings, hints = self._counts[True], self._counts[False]
        if is_terminal(sys.stderr) and self._files.checked:
            found = counted(findings, "finding") + f" and {counted(hints, 'hint')}" * bool(hints)
            click.echo(f"{found} in {counted(self._files.checked, 'file')}", err=True)
        return findings > 0

    def _check(self, path: str, file_type: str | None) -> None:
        setup = self._setups[path]
        if self._words_only:
            submit = partial(self._backlog.add, setup.spell_checker, _failing_words)
        else:
            task = partial(unicode_findings, options=setup.options)
            submit = partial(self._backlog.add, setup.pipeline, task)
        offers_conversion = BIJOY_RULE in setup.options.rules and not self._words_only
        try:
            with open_file(path, file_type) as file:
                for batch in file.batches(bijoy_will_do=offers_conversion):
                    bytes_done = self._bytes_before + file.document.bytes_read()
                    show = partial(self._show, path, batch, bytes_done)
                    submit([passage.block.text for passage in batch], show)
        except DocumentError:
            # What precedes the fault is printed before it.
            self._backlog.drain()
            self._bar.hide()
            raise
        finally:
            self._bytes_before += size_of(path)

    def _show(self, path: str, batch: list[Passage], bytes_done: int, found: Found) -> None:
        setup = self._setups[path]
        findings = list(located(batch, found, setup.options))
        self._counts.update(setup.settings.is_failure(each.finding) for each in findings)
        if text := self._report.add(display_name(path), findings):
            if is_terminal(sys.stdout):
                self._bar.hide()
            click.echo(text, nl=False, color=True)
        self._bar.show(bytes_done)
