import os
import subprocess

import pytest

from bnspell.lexicon.user_words import lexicon_with
from hunspell_dict.dictionary import build_dictionary

# Invented, so that no other dictionary has them: a host that accepts one is using our files.
OWN_WORDS = {"ঝুমকোলিয়াপুর": "ঢাকা", "টুইটারু": "বন্ধু", "গুগলানো": "আটকানো", "ও’ঝুম/ঝ": None}


@pytest.fixture
def word_list(tmp_path):
    path = tmp_path / "own.txt"
    path.write_text("".join(f"{word} {like or ''}\n" for word, like in OWN_WORDS.items()), "utf-8")
    return path


@pytest.fixture(autouse=True)
def no_dictionaries_from_outside(monkeypatch):
    for name in ("ENCHANT_CONFIG_DIR", "DICPATH"):
        monkeypatch.delenv(name, raising=False)


@pytest.fixture(scope="session")
def lexicon():
    return lexicon_with(OWN_WORDS)


@pytest.fixture(scope="session")
def dictionary(lexicon):
    return build_dictionary(lexicon)


@pytest.fixture(scope="session")
def folder(dictionary, tmp_path_factory):
    folder = tmp_path_factory.mktemp("dictionary")
    for name, content in dictionary.files().items():
        (folder / name).write_bytes(content)
    return folder


@pytest.fixture
def run(need):
    """`run("hunspell", "-l", text=...)` gives the lines that a real program prints."""

    def lines(program, *arguments, text=""):
        done = subprocess.run(
            [need(program), *map(str, arguments)],
            input=text + "\n",
            capture_output=True,
            encoding="utf-8",
            env=os.environ | {"LC_ALL": "C.UTF-8"},
            check=True,
        )
        assert [line for line in done.stderr.splitlines() if not line.startswith("INFO")] == []
        return [line for line in done.stdout.splitlines() if line]

    return lines
