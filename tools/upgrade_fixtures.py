"""Saves what users store with the installed bnspell, for every later release to be tested on.

    python tools/upgrade_fixtures.py tests/upgrades/release_N

`tools.freeze` runs this. It imports nothing else of `tools`, so an old release can run it too.
"""

import json
import lzma
import os
import random
import shutil
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path
from typing import Any
from unittest import mock

import platformdirs
from whoosh import analysis, fields, index, writing

import search_plugin as plugin
import stemmer
from bnspell.lexicon.loading import default_lexicon
from bnspell.lexicon.word_lists import add_words
from bnspell.morphology.generator import forms_of_entry
from hunspell_dict.dictionary import Dictionary
from hunspell_dict.installation import install
from search_plugin.folder_index import FolderIndex

DOCUMENTS = Path(__file__).parent.parent / "tests" / "upgrades" / "documents.tsv"
# Stands for the home folder wherever a path is stored.
HOME = "/home/you"
WORDS = {"টুইটারু": "বন্ধু", "ঝ্লুম্পানো": "করানো", "ভ্লেখা": "শেখা", "গ্লুম্পার": None}
PROTECTED = ["করেছি", "বাড়ী", "আর"]
OPTIONS: dict[str, dict[str, Any]] = {
    "lemma": {},
    "root": {"mode": "root"},
    "light": {"mode": "light"},
    "own-words": {"words": WORDS},
    "protected": {"protected": PROTECTED},
}

_SAMPLE = 1200
_LETTERS = "কতদনমরলসটগণয়ািীুূেোইওংৎঁঃ্\u09dc\u09df\u200c\u200d"
_MARKS = "-'\u2019\u02bc.:,%)/@#_১2aZ"


def main(folder: Path) -> None:
    documents = dict(line.split("\t") for line in DOCUMENTS.read_text("utf-8").splitlines())
    shutil.rmtree(folder, ignore_errors=True)
    for name, schema in _schemas().items():
        (folder / "whoosh" / name).mkdir(parents=True)
        with index.create_in(str(folder / "whoosh" / name), schema).writer() as writer:
            for path, content in documents.items():
                writer.add_document(path=path, content=content)
    with tempfile.TemporaryDirectory() as scratch:
        home = Path(scratch).resolve()
        _save_folder_index(folder / "folder-index", home, documents)
        _save_install(folder / "home", home)
    add_words(folder / "words.txt", WORDS, print)
    (folder / "terms.json.xz").write_bytes(lzma.compress(_terms().encode()))
    for lock in [*folder.rglob("*LOCK"), *folder.rglob("*.lock")]:
        lock.unlink()


def _schemas() -> dict[str, Any]:
    tokenizer = plugin.BengaliTokenizer
    analyzers = {name: plugin.BengaliAnalyzer(**options) for name, options in OPTIONS.items()}
    analyzers["chain"] = (
        tokenizer()
        | analysis.LowercaseFilter()
        | plugin.BengaliNormalizeFilter()
        | plugin.BengaliStopFilter(["এবং", "the"])
        | plugin.BengaliStemFilter()
    )
    analyzers["stem-function"] = tokenizer() | analysis.StemFilter(stemmer.stem)
    return {
        "schema": plugin.bengali_schema(),
        **{
            name: fields.Schema(path=fields.ID(stored=True), content=fields.TEXT(analyzer))
            for name, analyzer in analyzers.items()
        },
    }


def _save_folder_index(location: Path, home: Path, documents: dict[str, str]) -> None:
    (home / "notes").mkdir()
    for name, content in documents.items():
        (home / "notes" / f"{name}.txt").write_text(content, "utf-8")
    add_document = writing.SegmentWriter.add_document

    def add_as_if_at_home(writer: Any, *, path: str, **others: str) -> None:
        add_document(writer, path=path.replace(str(home), HOME), **others)

    options = {"words": WORDS, "protected": PROTECTED}
    with mock.patch.object(writing.SegmentWriter, "add_document", add_as_if_at_home):
        FolderIndex(location).update(
            [home / "notes"], options, rebuild=True, track=iter, warn=print
        )
    shutil.rmtree(home / "notes")


def _save_install(target: Path, home: Path) -> None:
    """An install of a tiny dictionary, over a file that the user had."""
    theirs = home / ".config" / "enchant" / "hunspell" / "bn_BD.dic"
    theirs.parent.mkdir(parents=True)
    theirs.write_text("1\nআগের\n", "utf-8")
    with mock.patch.dict(os.environ, {"HOME": str(home)}, clear=True):
        list(install(Dictionary(b"SET UTF-8\n", "1\nবই\n".encode())))
        record = platformdirs.user_data_path("bnspell") / "installed.json"
    record.write_text(record.read_text("utf-8").replace(str(home), HOME), "utf-8")
    shutil.copytree(home, target)


def _terms() -> str:
    """Words of every kind with their terms: from a stemmer, and from an analyzer that indexes."""
    words = sorted(set(_probes(random.Random(1))))
    found: dict[str, Any] = {"words": words, "options": OPTIONS, "stemmer": {}}
    for name, options in OPTIONS.items():
        found["stemmer"][name] = list(map(stemmer.Stemmer(**options).terms, words))
    analyzer = plugin.BengaliAnalyzer(exact=True)
    found["analyzer"] = [[token.text for token in analyzer(word, mode="index")] for word in words]
    return json.dumps(found, ensure_ascii=False)


def _probes(chance: random.Random) -> Iterator[str]:
    lexicon = default_lexicon()
    commonest = sorted(lexicon.listed_forms(), key=lambda listed: (-listed[1], listed[0]))
    yield from (form for form, _ in commonest[:_SAMPLE])
    yield from DOCUMENTS.read_text("utf-8").split()
    yield from stemmer.STOP_WORDS
    entries = chance.sample(list(lexicon.entries()), _SAMPLE)
    forms = [chance.choice(list(forms_of_entry(entry))).form for entry in entries]
    yield from forms
    for form in forms:
        place = chance.randrange(len(form) + 1)
        yield form[:place] + chance.choice(_LETTERS) + form[place:]
        yield form[:place] + chance.choice(_MARKS) + form[place:]


if __name__ == "__main__":
    main(Path(sys.argv[1]))
