"""`bnspell generate`."""

import click
from rich import box
from rich.console import Console
from rich.table import Table

from bnspell.cli.options import echo, echo_json, format_option, words_option
from bnspell.cli.terminal import printable
from bnspell.errors import BnspellError
from bnspell.formats.tables import FormTable, form_tables
from bnspell.grammar import dhatu
from bnspell.lexicon.word_lists import WordList
from bnspell.morphology import Analyzer
from bnspell.text import normalize

# Wide enough that no form is ever cut short; a table takes only the room that it needs.
_PAGE_WIDTH = 200


@click.command()
@click.argument("lemma")
@click.argument("features", nargs=-1, metavar="[FEATURE=VALUE]...")
@click.option("--derived", is_flag=True, help="List the words derived from a word or verb root.")
@words_option
@format_option()
def generate(
    lemma: str, features: tuple[str, ...], derived: bool, words: WordList, output_format: str
) -> None:
    """Show a word's conjugation or declension, or list the forms that have given features.

    An empty value means that the feature is absent.

    \b
    bnspell generate করা
    bnspell generate করা Tense=Past Person=1 Clitic=
    bnspell generate নাটক --derived
    """
    analyzer = Analyzer(words)
    if derived and features:
        raise BnspellError("--derived takes no features")
    if derived:
        _show_derived(lemma, analyzer, output_format)
        return
    if bad := [pair for pair in features if "=" not in pair]:
        raise BnspellError(f"{bad[0]!r} is not of the form FEATURE=VALUE")
    wanted = {name: value or None for name, _, value in (pair.partition("=") for pair in features)}
    try:
        forms = analyzer.inflect(lemma, **wanted)
    except (ValueError, TypeError) as error:
        raise BnspellError(str(error)) from error
    if not forms:
        _require_known(lemma, analyzer)
    if output_format == "json":
        echo_json([form.as_dict() for form in forms])
    elif features:
        for form in forms:
            echo(f"{form.word}\t{form.features}")
    else:
        console = Console(width=_PAGE_WIDTH, markup=False, highlight=False)
        for table in form_tables(forms):
            console.print(f"{printable(lemma)} ({table.pos}), {table.title.english}", style="bold")
            console.print(_drawn(table))


def _require_known(lemma: str, analyzer: Analyzer) -> None:
    if not analyzer.inflect(lemma):
        known = analyzer.analyze(lemma)
        hint = f"; try {known[0].standard}" if known else ""
        raise BnspellError(f"{lemma} is not a known dictionary form{hint}")


def _show_derived(base: str, analyzer: Analyzer, output_format: str) -> None:
    # A verb may be named by its lemma (চলা) as well as by its root (চল).
    verbs = analyzer.inflect(base, "VERB")[:1]
    bases = [base, *(dhatu(verb.standard) for verb in verbs)]
    found = {word for each in bases for word in analyzer.derivatives(each)} - {normalize(base)}
    if not found and not any(each.root == normalize(base) for each in analyzer.analyze(base)):
        _require_known(base, analyzer)
    if output_format == "json":
        echo_json(sorted(found))
        return
    for word in sorted(found):
        echo(word)


def _drawn(table: FormTable) -> Table:
    drawn = Table("", *(column.english for column in table.columns), box=box.SIMPLE_HEAD)
    for row in table.rows:
        drawn.add_row(row.label.english, *("\n".join(forms) for forms in row.cells))
    return drawn
