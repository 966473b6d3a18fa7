"""Prints the accuracy figures: python -m tools.measure.accuracy DATA

Whatever DATA lacks is left out. tools/measure/data.py describes the folder.
"""

import math
from collections import Counter
from itertools import chain
from pathlib import Path
from statistics import fmean

import click

import bnspell
import stemmer
from tools.measure import documents
from tools.measure.data import (
    FOLDER,
    WORD,
    Figures,
    percent,
    plain,
    read_rows,
    read_sentences,
    running_words,
)

# The data's coarse classes, with the tags that agree with each. The first three have lemmas.
_TAGS_OF_CLASS = {
    "noun": ("NOUN", "PROPN"),
    "verb": ("VERB", "AUX"),
    "adjective": ("ADJ", "NUM", "DET"),
    "pronoun": ("PRON", "DET"),
    "adverb": ("ADV", "PART"),
    "postposition": ("ADP",),
}
_LEMMATISED = tuple(_TAGS_OF_CLASS)[:3]
_K1, _B, _DEPTH = 1.2, 0.75, 10


def acceptance(path: Path) -> Figures:
    yield f"accepted.{path.stem}", percent(map(bnspell.check, running_words(path)))


def correction(path: Path) -> Figures:
    rows = read_rows(path)
    caught = [not bnspell.check(wrong) for wrong, _ in rows]
    yield f"caught.{path.stem}", percent(caught)
    for depth in (1, 5):
        found = (
            is_caught and plain(right) in map(plain, bnspell.suggest(wrong, depth))
            for (wrong, right), is_caught in zip(rows, caught, strict=True)
        )
        yield f"top{depth}.{path.stem}", percent(found)


def tagging(path: Path) -> Figures:
    words = [
        (kind, lemma, tagged)
        for sentence in read_sentences(path)
        for (word, kind, lemma), tagged in zip(
            sentence, bnspell.tag([row[0] for row in sentence]), strict=True
        )
        if kind in _TAGS_OF_CLASS and WORD.fullmatch(word)
    ]
    lemmas = (plain(t.lemma) == plain(lemma) for kind, lemma, t in words if kind in _LEMMATISED)
    yield "lemma", percent(lemmas)
    yield "pos", percent(tagged.pos in _TAGS_OF_CLASS[kind] for kind, _, tagged in words)


def conflation(path: Path) -> Figures:
    """Over pairs of distinct words: which share a lemma, and which a stem?"""
    rows = [row for row in read_rows(path) if row[1] in _LEMMATISED and WORD.fullmatch(row[0])]
    related = _pairs({(plain(lemma), plain(word)) for word, _, lemma in rows})
    merged = _pairs({(stemmer.stem(word), plain(word)) for word, _, _ in rows})
    both = len(related & merged)
    yield "conflation.precision", 100 * both / max(len(merged), 1)
    yield "conflation.recall", 100 * both / max(len(related), 1)
    yield "conflation.f1", 200 * both / max(len(related) + len(merged), 1)


def _pairs(keyed_words: set[tuple[str, str]]) -> set[tuple[str, str]]:
    groups: dict[str, list[str]] = {}
    for key, word in keyed_words:
        groups.setdefault(key, []).append(word)
    return {(a, b) for group in groups.values() for a in group for b in group if a < b}


def features(path: Path) -> Figures:
    found, readings, counts = [], [], []
    for word, wanted, count in read_rows(path):
        offered = [set(str(each.features).split("|")) for each in bnspell.analyze(word)]
        found.append(any(each.issuperset(wanted.split("|")) for each in offered))
        readings.append(len(offered))
        counts.append(int(count))
    yield "features", 100 * fmean(found, counts)
    yield "readings_per_word", fmean(readings, counts)


def ranking(folder: Path) -> Figures:
    """Mean reciprocal rank of the right document, by BM25 over stems."""
    docs = {key: Counter(_stems(text)) for key, text in read_rows(folder / "docs.tsv")}
    lengths = {key: counts.total() for key, counts in docs.items()}
    usual_length = fmean(lengths.values())
    holders: dict[str, list[str]] = {}
    for key, counts in docs.items():
        for stem in counts:
            holders.setdefault(stem, []).append(key)

    def weight(stem: str, key: str) -> float:
        rarity = math.log((len(docs) + 1) / (len(holders[stem]) + 0.5))
        count = docs[key][stem]
        return rarity * count / (count + _K1 * (1 - _B + _B * lengths[key] / usual_length))

    def reciprocal_rank(answer: str, question: str) -> float:
        scores: dict[str, float] = {}
        for stem in sorted(holders.keys() & _stems(question)):
            for key in holders[stem]:
                scores[key] = scores.get(key, 0) + weight(stem, key)
        best = sorted(scores, key=scores.__getitem__, reverse=True)[:_DEPTH]
        return 1 / (best.index(answer) + 1) if answer in best else 0

    queries = read_rows(folder / "queries.tsv")
    yield f"mrr10.{folder.name}", percent(reciprocal_rank(*query) for query in queries)


def _stems(text: str) -> list[str]:
    return [stemmer.stem(word) for word in WORD.findall(text)]


_MEASURES = (
    ("text/*.txt", acceptance),
    ("spelling/*.tsv", correction),
    ("lemmas.tsv", tagging),
    ("features.tsv", features),
    ("lemmas.tsv", conflation),
    ("search/*/", ranking),
    ("context/*.tsv", documents.mending),
    ("context/nonword.tsv", documents.fixing),
    ("text/*.txt", documents.alarms),
    ("bijoy/", documents.bijoy),
    ("romanised/", documents.romanised),
)


@click.command(help=__doc__)
@click.argument("data", type=FOLDER)
def main(data: Path) -> None:
    runs = [measure(path) for pattern, measure in _MEASURES for path in sorted(data.glob(pattern))]
    if not runs:
        raise click.UsageError(f"{data} has none of {', '.join(dict(_MEASURES))}")
    for name, figure in chain(*runs):
        click.echo(f"{name:32}{figure:7.2f}")


if __name__ == "__main__":
    main()
