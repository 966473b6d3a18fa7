"""The folder index, the word list and the install record that released code made."""

import json
import shutil
import sys

import pytest
from whoosh import index

from stemmer.generations import today


@pytest.fixture
def run(cli, release, tmp_path):
    shutil.copytree(release / "folder-index", tmp_path / "ix")

    def with_json(*arguments):
        result = cli(*arguments, "--index", "ix", "--format", "json")
        assert (result.returncode, result.stderr) == (0, "")
        return json.loads(result.stdout)

    return with_json


def matches(answer):
    return [
        (
            hit["path"],
            [line["text"][a:b] for line in hit["excerpts"] for a, b in line["highlights"]],
        )
        for hit in answer["hits"]
    ]


def test_a_folder_index_is_searched_as_it_is(run, tmp_path):
    before = {path: path.read_bytes() for path in (tmp_path / "ix").iterdir()}
    assert matches(run("search", "বই")) == [("/home/you/notes/books.txt", ["বইগুলোর"])]
    assert matches(run("search", "ঝ্লুম্পাবে")) == [("/home/you/notes/own.txt", ["ঝ্লুম্পাচ্ছিলাম"])]
    assert {path: path.read_bytes() for path in (tmp_path / "ix").iterdir()} == before


def test_a_folder_index_takes_more_files_and_keeps_its_own(run, release, tmp_path):
    (tmp_path / "new.txt").write_text("নতুন বইটি", "utf-8")
    assert run("index", "new.txt", "--words", release / "words.txt")["added"] == 1
    assert run("search", "বই")["total"] == 2
    assert run("search", "ঝ্লুম্পাবে", "করেছি")["total"] == 1


def test_a_folder_index_is_brought_up_to_date(run, tmp_path):
    run("index")
    *_, stem_filter = index.open_dir(str(tmp_path / "ix"), "bnspell").schema["content"].analyzer
    assert stem_filter.generation is today()
    assert "বাড়ী" in stem_filter.options["protected"]
    assert matches(run("search", "দুটি")) == [("/home/you/notes/marks.txt", ["দু’টি", "দুʼটি"])]
    assert matches(run("search", "বই")) == [("/home/you/notes/books.txt", ["বইগুলোর"])]


def test_a_word_list(cli, release, tmp_path):
    words = shutil.copy(release / "words.txt", tmp_path / "bnspell-words.txt")
    text = "টুইটারুদের ঝ্লুম্পাচ্ছিলাম ভ্লিখেছি গ্লুম্পার"
    checked = cli("check", "-", stdin=text)
    assert (checked.returncode, checked.stdout, checked.stderr) == (0, "", "")
    stems = [line.split("\t")[1] for line in cli("stem", text).stdout.splitlines()]
    assert stems == ["টুইটারু", "ঝ্লুম্পানো", "ভ্লেখা", "গ্লুম্পার"]
    assert cli("add", "--project", "ক্রুম্বেল").returncode == 0
    assert words.read_bytes() == (release / "words.txt").read_bytes() + "ক্রুম্বেল\n".encode()


@pytest.mark.skipif(sys.platform != "linux", reason="these are the folders of Linux")
def test_an_install_is_undone(cli, release, private_home):
    shutil.copytree(release / "home", private_home, dirs_exist_ok=True)
    record = private_home / ".local/share/bnspell/installed.json"
    record.write_text(record.read_text("utf-8").replace("/home/you", str(private_home)), "utf-8")
    assert cli("install", "--undo").returncode == 0
    left = list(private_home.rglob("bn_*"))
    assert left == [private_home / ".config/enchant/hunspell/bn_BD.dic"]
    assert left[0].read_text("utf-8") == "1\nআগের\n"
    assert not record.exists()
