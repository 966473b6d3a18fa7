"""Measures the exported package in real cspell: python -m tools.measure.cspell DATA

DATA holds text/*.txt, and spelling/*.tsv with a misspelling and its correction on each line.
"""

import tempfile
from collections import Counter
from pathlib import Path

import click

import bnspell
from bnspell.lexicon.loading import default_lexicon
from bnspell.text.script import has_bengali
from hunspell_dict.cspell.package import cspell_files
from tools.cspell import reported
from tools.measure.data import FOLDER, read_rows


@click.command(help=__doc__)
@click.argument("data", type=FOLDER)
@click.option("--min-word-length", default=4, show_default=True, help="cspell's minWordLength.")
@click.option("--misses", default=0, help="Show this many words on which the checkers differ.")
def main(data: Path, min_word_length: int, misses: int) -> None:
    samples = {path.stem: _running_words(path) for path in sorted(data.glob("text/*.txt"))}
    if not samples:
        raise click.UsageError(f"{data} has no text/*.txt")
    samples["all texts"] = sum(samples.values(), Counter())
    for path in sorted(data.glob("spelling/*.tsv")):
        samples[f"misspellings, {path.stem}"] = Counter(row[0] for row in read_rows(path))
    words = sorted(set().union(*samples.values()))
    files = cspell_files(default_lexicon())
    click.echo(f"size: {sum(map(len, files.values())) / 1e6:.2f} MB")
    with tempfile.TemporaryDirectory() as folder:
        for name, content in files.items():
            Path(folder, name).write_bytes(content)
        theirs = set(reported(words, Path(folder), minWordLength=min_word_length))
    ours = {word for word in words if not bnspell.check(word)}
    for name, counts in samples.items():
        only = {
            who: Counter({word: counts[word] for word in sorted(differing & counts.keys())})
            for who, differing in (("cspell", theirs - ours), ("bnspell", ours - theirs))
        }
        agreed = 1 - sum(each.total() for each in only.values()) / counts.total()
        click.echo(f"{name}: they agree on {agreed:.2%} of {counts.total():,} words")
        for who, each in only.items():
            examples = " ".join(word for word, _ in each.most_common(misses))
            click.echo(f"  only {who} rejects {each.total():,} {examples}".rstrip())


def _running_words(path: Path) -> Counter[str]:
    tokens = bnspell.tokenize(path.read_text("utf-8"))
    return Counter(token.text for token in tokens if has_bengali(token.text))


if __name__ == "__main__":
    main()
