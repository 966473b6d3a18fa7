"""What an edit costs `bnspell lsp` in a long file: `python -m tools.measure.lsp`.

The file's words are drawn by their frequency in wordfreq, and one in a hundred is misspelled. At
places all over it a sentence is typed key by key, and its line is broken. An edit lasts from
sending the change to receiving its diagnostics, over real pipes. CPU time is the server's.
"""

import json
import random
import tempfile
from collections.abc import Callable, Iterator
from itertools import accumulate, islice
from pathlib import Path
from statistics import mean, quantiles
from time import perf_counter

import click
import psutil
import wordfreq

import bnspell
from bnspell.checking import catalogue
from bnspell.text.script import CONSONANTS
from tools.measure.lsp_client import Client, running

_VOCABULARY = 30_000
_SLIPS = 0.01
_SENTENCE, _PARAGRAPH = 10, 5
_TYPED = "আমরা কাল বিদ্যালয়ে যাব।\n"


def _paragraphs(count: int) -> list[list[str]]:
    chance, frequencies = random.Random(0), wordfreq.get_frequency_dict("bn")
    known = [word for word in islice(frequencies, _VOCABULARY) if bnspell.check(word)]
    weights = list(accumulate(frequencies[word] for word in known))
    words = [
        word[:1] + chance.choice(CONSONANTS) + word[1:] if chance.random() < _SLIPS else word
        for word in chance.choices(known, cum_weights=weights, k=count)
    ]
    sentences = [" ".join(words[at : at + _SENTENCE]) + "।" for at in range(0, count, _SENTENCE)]
    return [sentences[at : at + _PARAGRAPH] for at in range(0, len(sentences), _PARAGRAPH)]


def _markdown(paragraphs: list[list[str]]) -> Iterator[str]:
    """Of ten paragraphs one is a list, one has a heading, and the rest have inline markup."""
    for number, (first, *rest) in enumerate(paragraphs):
        if number % 10 == 0:
            yield f"## {first}\n\n{' '.join(rest)}"
        elif number % 10 == 1:
            yield "\n".join(f"- {sentence}" for sentence in (first, *rest))
        else:
            marked = f"**{first}**" if number % 2 else f"[{first}](page.md) `code`"
            yield " ".join((marked, *rest))


_FILES: dict[str, Callable[[list[list[str]]], str]] = {
    "paragraphs.txt": lambda paragraphs: "\n\n".join(map(" ".join, paragraphs)),
    "markdown.md": lambda paragraphs: "\n\n".join(_markdown(paragraphs)),
    "no-empty-line.txt": lambda paragraphs: "\n".join(map(" ".join, paragraphs)),
    "one-line.txt": lambda paragraphs: " ".join(map(" ".join, paragraphs)),
}


def _findings(client: Client, uri: str) -> int:
    """How many there are. A check that broke off would be quick, and must not count."""
    diagnostics = client.diagnostics(uri)
    if not diagnostics or diagnostics[0]["code"] not in catalogue():
        raise click.ClickException(f"the file was not checked: {diagnostics[:1]}")
    return len(diagnostics)


def _measure(client: Client, name: str, text: str, places: int) -> dict[str, object]:
    server = psutil.Process(client.process.pid)

    def cpu_time() -> float:
        # Linux counts finer here than in the ticks that psutil reads.
        exact = Path(f"/proc/{server.pid}/schedstat")
        nanoseconds = int(exact.read_text().split()[0]) if exact.exists() else 0
        return nanoseconds / 1e9 or sum(server.cpu_times()[:2])

    before = cpu_time()
    uri = client.open(name, text)
    found = _findings(client, uri)
    opening, cpu, wall = cpu_time() - before, [], []
    for place in range(places, 0, -1):
        at = text.index("। ", len(text) * place // (places + 1)) + 2
        line, column = text.count("\n", 0, at), at - text.rfind("\n", 0, at) - 1
        for typed, key in enumerate(_TYPED):
            before, began = cpu_time(), perf_counter()
            client.change(uri, (line, column + typed), (line, column + typed), key)
            _findings(client, uri)
            wall.append(1000 * (perf_counter() - began))
            cpu.append(1000 * (cpu_time() - before))
    client.close(uri)
    cpu_cuts, wall_cuts = (quantiles(each, n=20, method="inclusive") for each in (cpu, wall))
    return {
        "file": name,
        "diagnostics": found,
        "open_cpu_s": round(opening, 1),
        "edits": len(cpu),
        "cpu_ms_mean": round(mean(cpu), 1),
        "cpu_ms_p50": round(cpu_cuts[9], 1),
        "cpu_ms_p95": round(cpu_cuts[18], 1),
        "cpu_ms_most": round(max(cpu), 1),
        "wall_ms_p50": round(wall_cuts[9], 1),
    }


@click.command(help=__doc__, context_settings={"show_default": True})
@click.option("--words", type=click.IntRange(1000, 500_000), default=20_000, help="In each file.")
@click.option("--places", type=click.IntRange(1, 50), default=4, help="Where to type.")
@click.option("--file", "names", type=click.Choice(list(_FILES)), multiple=True, help="Only this.")
def main(words: int, places: int, names: tuple[str, ...]) -> None:
    paragraphs = _paragraphs(words)
    with tempfile.TemporaryDirectory() as folder, running(Path(folder)) as client:
        for name in names or _FILES:
            click.echo(json.dumps(_measure(client, name, _FILES[name](paragraphs), places)))


if __name__ == "__main__":
    main()
