"""The layout of a data folder. docs/measurements.md says where the public sets come from.

text/NAME.txt          running text
spelling/NAME.tsv      misspelling, correction
lemmas.tsv             word, class, lemma; an empty line ends a sentence
features.tsv           word, features, count
search/NAME/           docs.tsv (id, text) and queries.tsv (the right id, question)
context/NAME.tsv       a sentence with one error: before it, the error, after it, its correction
bijoy/                 pairs.tsv (Bijoy, Unicode) and document.txt
romanised/             words.tsv and comments.tsv (in Latin letters, in Bengali)
"""

import re
import unicodedata
from collections.abc import Iterable, Iterator
from pathlib import Path
from statistics import fmean

import click

FOLDER = click.Path(exists=True, file_okay=False, path_type=Path)

Figures = Iterator[tuple[str, float]]

_LETTER = "\u0980-\u09e3"
WORD = re.compile(f"[{_LETTER}][{_LETTER}\u200c\u200d]*")
# Letters after a digit or hyphen are only a word's ending.
_FREE_WORD = re.compile(f"(?<![{_LETTER}০-৯0-9\u200c\u200d-]){WORD.pattern}")


def running_words(path: Path) -> list[str]:
    return _FREE_WORD.findall(path.read_text("utf-8"))


def read_rows(path: Path) -> list[list[str]]:
    return [row for sentence in read_sentences(path) for row in sentence]


def read_sentences(path: Path) -> list[list[list[str]]]:
    blocks = path.read_text("utf-8").split("\n\n")
    return [[line.split("\t") for line in block.split("\n") if line] for block in blocks]


def plain(text: str) -> str:
    """`text` as answers are compared: in NFC, without joiners."""
    return unicodedata.normalize("NFC", text).translate({0x200C: None, 0x200D: None})


def percent(outcomes: Iterable[float]) -> float:
    return 100 * fmean(outcomes)
