"""Load on a `bnspell serve` of its own, over loopback: `python -m tools.measure.server`.

Every request is a text of 100 words, drawn by their frequency in wordfreq, of which two are
misspelled. The suggester caches its answers, so how often misspellings recur decides the result:
measure both kinds. An answer without exactly two findings counts as an error. Words in random order
set off other rules too, so the routes that proofread may find more.
"""

import asyncio
import json
import random
from collections.abc import AsyncIterator, Callable, Iterator
from contextlib import asynccontextmanager
from itertools import accumulate, islice
from statistics import quantiles
from time import perf_counter
from typing import NamedTuple
from urllib.parse import quote_plus

import click
import psutil
import wordfreq

import bnspell
from bnspell.text.script import CONSONANTS, VOWEL_SIGNS
from tools.serving import Server, serving

_WORDS = 100
_MISSPELLINGS = 2
_SENTENCE = 10
_VOCABULARY = 50_000
_SHORTEST_SLIP = 4
_TEXTS = 5000
_POOL = 2000
_CONNECTIONS = 16
_PARTS = 10
_WARM_UP = 2000
_TIMEOUT_SECONDS = 30
_TEXTS_IN_LONGEST = 140


class Requests:
    """Ready-made HTTP requests, so that the client costs little of the machine."""

    def __init__(self, count: int, *, recurring: bool, route: str) -> None:
        self._random = random.Random(0)
        frequencies = wordfreq.get_frequency_dict("bn")
        known = filter(bnspell.check, islice(frequencies, _VOCABULARY))
        # Look-up forgives some typing faults that the check of a text reports.
        words = [word for word in known if not bnspell.check_text(word, limit=0)]
        weights = list(accumulate(frequencies[word] for word in words))
        self.route = route
        languagetool = route == "languagetool"
        self._encode: Callable[[str], str] = quote_plus if languagetool else str
        self._texts = [
            self._text(self._random.choices(words, cum_weights=weights, k=_WORDS - _MISSPELLINGS))
            for _ in range(min(count, _TEXTS))
        ]
        slips = map(self._encode, self._slips(words))
        needed = count * _MISSPELLINGS
        self._wrong = (
            self._random.choices(list(islice(slips, _POOL)), k=needed)
            if recurring
            else list(islice(slips, needed))
        )
        self.finding_mark = b'"replacements"' if languagetool else b'"suggestions"'

    def next(self) -> bytes:
        text = f"{self._wrong.pop()}{self._random.choice(self._texts)}{self._wrong.pop()}"
        return self._request(text)

    def longest(self) -> bytes:
        """One paragraph of nearly as many characters as a request may have."""
        texts = self._random.choices(self._texts, k=_TEXTS_IN_LONGEST)
        return self._request("".join(texts))

    def _request(self, text: str) -> bytes:
        path, kind, body = (
            ("/v2/check", "x-www-form-urlencoded", f"language=bn&text={text}".encode())
            if self.route == "languagetool"
            else (f"/api/v1/{self.route}", "json", f'{{"text": "{text}"}}'.encode())
        )
        head = f"POST {path} HTTP/1.1\r\nHost: 127.0.0.1\r\nContent-Type: application/{kind}\r\n"
        return f"{head}Content-Length: {len(body)}\r\n\r\n".encode() + body

    def _text(self, words: list[str]) -> str:
        marked = (word + "।" * (place % _SENTENCE == 0) for place, word in enumerate(words, 1))
        return self._encode(f" {' '.join(marked)} ")

    def _slips(self, words: list[str]) -> Iterator[str]:
        """Distinct misspellings: one letter of a word replaced by another of its kind."""
        seen = set()
        while True:
            word = self._random.choice(words)
            place = self._random.randrange(len(word))
            letter = self._random.choice(VOWEL_SIGNS if word[place] in VOWEL_SIGNS else CONSONANTS)
            slip = word[:place] + letter + word[place + 1 :]
            if len(slip) >= _SHORTEST_SLIP and slip not in seen:
                seen.add(slip)
                if len(bnspell.check_text(slip, limit=0)) == 1:
                    yield slip


