import json
import os
import signal
import subprocess
import sys

import pytest
from whoosh import index

# Indexes until the second file, and then dies by the signal that it is given.
INTERRUPTED_RUN = """
import os, sys
from search_plugin import cli
from bnspell.cli.main import main

def dying(paths, number=int(sys.argv.pop())):
    yield paths[0]
    os.kill(os.getpid(), number)

cli._progress = dying
main()
"""


@pytest.fixture
def notes(tmp_path):
    folder = tmp_path / "notes"
    folder.mkdir()
    (folder / "a.txt").write_text("প্রথম কথা\nপুরোনো বইগুলোর দাম\n", "utf-8")
    (folder / "b.html").write_text("<p class='book'>বাংলাদেশের <b>নদী</b></p>", "utf-16")
    return folder


@pytest.fixture
def run(cli):
    def with_json(*arguments):
        result = cli(*arguments, "--index", "ix", "--format", "json")
        assert result.returncode in (0, 1), result.stderr
        return json.loads(result.stdout)

    return with_json


def names(answer):
    return sorted(os.path.basename(hit["path"]) for hit in answer["hits"])  # noqa: PTH119


def test_index_then_search(cli, notes):
    assert cli("index", "notes").stdout.startswith("2 added, 0 updated")
    assert cli("search", "বই").stdout == "notes/a.txt:2: পুরোনো [বইগুলোর] দাম\n"
    missed = cli("search", "বাংলাদেপের", "নদী")
    assert (missed.returncode, missed.stdout) == (1, "")
    assert missed.stderr == "bnspell: did you mean: বাংলাদেশের নদী\n"


def test_updates_read_only_what_changed(run, notes, tmp_path):
    (tmp_path / "other").mkdir()
    (tmp_path / "other" / "d.md").write_text("# বইটি", "utf-8")
    (notes / "same.txt").write_text("আকাশ", "utf-8")
    run("index", "notes", "other")
    (notes / "a.txt").write_text("নদীতে নৌকা", "utf-8")
    (notes / "b.html").unlink()
    (notes / "c.txt").write_text("বইয়ের পাতা", "utf-8")
    (notes / "bad.docx").write_bytes(b"PK\x03\x04 broken")
    outcomes = dict.fromkeys(("added", "updated", "unchanged", "removed", "skipped"), 1)
    assert run("index", "notes") == {"index": "ix", **outcomes}
    assert names(run("search", "বই")) == ["c.txt", "d.md"]
    assert names(run("search", "নদী", "আকাশ", "--any")) == ["a.txt", "same.txt"]


def test_a_long_line_is_cut_around_the_match(run, notes):
    (notes / "a.txt").write_text("কথা " * 200 + "বইটি\x1b " + "কথা " * 200, "utf-8")
    run("index", "notes")
    (excerpt,) = run("search", "বৈটি~ OR বই")["hits"][0]["excerpts"]
    assert [excerpt["text"][start:end] for start, end in excerpt["highlights"]] == ["বইটি"]
    assert len(excerpt["text"]) <= 200
    assert "\x1b" not in excerpt["text"]


def test_files_that_are_passed_over_are_counted_by_type(cli, notes):
    for name in ("a.xyz", "b.xyz", "c.png"):
        (notes / name).write_text("বই", "utf-8")
    assert cli("index", "notes").stderr == "bnspell: passed over 3 files (2 .xyz, 1 .png)\n"


def test_control_characters_never_reach_the_terminal(cli, notes):
    (notes / "c\x1b]0;x\x07.txt").write_text("\x9b2J\u202e নৌকা\x1b]" + "\nকথা" * 200, "utf-8")
    (notes / "d\x1b]0;x\x07.docx").write_bytes(b"PK\x03\x04 broken")
    (notes / "e.\x1b]").touch()
    where = ("--index", "i\x1b]x")
    results = [
        cli("index", "notes", *where),
        cli("search", "নৌকা", *where),
        cli("search", "নৌকা", "--format", "json", *where),
        cli("search", "বাংলাদেসের\x1b]", *where),
        cli("stem", "ক\u202eখ \x1b]"),
    ]
    printed = "".join(result.stdout + result.stderr for result in results)
    assert "notes/c\\u001b]0;x\\u0007.txt:1: " in printed
    assert "did you mean" in printed
    assert not set(printed) & set("\x1b\x07\x08\x9b\u202e")


@pytest.mark.parametrize("number", [signal.SIGINT, signal.SIGKILL])
def test_an_interrupted_run_leaves_the_earlier_index(run, notes, tmp_path, number):
    run("index", "notes")
    (notes / "a.txt").write_text("আকাশ", "utf-8")
    arguments = ["index", "notes", "--index", "ix", "--rebuild", str(int(number))]
    died = subprocess.run(
        [sys.executable, "-c", INTERRUPTED_RUN, *arguments],
        cwd=tmp_path,
        env=os.environ | {"PYTHONPATH": os.pathsep.join(sys.path)},
        check=False,
    )
    assert died.returncode in (130, -signal.SIGKILL)
    assert names(run("search", "বই")) == ["a.txt"]
    assert run("index", "notes")["updated"] == 1


def test_a_later_releases_index_is_refused_until_it_is_renewed(cli, run, notes, tmp_path):
    run("index", "notes", "--mode", "light")
    schema = index.open_dir(str(tmp_path / "ix"), "bnspell").schema
    for part in schema["content"].analyzer:
        part._origin["stamp"]["generation"] = 999
    index.open_dir(str(tmp_path / "ix"), "bnspell", schema=schema).writer().commit()
    refused = cli("search", "বই", "--index", "ix")
    assert (refused.returncode, refused.stderr.count("\n")) == (2, 1)
    assert "re-index" in refused.stderr
    run("index")
    renewed = index.open_dir(str(tmp_path / "ix"), "bnspell")
    assert renewed.schema["content"].analyzer[-1].options["mode"] == "light"
    stored = list(renewed.reader().all_stored_fields())
    assert [sorted(each) for each in stored] == [["content", "path", "stamp"]] * 2
    assert names(run("search", "বই")) == ["a.txt"]


def test_errors_are_one_line(cli, run, notes, tmp_path):
    def error(*arguments):
        result = cli(*arguments, "--index", "ix")
        assert (result.returncode, result.stderr.count("\n")) == (2, 1), result.stderr
        return result.stderr

    assert "no such file or folder" in error("index", "missing")
    assert "no files are indexed" in error("search", "বই")
    run("index", "notes")
    assert "nothing to search for" in error("search", "এবং")
    assert "operator" in error("search", "NOT NOT বই")
    writer = index.open_dir(str(tmp_path / "ix"), "bnspell").writer()
    assert "another run" in error("index", "notes")
    writer.cancel()
    next((tmp_path / "ix").glob("*.toc")).write_bytes(b"rubbish")
    assert "--rebuild" in error("search", "বই")
    assert run("index", "notes", "--rebuild")["added"] == 2
