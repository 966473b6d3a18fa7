"""`bnspell install`, and the real programs that must then find the dictionary."""

import hashlib
import json
import sys
from pathlib import Path

import pytest

from bnspell import BnspellError
from hunspell_dict.dictionary import Dictionary
from hunspell_dict.installation import install, uninstall

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="these are the folders of Linux")

FIRST, SECOND = Dictionary(b"aff 1", b"dic 1"), Dictionary(b"aff 2", b"dic 2")
TEXT = "টুইটারুদের বইগুলোর দেশর"

_PYENCHANT = """
import enchant
from enchant.checker import SpellChecker
from hunspell_dict.tokenizer import BengaliTokenizer

for tag in ("bn_BD", "bn_IN"):
    words = enchant.Dict(tag)
    print(words.check("টুইটারুদের"), words.check("দেশর"), words.suggest("মানুশের")[0])
checker = SpellChecker("bn_BD", input(), tokenize=BengaliTokenizer)
for error in checker:
    print(error.word, error.wordpos)
    error.replace(error.suggest()[0])
print(checker.get_text())
"""


@pytest.fixture
def enchant_folder(private_home):
    folder = private_home / ".config/enchant/hunspell"
    folder.mkdir(parents=True)
    return folder


def contents(folder):
    return {path.name: path.read_bytes() for path in folder.iterdir()}


def test_the_command_installs_for_enchant_and_nuspell_and_undoes_it(
    cli, run, word_list, private_home
):
    done = cli("install", "--words", word_list)
    assert done.returncode == 0
    assert ("export DICPATH=" in done.stderr) == Path("/usr/share/hunspell/bn_BD.dic").exists()
    assert run("enchant-2", "-l", "-d", "bn_BD", text=TEXT) == ["দেশর"]
    verdicts = run("nuspell", "-d", "bn_IN", text=TEXT)
    assert ["OK" in verdict for verdict in verdicts] == [True, True, False]

    undone = json.loads(cli("install", "--undo", "--format", "json").stdout)
    assert {change["action"] for change in undone} == {"removed"}
    assert list(private_home.rglob("*.aff")) == list(private_home.glob(".openoffice.org")) == []
    assert cli("install", "--undo").stdout == "Nothing is installed.\n"


def test_the_hunspell_command_finds_it(run, dictionary, enchant_folder, private_home, monkeypatch):
    list(install(dictionary))
    # The system's dictionary has the same name and comes first, but ours is on the path too.
    for path in list(private_home.glob(".openoffice.org/**/bn_BD.*")):
        path.rename(path.with_stem("ours"))
    assert run("hunspell", "-l", "-d", "ours", text=TEXT) == ["দেশর"]
    monkeypatch.setenv("DICPATH", str(enchant_folder))
    assert run("hunspell", "-l", "-d", "bn_BD", text=TEXT) == ["দেশর"]


def test_pyenchant_checks_suggests_and_replaces(run, need, dictionary, tmp_path, monkeypatch):
    need("enchant-2")
    monkeypatch.setenv("ENCHANT_CONFIG_DIR", str(tmp_path / "enchant"))
    list(install(dictionary))
    text = "😀 র\u200d্যাবের ১০টি দেশর,মানুশ PDF ২০২৪-এর বাড়ী।"
    assert run(sys.executable, "-c", _PYENCHANT, text=text) == [
        *["True False মানুষের"] * 2,
        "দেশর 16",
        "মানুশ 22",
        "বাড়ী 40",
        "😀 র\u200d্যাবের ১০টি দেশের,মানুষ PDF ২০২৪-এর বাড়ি।",
    ]


def test_what_was_there_comes_back_after_two_installs(enchant_folder):
    (enchant_folder / "bn_BD.dic").write_bytes(b"mine")
    (enchant_folder / "bn_BD.dic.kept-1").write_bytes(b"older")
    (enchant_folder / "bn_IN.dic").symlink_to("bn_BD.dic")
    before = contents(enchant_folder)
    list(install(FIRST))
    list(install(SECOND))
    assert (enchant_folder / "bn_BD.dic.kept-2").read_bytes() == b"mine"
    assert (enchant_folder / "bn_IN.dic").read_bytes() == SECOND.dic
    list(uninstall())
    assert contents(enchant_folder) == before
    assert (enchant_folder / "bn_IN.dic").is_symlink()


def test_a_users_changes_to_our_files_are_never_lost(enchant_folder):
    (enchant_folder / "bn_BD.aff").write_bytes(b"mine")
    list(install(FIRST))
    (enchant_folder / "bn_BD.dic").write_bytes(b"first edit")
    list(install(SECOND))
    (enchant_folder / "bn_BD.aff").write_bytes(b"second edit")
    list(uninstall())
    assert contents(enchant_folder) == {
        "bn_BD.aff": b"mine",
        "bn_BD.aff.kept-2": b"second edit",
        "bn_BD.dic.kept-1": b"first edit",
    }


def test_an_install_that_stopped_halfway_can_be_finished_or_undone(enchant_folder):
    (enchant_folder / "bn_BD.aff").write_bytes(b"mine")
    for finish in (False, True):
        changes = install(FIRST)
        assert next(changes).action == "kept"
        changes.close()
        if finish:
            list(install(FIRST))
        list(uninstall())
        assert contents(enchant_folder) == {"bn_BD.aff": b"mine"}


@pytest.fixture
def record(private_home):
    path = private_home / ".local/share/bnspell/installed.json"
    path.parent.mkdir(parents=True)
    return path


def test_a_record_of_format_1_can_be_undone(record, enchant_folder):
    ours, kept = enchant_folder / "bn_BD.dic", enchant_folder / "bn_BD.dic.kept-1"
    ours.write_bytes(b"ours")
    kept.write_bytes(b"mine")
    file = {"sha256": [hashlib.sha256(b"ours").hexdigest()], "original": str(kept)}
    record.write_text(json.dumps({"format": 1, "folders": [], "files": {str(ours): file}}))
    assert [change.action for change in uninstall()] == ["removed", "restored"]
    assert contents(enchant_folder) == {"bn_BD.dic": b"mine"}


@pytest.mark.parametrize(
    ("text", "cause"), [("{", "damaged"), ("[]", "damaged"), ('{"format": 2}', "later release")]
)
def test_a_record_that_cannot_be_read_stops_everything(record, enchant_folder, text, cause):
    record.write_text(text)
    with pytest.raises(BnspellError, match=cause):
        list(install(FIRST))
    assert contents(enchant_folder) == {}
    assert record.read_text() == text
