"""`bnspell analyze`."""

import click

from bnspell.cli.options import echo_json, format_option, words_option
from bnspell.lexicon.word_lists import WordList
from bnspell.morphology.analyzer import Analyzer


@click.command()
@click.argument("forms", nargs=-1, required=True, metavar="WORD...")
@click.option("--guess", is_flag=True, help="Guess at unknown words.")
@words_option
@format_option()
def analyze(forms: tuple[str, ...], guess: bool, words: WordList, output_format: str) -> None:
    """Show each word's lemma, root, morphemes and features, likeliest reading first."""
    analyzer = Analyzer(words)
    results = [(word, analyzer.analyze(word, guess)) for word in forms]
    if output_format == "json":
        echo_json(
            [
                {"word": word, "analyses": [each.as_dict() for each in found]}
                for word, found in results
            ]
        )
        return
    for word, found in results:
        click.echo(word)
        for each in found:
            notes = [f"root {each.root}", "guess" * each.guessed, each.register]
            click.echo(
                f"  {' + '.join(each.morphemes)}\t{each.lemma}\t{each.pos}\t"
                f"{str(each.features) or '_'}\t({', '.join(filter(None, notes))})"
            )
        if not found:
            click.echo("  unknown word" + ("" if guess else "; try --guess"))
