"""bnspell and its peers behind one interface. Each loader returns the function to time."""

import os
import tempfile
from collections.abc import Callable, Mapping
from itertools import islice
from pathlib import Path
from typing import Any

# ruff: noqa: PLC0415 - a process imports only the contender that it times

Loader = Callable[[], Callable[[str], object]]

_DEBIAN_DICTIONARIES = "/usr/share/hunspell"
_SYMSPELL_WORDS = 50_000


def _ours(module: str, name: str) -> Loader:
    return lambda: getattr(__import__(module), name)


def _our_tagger() -> Callable[[str], object]:
    import bnspell

    return lambda sentence: bnspell.tag(sentence.split())


def _hunspell(method: str) -> Loader:
    def load() -> Any:
        from hunspell import Hunspell

        return getattr(Hunspell("bn_BD", hunspell_data_dir=_DEBIAN_DICTIONARIES), method)

    return load


def _symspell() -> Callable[[str], object]:
    from symspellpy import SymSpell, Verbosity

    from bnspell.lexicon.frequencies import corpus_frequencies

    speller = SymSpell()
    for word, frequency in islice(corpus_frequencies().items(), _SYMSPELL_WORDS):
        speller.create_dictionary_entry(word, int(frequency * 1e9))
    return lambda word: speller.lookup(word, Verbosity.ALL)[:5]


def _bangla_stemmer() -> Any:
    from bangla_stemmer.stemmer.stemmer import BanglaStemmer

    return BanglaStemmer().stem


def _bkit() -> Any:
    # Its dependency would download a sentence splitter, which the lemmatiser never uses.
    with tempfile.TemporaryDirectory() as folder:
        (Path(folder) / "tokenizers" / "punkt").mkdir(parents=True)
        os.environ["NLTK_DATA"] = folder
        from bkit.lemmatizer import lemmatize

    return lemmatize


CONTENDERS: Mapping[str, Mapping[str, Loader]] = {
    "check": {"bnspell": _ours("bnspell", "check"), "Hunspell": _hunspell("spell")},
    "stem": {"bnspell": _ours("stemmer", "stem"), "bangla-stemmer": _bangla_stemmer},
    "tag": {"bnspell": _our_tagger, "bkit": _bkit},
    "proofread": {"bnspell": _ours("bnspell", "proofread")},
    "suggest": {
        "bnspell": _ours("bnspell", "suggest"),
        "Hunspell": _hunspell("suggest"),
        "symspellpy": _symspell,
    },
}
