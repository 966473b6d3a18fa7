"""`bnspell suggest`."""

import click

from bnspell.cli.options import echo, echo_json, format_option, suggestions_option, words_option
from bnspell.lexicon.word_lists import WordList
from bnspell.spelling import SpellChecker


@click.command()
@click.argument("forms", nargs=-1, required=True, metavar="WORD...")
@suggestions_option(least=1)
@words_option
@format_option()
def suggest(forms: tuple[str, ...], limit: int, words: WordList, output_format: str) -> None:
    """Say whether each word is spelled right, and if not, what was probably meant."""
    checker = SpellChecker(words)
    results = [(w, checker.check(w), checker.suggest(w, limit)) for w in map(str.strip, forms)]
    if output_format == "json":
        echo_json([dict(zip(("word", "correct", "suggestions"), r, strict=True)) for r in results])
        return
    for word, is_right, suggestions in results:
        verdict = "is right" if is_right else f"-> {', '.join(suggestions) or '(no suggestions)'}"
        echo(f"{word} {verdict}")
