"""The layout of a data folder. docs/measurements.md says where the public sets come from.

text/NAME.txt          running text
spelling/NAME.tsv      misspelling, correction
lemmas.tsv             word, class, lemma; an empty line ends a sentence
features.tsv           word, features, count
search/NAME/           docs.tsv (id, text) and queries.tsv (the right id, question)
"""

import re
from pathlib import Path

import click

FOLDER = click.Path(exists=True, file_okay=False, path_type=Path)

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
