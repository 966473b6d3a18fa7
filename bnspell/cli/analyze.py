"""`bnspell analyze`."""

from collections.abc import Callable, Mapping

import click

from bnspell.cli.options import echo, echo_json, format_option, words_option
from bnspell.formats.tag_vector import tag_vector
from bnspell.formats.unl_attributes import UnlReading, unl_reading
from bnspell.lexicon import lexicon_with
from bnspell.lexicon.word_lists import WordList
from bnspell.morphology import Analysis, Analyzer
from bnspell.spelling import SpellChecker

# What the options add to each reading, by its name in JSON.
_Extras = Mapping[str, Callable[[Analysis], int | UnlReading]]


@click.command()
@click.argument("forms", nargs=-1, required=True, metavar="WORD...")
@click.option("--guess", is_flag=True, help="Guess at unknown words.")
@click.option("--segment", is_flag=True, help="Split the likeliest reading into roots and affixes.")
@click.option("--suggest", is_flag=True, help="Suggest lemmas for a misspelled word.")
@click.option("--unl", is_flag=True, help="Add each reading's UNL attributes.")
@click.option("--vector", is_flag=True, help="Add each reading's 16-bit tag vector.")
@words_option
@format_option()
def analyze(  # noqa: PLR0913 - one for each option
    *,
    forms: tuple[str, ...],
    guess: bool,
    segment: bool,
    suggest: bool,
    unl: bool,
    vector: bool,
    words: WordList,
    output_format: str,
) -> None:
    """Show each word's lemma, root, morphemes and features, likeliest reading first."""
    analyzer, checker, lexicon = Analyzer(words), SpellChecker(words), lexicon_with(words)
    extras: dict[str, Callable[[Analysis], int | UnlReading]] = {}
    if vector:
        extras["vector"] = tag_vector
    if unl:
        extras["unl"] = lambda analysis: unl_reading(analysis, lexicon)
    results = []
    for word in forms:
        found = analyzer.analyze(word, guess)
        notes = {}
        if segment:
            notes["segments"] = analyzer.segment(word) if found else []
        if suggest:
            notes["suggested_lemmas"] = [] if checker.check(word) else checker.suggest_lemmas(word)
        if output_format == "json":
            results.append({"word": word, "analyses": [_as_json(a, extras) for a in found]} | notes)
            continue
        echo(word)
        for analysis in found:
            echo(_as_line(analysis, extras))
        if not found:
            echo("  unknown word" + ("" if guess or suggest else "; try --guess or --suggest"))
        for name, values in notes.items():
            if values:
                echo(f"  {name.replace('_', ' ')}: {', '.join(values)}")
    if output_format == "json":
        echo_json(results)


def _as_json(analysis: Analysis, extras: _Extras) -> dict[str, object]:
    values = {name: extra(analysis) for name, extra in extras.items()}
    return analysis.as_dict() | {
        name: value._asdict() if isinstance(value, UnlReading) else value
        for name, value in values.items()
    }


def _as_line(analysis: Analysis, extras: _Extras) -> str:
    notes = [f"root {analysis.root}", "guess" * analysis.guessed, analysis.register]
    columns = (
        " + ".join(analysis.morphemes),
        analysis.lemma,
        analysis.pos,
        str(analysis.features) or "_",
        f"({', '.join(filter(None, notes))})",
        *(str(extra(analysis)) for extra in extras.values()),
    )
    return "  " + "\t".join(columns)
