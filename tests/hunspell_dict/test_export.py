"""`bnspell export` and the downloads."""

import io
import json
import zipfile

import pytest

from hunspell_dict import downloads
from hunspell_dict.packages import firefox_addon, libreoffice_extension


def test_another_process_writes_the_same_bytes_with_the_users_words(
    cli, tmp_path, dictionary, word_list
):
    done = cli("export", "hunspell", "new/folder", "--words", word_list)
    assert (done.returncode, done.stderr) == (0, "")
    written = {path.name: path.read_bytes() for path in (tmp_path / "new/folder").iterdir()}
    assert b"CC BY-SA" in written.pop("README_bn.txt")
    assert sorted(written) == ["bn_BD.aff", "bn_BD.dic", "bn_IN.aff", "bn_IN.dic"]
    assert written == dictionary.files()


@pytest.mark.parametrize("host", ["firefox", "libreoffice"])
def test_packages_are_reproducible_and_carry_their_terms(
    cli, tmp_path, dictionary, word_list, host
):
    pack = {"firefox": firefox_addon, "libreoffice": libreoffice_extension}[host]
    done = cli("export", host, "out", "--words", word_list, "--format", "json", env={"TZ": "UTC-6"})
    assert json.loads(done.stdout) == {"files": ["out"], "own_words": 4}
    assert (tmp_path / "out").read_bytes() == pack(dictionary)
    with zipfile.ZipFile(tmp_path / "out") as archive:
        assert b"MIT" in archive.read("LICENSE")
        assert b"wordfreq" in archive.read("NOTICE")


def test_the_addon_is_for_the_locale_asked_for(cli, tmp_path):
    assert cli("export", "firefox", "out", "--locale", "bn-IN").returncode == 0
    manifest = json.loads(zipfile.ZipFile(tmp_path / "out").read("manifest.json"))
    assert manifest["dictionaries"] == {"bn-IN": "dictionaries/bn-IN.dic"}
    assert cli("export", "firefox", "other", "--locale", "bn-PK").returncode == 2


def test_the_files_hold_rules_and_not_a_list_of_forms(dictionary):
    words = {line.partition("/")[0] for line in dictionary.dic.decode().splitlines()}
    assert "বই" in words
    assert words.isdisjoint(["বইগুলোর", "করেছিলাম"])


def test_downloads_are_archives_without_anyones_own_words(private_home):
    personal = private_home / ".config/bnspell/words.txt"
    personal.parent.mkdir(parents=True)
    personal.write_text("টুইটারু\n", "utf-8")
    for make, suffix, member in (
        (downloads.firefox, ".xpi", "dictionaries/bn-BD.dic"),
        (downloads.firefox_india, ".xpi", "dictionaries/bn-IN.dic"),
        (downloads.libreoffice, ".oxt", "bn_BD.dic"),
        (downloads.hunspell, ".zip", "bn_IN.dic"),
    ):
        name, content = make()
        assert name.endswith(suffix)
        words = zipfile.ZipFile(io.BytesIO(content)).read(member).decode()
        assert "\nবই/" in words
        assert "টুইটারু" not in words


def test_verify_finds_that_hunspell_agrees(cli, folder, word_list):
    done = cli("export", "verify", folder, "--every", 20, "--words", word_list, "--format", "json")
    result = json.loads(done.stdout)
    assert result["only_hunspell_accepts"] == result["only_bnspell_accepts"] == []
    assert min(result["accepted_by_both"], result["rejected_by_both"]) > 5000
    assert done.returncode == 0


def test_verify_finds_differences_both_ways(cli, tmp_path, dictionary):
    (tmp_path / "bn_BD.dic").write_bytes(dictionary.dic)
    dropped = (b"ICONV", b"NEEDAFFIX")
    kept = [line for line in dictionary.aff.splitlines(True) if not line.startswith(dropped)]
    (tmp_path / "bn_BD.aff").write_bytes(b"".join(kept))
    done = cli("export", "verify", ".", "--every", 50)
    assert done.returncode == 1
    assert "only Hunspell accepts" in done.stdout
    assert "only bnspell accepts" in done.stdout


def test_verify_names_a_missing_file(cli):
    done = cli("export", "verify", "nowhere")
    assert done.returncode == 2
    assert done.stderr == "bnspell: nowhere/bn_BD.aff: No such file or directory\n"


def test_verify_refuses_what_is_no_affix_file(cli, tmp_path):
    (tmp_path / "bn_BD.aff").touch()
    done = cli("export", "verify", ".")
    assert done.returncode == 2
    assert done.stderr == "bnspell: bn_BD.aff: not a Hunspell affix file in UTF-8\n"


def test_a_file_in_the_way_is_left_alone(cli, tmp_path):
    (tmp_path / "notes").write_text("mine")
    done = cli("export", "hunspell", "notes/dictionaries")
    assert (done.returncode, done.stderr) == (2, "bnspell: notes/dictionaries: Not a directory\n")
    assert (tmp_path / "notes").read_text() == "mine"
