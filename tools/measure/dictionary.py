"""Measures the exported dictionary in real Hunspell: python -m tools.measure.dictionary DATA

DATA holds text/*.txt, and spelling/*.tsv with a misspelling and its correction on each line.
"""

import re
import statistics
import tempfile
import time
from collections.abc import Iterator
from pathlib import Path

import click

from bnspell.lexicon.loading import default_lexicon
from bnspell.text.normalization import fold, with_one_letter_nuktas
from bnspell.text.script import APOSTROPHES, DIGITS, HYPHENS, LETTERS, ZWJ, ZWNJ, has_bengali
from hunspell_dict.dictionary import LOCALES, build_dictionary
from hunspell_dict.verification import compare, open_hunspell
from tools.measure.data import FOLDER, read_rows

_PIECE = f"[{LETTERS}{DIGITS}][{LETTERS}{DIGITS}{ZWNJ}{ZWJ}]*"
_WORD = re.compile(f"{_PIECE}(?:[{HYPHENS}{APOSTROPHES}]{_PIECE})*")
_LOADS = 5

Pairs = list[tuple[str, str]]


@click.command(help=__doc__)
@click.argument("data", type=FOLDER)
@click.option("--peer", type=FOLDER, help="Also measure the bn_BD files in this folder.")
@click.option("--pairs", default=500, show_default=True, help="Misspellings to try of each file.")
@click.option("--misses", default=0, help="Show this many words on which the checkers differ.")
def main(data: Path, peer: Path | None, pairs: int, misses: int) -> None:
    texts = {p.stem: _WORD.findall(p.read_text("utf-8")) for p in sorted(data.glob("text/*.txt"))}
    lists = {path.stem: _read_pairs(path) for path in sorted(data.glob("spelling/*.tsv"))}
    if not texts and not lists:
        raise click.UsageError(f"{data} has neither text/*.txt nor spelling/*.tsv")
    samples = {name: rows[:: -(-len(rows) // pairs)] for name, rows in lists.items() if rows}
    with tempfile.TemporaryDirectory() as scratch:
        ours = Path(scratch)
        for name, content in build_dictionary(default_lexicon()).files().items():
            (ours / name).write_bytes(content)
        for line in _parity(ours, texts, lists, misses):
            click.echo(line)
        for label, folder in (("ours", ours), ("peer", peer)):
            for line in _suggestions(folder, samples, recode=folder is peer) if folder else ():
                click.echo(f"{label} {line}")


def _read_pairs(path: Path) -> Pairs:
    return [(row[0], row[1]) for row in read_rows(path)]


def _parity(
    folder: Path, texts: dict[str, list[str]], lists: dict[str, Pairs], misses: int
) -> Iterator[str]:
    spell = open_hunspell(folder, LOCALES[0]).spell
    words = [word for text in texts.values() for word in text]
    words += [word for rows in lists.values() for row in rows for word in " ".join(row).split()]
    result = compare(words, spell, default_lexicon())
    yield f"parity: {1 - result.differences / result.total:.3%} of {result.total:,} distinct words"
    for who, forms in (
        ("Hunspell", result.only_hunspell_accepts),
        ("bnspell", result.only_bnspell_accepts),
    ):
        yield f"only {who} accepts {len(forms)} {' '.join(forms[:misses])}"
    for name, text in texts.items():
        if running := list(filter(has_bengali, text)):
            yield f"accepted.{name}: {statistics.fmean(map(spell, running)):.1%}"


def _suggestions(folder: Path, samples: dict[str, Pairs], *, recode: bool) -> Iterator[str]:
    """Times are CPU time. Debian's dictionary knows ড় ঢ় য় only as one letter: hence `recode`."""
    loads = []
    for _ in range(_LOADS):
        start = time.process_time()
        speller = open_hunspell(folder, LOCALES[0])
        loads.append(time.process_time() - start)
    size = sum(path.stat().st_size for path in folder.glob(f"{LOCALES[0]}.*"))
    yield f"load: {statistics.median(loads):.3f} s, {size / 1e6:.2f} MB"
    for name, rows in samples.items():
        first, in_five, seconds = 0, 0, []
        for wrong, right in rows:
            typed = with_one_letter_nuktas(wrong) if recode else wrong
            if not speller.spell(typed):
                start = time.process_time()
                offers = speller.suggest(typed)
                seconds.append(time.process_time() - start)
                folded = [fold(offer) for offer in offers[:5]]
                first += folded[:1] == [fold(right)]
                in_five += fold(right) in folded
        if seconds:
            yield (
                f"{name}: {len(rows)} pairs, caught {len(seconds) / len(rows):.1%}, "
                f"top1 {first / len(rows):.1%}, top5 {in_five / len(rows):.1%}, "
                f"median {1000 * statistics.median(seconds):.0f} ms, "
                f"mean {1000 * statistics.fmean(seconds):.0f} ms"
            )


if __name__ == "__main__":
    main()
