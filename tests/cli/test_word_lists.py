import json
import random
from concurrent.futures import ThreadPoolExecutor

import pytest

from bnspell import BnspellError, SpellChecker
from bnspell.lexicon.word_lists import load_words


def unknown(cli, text, *options):
    return cli("check", "--format", "words", *options, "-", stdin=text).stdout.split()


def test_the_stored_format(tmp_path):
    """Users keep these files: no release may read this one differently."""
    (tmp_path / "list").write_bytes(
        "\ufeff# names\r\n\r\nটুইটারু\tবন্ধু\r\n ঝিলমিলপুর  ঢাকা # a town\rহুররেএ\nটুইটারু\nঝা\u09dcুং".encode()
    )
    assert load_words([tmp_path / "list"], pytest.fail) == {
        "টুইটারু": "বন্ধু",
        "ঝিলমিলপুর": "ঢাকা",
        "হুররেএ": None,
        "ঝাড\u09bcুং": None,
    }


def test_an_added_word_inflects_like_its_model(cli, private_home):
    text = "টুইটারু টুইটারুদের টুইটারুের হুররেএ হুররেএদের"
    assert cli("add", "টুইটারু", "--like", "বন্ধু").returncode == 0
    cli("add", "হুররেএ")
    assert unknown(cli, text) == ["টুইটারুের", "হুররেএদের"]
    assert "টুইটারু + দের" in cli("analyze", "টুইটারুদের").stdout
    assert "টুইটারুরা" in cli("generate", "টুইটারু").stdout
    assert json.loads(cli("add", "টুইটারু", "--format", "json").stdout)[0]["added"] is False
    saved = private_home / ".config/bnspell/words.txt"
    assert saved.read_bytes().decode() == "টুইটারু\tবন্ধু\nহুররেএ\n"


def test_project_and_given_lists(cli, tmp_path, monkeypatch):
    cli("add", "--project", "টুইটারু")
    cli("add", "--words", "more/list", "হুররেএ")
    assert unknown(cli, "টুইটারু হুররেএ") == ["হুররেএ"]
    assert unknown(cli, "টুইটারু হুররেএ", "--words", "more/list") == []
    monkeypatch.chdir(tmp_path / "more")
    assert load_words([], pytest.fail) == {"টুইটারু": None}


def test_a_bad_line_is_reported_and_loses_nothing(cli, tmp_path):
    before = "Latin\nটুইটারু দেশর\nক খ গ\nব".encode() + b"\xff\n" + "হুররেএ".encode()
    (tmp_path / "list").write_bytes(before)
    cli("add", "--words", "list", "ঝিলমিলপুর")
    assert (tmp_path / "list").read_bytes() == before + "\nঝিলমিলপুর\n".encode()
    result = cli("check", "--words", "list", "-", stdin="টুইটারু হুররেএ ঝিলমিলপুর")
    assert result.returncode == 0
    places = [line.split()[1] for line in result.stderr.splitlines()]
    assert places == ["list:1:", "list:2:", "list:3:", "list:4:"]


def test_a_list_keeps_its_encoding_and_line_ends(cli, tmp_path):
    (tmp_path / "list").write_bytes("হুররেএ\r\n".encode("utf-16"))
    cli("add", "--words", "list", "টুইটারু")
    assert (tmp_path / "list").read_bytes() == "হুররেএ\r\nটুইটারু\r\n".encode("utf-16")


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["add", "হুররেএ", "Latin"], "not one Bengali word"),
        (["add", "দুই শব্দ"], "not one Bengali word"),
        (["add", "সি#"], "comment"),
        (["add", "টুইটারু", "--like", "বন্ধুদের"], "try বন্ধু"),
        (["check", "-"], "list: No such file"),
    ],
)
def test_refusals_write_nothing(cli, tmp_path, arguments, cause):
    result = cli(*arguments, "--words", "list")
    assert (result.returncode, result.stderr.count("\n")) == (2, 1)
    assert cause in result.stderr
    assert not list(tmp_path.iterdir())


def test_processes_adding_at_once_lose_nothing(cli, tmp_path):
    words = [f"টুইটারু{letter}" for letter in "কখগঘচছজঝ"]
    with ThreadPoolExecutor(len(words)) as pool:
        pool.map(lambda word: cli("add", "--words", "list", word), words)
    assert sorted((tmp_path / "list").read_bytes().decode().split()) == words


def test_whatever_is_read_from_a_damaged_list_is_usable(tmp_path):
    sound, chance = "টুইটারু বন্ধু\n# note\nগুগলানো করানো\nহুররেএ\n".encode(), random.Random(0)
    for _ in range(300):
        data = bytearray(sound)
        data[chance.randrange(len(data))] = chance.randrange(256)
        (tmp_path / "list").write_bytes(data)
        try:
            words = load_words([tmp_path / "list"], lambda _: None)
        except BnspellError as error:
            assert "list: " in str(error)
        else:
            assert words
            assert all(map(SpellChecker(words).check, words))