class Client:
    def __init__(self, server: Server, requests: Requests) -> None:
        self._port = server.port
        self._requests = requests
        self.errors = 0

    async def load(self, count: int, rate: float | None = None) -> list[float]:
        """Each request's latency: at full speed, or counted from when it was due at `rate`."""
        numbers, latencies, began = iter(range(count)), [], perf_counter()

        async def converse() -> None:
            async with self._connection() as (reader, writer):
                for number in numbers:
                    due = began + number / rate if rate else perf_counter()
                    await asyncio.sleep(due - perf_counter())
                    writer.write(self._requests.next())
                    async with asyncio.timeout(_TIMEOUT_SECONDS):
                        await self._read_answer(reader)
                    latencies.append(perf_counter() - due)

        await asyncio.gather(*(converse() for _ in range(_CONNECTIONS)))
        return latencies

    async def send_long_texts(self) -> None:
        """One after another, until it is cancelled at the end of the paced run."""
        async with self._connection() as (reader, writer):
            while True:
                writer.write(self._requests.longest())
                await self._read_answer(reader, is_long=True)

    @asynccontextmanager
    async def _connection(self) -> AsyncIterator[tuple[asyncio.StreamReader, asyncio.StreamWriter]]:
        reader, writer = await asyncio.open_connection("127.0.0.1", self._port)
        try:
            yield reader, writer
        finally:
            writer.close()

    async def _read_answer(self, reader: asyncio.StreamReader, *, is_long: bool = False) -> None:
        head = await reader.readuntil(b"\r\n\r\n")
        body = await reader.readexactly(int(head.partition(b"content-length:")[2].split()[0]))
        found = body.count(self._requests.finding_mark)
        may_find_more = self._requests.route != "check"
        is_right = is_long or found == _MISSPELLINGS or (may_find_more and found > _MISSPELLINGS)
        self.errors += not (head.startswith(b"HTTP/1.1 200") and is_right)


class Pace(NamedTuple):
    rate: int
    seconds: int
    # How many other clients send the longest texts meanwhile.
    beside: int


async def _measure(server: Server, requests: Requests, count: int, pace: Pace) -> dict[str, object]:
    client, process = Client(server, requests), psutil.Process(server.process.pid)
    await client.load(_WARM_UP)
    cpu, began, memory = sum(process.cpu_times()[:2]), perf_counter(), []
    for part in range(_PARTS):
        await client.load(len(range(part, count, _PARTS)))
        memory.append(round(process.memory_info().rss / 1e6, 1))
    cpu, seconds = sum(process.cpu_times()[:2]) - cpu, perf_counter() - began
    others = [asyncio.create_task(client.send_long_texts()) for _ in range(pace.beside)]
    latencies = await client.load(pace.rate * pace.seconds, pace.rate)
    # One that cannot be cancelled has already ended, by failing.
    client.errors += sum(not other.cancel() for other in others)
    percentiles = quantiles(latencies, n=100, method="inclusive")
    return {
        "requests_per_second": round(count / seconds),
        "server_cpu_ms_per_request": round(1000 * cpu / count, 2),
        "resident_mb_after_each_tenth": memory,
        "paced_p50_ms": round(1000 * percentiles[49], 1),
        "paced_p99_ms": round(1000 * percentiles[98], 1),
        "errors": client.errors,
    }


@click.command(help=__doc__, context_settings={"show_default": True})
@click.option(
    "--misspellings",
    type=click.Choice(["recurring", "new"]),
    default="recurring",
    help=f"Drawn from a pool of {_POOL}, or never repeated.",
)
@click.option("--route", type=click.Choice(["check", "proofread", "languagetool"]), default="check")
@click.option(
    "--requests",
    "count",
    type=click.IntRange(_PARTS, 200_000),
    default=100_000,
    help=f"Requests at full speed, after {_WARM_UP} to warm up.",
)
@click.option("--rate", type=click.IntRange(10, 1000), default=250, help="Paced requests a second.")
@click.option("--seconds", type=click.IntRange(1, 60), default=20, help="Length of the paced run.")
@click.option(
    "--beside",
    type=click.IntRange(0, 8),
    default=0,
    help="Clients that send the longest texts during the paced run.",
)
def main(misspellings: str, route: str, count: int, **paced: int) -> None:
    pace = Pace(**paced)
    total = _WARM_UP + count + pace.rate * pace.seconds
    requests = Requests(total, recurring=misspellings == "recurring", route=route)
    with serving() as server:
        figures = asyncio.run(_measure(server, requests, count, pace))
    click.echo(json.dumps(figures))
    if figures["errors"]:
        raise SystemExit(1)


if __name__ == "__main__":
    main()
