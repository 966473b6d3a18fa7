import os
import signal
import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[2]


@pytest.fixture
def correct(run, tmp_path):
    def answer(data, answers, name="a.txt"):
        (tmp_path / name).write_bytes(data)
        result = run(f"check --interactive {name}", answers)
        return result, (tmp_path / name).read_bytes()

    return answer


@pytest.mark.parametrize("codec", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be"])
def test_every_other_byte_stays(correct, codec):
    text = "গা\u09dcি 😀 {}\r\nলে\u09beক  \r{}\n\t{}"
    result, saved = correct(text.format("সাস্থ্য", "কারনে", "দেশর").encode(codec), "1\n1\nr দেশের\n")
    assert saved == text.format("স্বাস্থ্য", "কারণে", "দেশের").encode(codec)
    assert result.status == 0


def test_markup_inside_a_word_stays(correct):
    _, saved = correct("<p class=কারনে><b>কার</b>&#2472;ে</p>".encode(), "1\n", "a.html")
    assert saved.decode() == "<p class=কারনে><b>কার</b>ণে</p>"


def test_a_long_file(correct):
    text = ("আমার বই\n" * 15_000 + "{0} ") * 3
    _, saved = correct(text.format("কারনে").encode(), "r\nজন্যে\n1\n1\n")
    assert saved.decode() == text.format("জন্যে")


def test_ignoring_and_wrong_answers(correct):
    result, saved = correct("দেশর দেশর দেশর কারনে কারনে".encode(), "i\n99\nwhat\nI\n১\n")
    assert saved.decode() == "দেশর দেশর দেশর কারণে কারনে"
    assert result.status == 1


def test_an_added_word_is_known_at_once_and_later(correct, run):
    result, _ = correct("ঝিলমিলপুরের ঝিলমিলপুরে".encode(), "a ঝিলমিলপুর ঢাকা\n")
    assert (result.status, result.text.count("«")) == (0, 1)
    assert run("check a.txt").status == 0


@pytest.mark.parametrize(("key", "expected"), [("q", "কারণে দেশর"), ("x", "কারনে দেশর")])
def test_quitting(correct, key, expected):
    assert correct("কারনে দেশর".encode(), f"1\n{key}\n")[1].decode() == expected


def test_links_and_permissions_stay(run, tmp_path):
    file = tmp_path / "a.txt"
    file.write_bytes("কারনে".encode())
    file.chmod(0o640)
    (tmp_path / "link.txt").symlink_to(file)
    run("check -i link.txt", "1\n")
    assert (file.read_bytes().decode(), file.stat().st_mode & 0o777) == ("কারণে", 0o640)
    assert sorted(path.name for path in tmp_path.iterdir()) == ["a.txt", "link.txt"]


def test_what_cannot_be_saved_is_refused_before_any_question(run, correct):
    damaged, _ = correct(("কারনে " * 99_000).encode() + b"\xff", "1\n")
    for result in (damaged, run("check -i -")):
        assert (result.status, result.text) == (2, "")


@pytest.mark.parametrize("event", ["interrupt", "another editor"])
def test_nothing_is_lost(tmp_path, event):
    file = tmp_path / "a.txt"
    file.write_bytes("কারনে\nদেশর".encode())
    with subprocess.Popen(
        [sys.executable, "-m", "bnspell", "check", "-i", file],
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        stderr=subprocess.PIPE,
        env=os.environ | {"PYTHONPATH": str(ROOT)},
        bufsize=0,
    ) as process:
        process.stdin.write(b"1\n")
        assert any(b"a.txt:2:1" in line for line in process.stdout)
        if event == "interrupt":
            process.send_signal(signal.SIGINT)
            assert (process.wait(), process.stderr.read()) == (130, b"")
            assert file.read_bytes().decode() == "কারনে\nদেশর"
        else:
            file.write_bytes(b"new")
            assert b"changed while" in process.communicate(b"q\n")[1]
            assert file.read_bytes() == b"new"
            assert (tmp_path / "a.corrected-1.txt").read_bytes().decode() == "কারণে\nদেশর"


def test_an_unsafe_answer_is_refused_and_asked_again(correct):
    source = "1\n0:01,000 --> 0:02,000\n{}\n"
    result, saved = correct(source.format("কারনে").encode(), "r <ক>\n1\n", "a.srt")
    assert "cannot be put here" in result.errors
    assert saved.decode() == source.format("কারণে")


def test_a_finding_of_grammar_is_explained_and_cannot_be_added(correct):
    result, saved = correct("আমি রোজ স্কুলে যায়।".encode(), "a\n1\n")
    assert ("[subject-verb]" in result.text, "can be added" in result.errors) == (True, True)
    assert (result.status, saved.decode()) == (0, "আমি রোজ স্কুলে যাই।")


def test_an_ignored_hint_is_no_failure(correct):
    result, _ = correct("মন্ত্রী কোভালচুক ঢাকায় এসেছেন।".encode(), "i\n")
    assert (result.status, result.text.count("hint:")) == (0, 1)
