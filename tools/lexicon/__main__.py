"""The commands of lexicon upkeep."""

import random
import sys
from collections import Counter
from concurrent.futures import ProcessPoolExecutor
from itertools import islice
from typing import TextIO

import click

import bnspell
from bnspell.errors import BnspellError
from bnspell.grammar.word_classes import WORD_CLASSES
from bnspell.lexicon.entry import Entry
from bnspell.lexicon.frequencies import corpus_frequencies
from bnspell.lexicon.loading import default_lexicon
from bnspell.lexicon.sources import DATA, Sources
from bnspell.morphology.generator import forms_of_entry
from bnspell.text.normalization import fold, normalize
from tools.lexicon.answers import Merger
from tools.lexicon.decided import read_noise, undecided, write_noise
from tools.lexicon.derive import parts_of_speech, possible_links
from tools.lexicon.lint import content_problems, file_problems
from tools.lexicon.propose import BENGALI_WORD, propose
from tools.lexicon.roundtrip import roundtrip_failures
from tools.lexicon.suspects import suspects

_TEXT_FILE = click.File(encoding="utf-8-sig")


@click.group()
def main() -> None:
    """Upkeep of the lexicon. docs/lexicon.md shows the work flow."""


def _finish(problems: list[str]) -> None:
    for problem in problems:
        click.echo(problem)
    click.echo(f"{len(problems)} problems", err=True)
    sys.exit(bool(problems))


@main.command()
@click.option("--fix", is_flag=True, help="First sort the lines and move them to their files.")
def lint(fix: bool) -> None:
    """Check the sources."""
    sources = Sources.read()
    if fix:
        sources.write()
    content = (
        f"{word}: {problem}" for word, problem in content_problems(sources, default_lexicon())
    )
    _finish([*file_problems(sources, DATA), *content])


@main.command()
@click.argument("text", type=_TEXT_FILE, required=False)
@click.option("--top", default=40_000, show_default=True, help="With no TEXT: wordfreq's first N.")
def unknown(text: TextIO | None, top: int) -> None:
    """List undecided words of a UTF-8 text, commonest first, each with a proposed answer."""
    lexicon, frequencies = default_lexicon(), corpus_frequencies()
    if text:
        counts = Counter(fold(token.text) for line in text for token in bnspell.tokenize(line))
        forms = [form for form, _ in counts.most_common()]
    else:
        forms = list(islice(frequencies, top))
    words = undecided(filter(BENGALI_WORD.fullmatch, forms), lexicon)
    for proposal in propose(words, frequencies, lexicon):
        click.echo(proposal.line())


@main.command()
@click.argument("answers", type=_TEXT_FILE)
def apply(answers: TextIO) -> None:
    """Merge a file of answer lines into the sources."""
    merger = Merger(Sources.read())
    problems = merger.apply(answers)
    merger.sources.write()
    write_noise(read_noise() | merger.noise)
    _finish(problems)


@main.command()
@click.argument("lemma")
@click.argument("word_class", required=False)
def show(lemma: str, word_class: str | None) -> None:
    """Show what LEMMA's entries generate, or what it would generate in WORD_CLASS."""
    if word_class and word_class not in WORD_CLASSES:
        raise click.BadParameter(f"choose from {', '.join(WORD_CLASSES)}", param_hint="WORD_CLASS")
    listed = (entry for entry in Sources.read().entries if fold(entry.lemma) == fold(lemma))
    entries = [Entry(fold(lemma), word_class)] if word_class else list(listed)
    if not entries:
        raise click.ClickException(f"{lemma} has no entry; name a word class to try it in")
    for entry in entries:
        _echo_forms(entry)


def _echo_forms(entry: Entry, most: int | None = None) -> None:
    forms = dict.fromkeys(form.form for form in forms_of_entry(entry) if not form.clitic)
    click.echo(f"{entry.line()}\n    {' '.join(islice(forms, most))}")


@main.command()
@click.argument("lemmas", nargs=-1, required=True)
def derive(lemmas: tuple[str, ...]) -> None:
    """Show the derivation links that the rules allow, as lines for derivations.tsv."""
    links = possible_links(parts_of_speech(Sources.read().entries))
    for lemma in map(normalize, lemmas):
        for link in links.get(lemma, ()):
            click.echo(f"{lemma}\t{link}")


@main.command()
@click.option("--size", default=300, show_default=True, help="Entries for each origin.")
@click.option("--seed", default=0, show_default=True)
def sample(size: int, seed: int) -> None:
    """Draw entries at random for an audit, each with its first forms."""
    entries = Sources.read().entries
    for origin in sorted({entry.origin for entry in entries}):
        pool = [entry for entry in entries if entry.origin == origin]
        for entry in random.Random(seed).sample(pool, min(size, len(pool))):
            _echo_forms(entry, most=10)


@main.command()
@click.option("--size", default=200, show_default=True)
@click.option("--seed", default=0, show_default=True)
def forms(size: int, seed: int) -> None:
    """Draw generated forms for an audit: an entry at random, then any one of its forms."""
    chance, lexicon = random.Random(seed), default_lexicon()
    entries = [entry for entry in lexicon.entries() if entry.is_accepted]
    for entry in chance.sample(entries, size):
        made = dict.fromkeys(each.form for each in forms_of_entry(entry))
        if right := [form for form in made if lexicon.accepts(fold(form))]:
            click.echo(f"{chance.choice(right)}\t{entry.lemma}\t{entry.word_class}")


@main.command()
@click.option("--headwords", is_flag=True, help="List instead the ones that are left to a reader.")
def hidden(headwords: bool) -> None:
    """List the spellings that the compiler shuts out as slips, as lines for slips.tsv."""
    lexicon = default_lexicon()
    for slip, meant in suspects(lexicon) if headwords else lexicon.hidden_slips.items():
        click.echo(f"{slip}\t{meant}")


@main.command()
@click.option("--top", default=1000, show_default=True)
def readings(top: int) -> None:
    """List every analysis of wordfreq's commonest forms, for an audit."""
    for form in islice(filter(BENGALI_WORD.fullmatch, corpus_frequencies()), top):
        found = (f"{each.lemma} {each.pos} {each.features}" for each in bnspell.analyze(form))
        click.echo("\t".join((form, *found)))


@main.command()
def roundtrip() -> None:
    """Generate every form of every entry and analyse it back. Takes some minutes."""
    default_lexicon()
    with ProcessPoolExecutor() as pool:
        results = pool.map(_failures, Sources.read().entries, chunksize=500)
        _finish([failure for failures in results for failure in failures])


def _failures(entry: Entry) -> list[str]:
    return list(roundtrip_failures(entry, default_lexicon()))


@main.command()
def count() -> None:
    """Count the lexicon."""
    sources = Sources.read()
    click.echo(f"{len({entry.lemma for entry in sources.entries}):7} lemmas")
    click.echo(f"{len(sources.entries):7} entries")
    for field in ("pos", "origin", "register"):
        for value, number in Counter(getattr(e, field) for e in sources.entries).most_common():
            click.echo(f"{number:7}   {field} {value or 'standard'}")
    for name in ("misspellings", "slips", "derivations"):
        click.echo(f"{len(getattr(sources, name)):7} {name}")
    click.echo(f"{len(read_noise()):7} forms set aside as noise")


if __name__ == "__main__":
    try:
        main()
    except (BnspellError, UnicodeDecodeError) as error:
        click.echo(error, err=True)
        sys.exit(2)
