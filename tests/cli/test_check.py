import json
import os
import pty
import shutil
import signal
import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[2]
LINE = "আমি দেশের কথা বলি। তোমার সাস্থ্য ভালো।"
COLUMN = LINE.index("সাস্থ্য") + 1


@pytest.fixture
def start(tmp_path):
    """Starts `bnspell check` in a process group of its own, as a shell would."""

    def start_check(*arguments, stdout=subprocess.PIPE, stderr=subprocess.PIPE):
        return subprocess.Popen(
            [sys.executable, "-m", "bnspell", "check", *arguments],
            stdout=stdout,
            stderr=stderr,
            cwd=tmp_path,
            env=os.environ | {"PYTHONPATH": str(ROOT), "TERM": "xterm", "NO_COLOR": ""},
            start_new_session=True,
        )

    return start_check


def test_a_clean_file_prints_nothing(cli, write):
    write("a.txt", "আমি দেশের কথা বলি। See https://example.org/ভুলল ১০টি\n")
    result = cli("check", "a.txt")
    assert (result.returncode, result.stdout, result.stderr) == (0, "", "")
    assert json.loads(cli("check", "--format", "json", "a.txt").stdout) == []


@pytest.mark.parametrize(("codec", "line_end"), [("utf-8-sig", "\r\n"), ("utf-16-be", "\r")])
def test_a_finding(run, write, codec, line_end):
    write("a.txt", LINE + line_end + "😀" + LINE, codec)
    result = run("check --suggestions 1 a.txt")
    assert result.status == 1
    assert result.lines == [
        f"a.txt:1:{COLUMN}: সাস্থ্য -> স্বাস্থ্য",
        f"a.txt:2:{COLUMN + 1}: সাস্থ্য -> স্বাস্থ্য",
    ]


def test_the_example(cli):
    result = cli("check", ROOT / "examples/letter.txt", "--format", "json")
    best = {each["word"]: each["suggestions"][0] for each in json.loads(result.stdout)}
    assert best == {
        "সাস্থ্য": "স্বাস্থ্য",
        "বাড়ীতে": "বাড়িতে",
        "কারনে": "কারণে",
        "পরিক্ষা": "পরীক্ষা",
        "সম্পরকে": "সম্পর্কে",
    }


def test_standard_input_in_the_c_locale(cli):
    env = {"LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0"}
    result = cli("check", "-", stdin=LINE, env=env)
    assert result.stdout.startswith(f"<stdin>:1:{COLUMN}: সাস্থ্য -> স্বাস্থ্য")


def test_words_come_once_and_the_commonest_first(cli):
    result = cli("check", "--format", "words", stdin="সাস্থ্য বা\u09dcী বাড\u09bcী")
    assert result.stdout == "বাড\u09bcী\nসাস্থ্য\n"


def test_bad_files_do_not_stop_the_others(cli, write, tmp_path):
    odd_name = os.fsdecode(b"\xff.txt")
    write(odd_name, LINE)
    write("english.txt", "Hello")
    (tmp_path / "cut.txt").write_bytes(("বই " * 200_000).encode()[:-2])
    result = cli("check", "--format", "json", "gone.txt", "english.txt", "cut.txt", odd_name)
    assert result.returncode == 2
    assert result.stderr.splitlines() == [
        "bnspell: gone.txt: No such file or directory",
        "bnspell: english.txt: has no Bengali text",
        "bnspell: cut.txt: is not valid UTF-8 at line 1, column 599999 (byte 0xE0)",
    ]
    (finding,) = json.loads(result.stdout)
    assert finding["file"] == odd_name
    assert LINE[finding["start"] : finding["end"]] == finding["word"]


def test_folders(cli, write, tmp_path):
    write("book/a.md", f"`সাস্থ্য`\n\n{LINE}")
    write("book/english.txt", "Hello")
    result = cli("check", "--suggestions", "0", "book")
    assert (result.returncode, result.stdout) == (1, f"book/a.md:3:{COLUMN}: সাস্থ্য\n")
    assert "english.txt: has no Bengali text; skipped" in result.stderr
    (tmp_path / "book/a.md").unlink()
    assert cli("check", "book").returncode == 2
    (tmp_path / "book/english.txt").unlink()
    assert "has no files to check" in cli("check", "book").stderr


@pytest.mark.parametrize("unit", [LINE + "\r\n", LINE + " "])
def test_workers_find_what_one_process_finds(run, write, unit):
    write("a.txt", unit * 5500)
    write("b/bnspell.toml", 'words = ["সাস্থ্য"]')
    write("b/c.txt", f"{LINE} কথা গুলো মনে রেখো।")
    alone, shared = (run(f"check --format json -j {jobs} a.txt b gone.txt") for jobs in (1, 2))
    assert alone == shared
    *misspellings, other = json.loads(shared.text)
    assert (len(misspellings), other["word"]) == (5500, "কথা গুলো")
    place = (5500, COLUMN) if "\n" in unit else (1, 5499 * len(unit) + COLUMN)
    assert (misspellings[-1]["line"], misspellings[-1]["column"]) == place


def test_an_endless_word_is_one_short_finding(run):
    (line,) = run("check -", "কখ" * 300_000 + " বই").lines
    assert line.startswith(f"<stdin>:1:1: {'কখ' * 50}… -> (no suggestions)")
    assert len(line) < 500


@pytest.mark.parametrize("ending", ["closed pipe", "interrupt", "kill"])
def test_ending_early_is_quiet_and_leaves_no_worker(start, write, ending):
    write("a.txt", f"{LINE}\n" * 50_000)
    with start("-j", "2", "a.txt") as process:
        # The workers start after the first batch.
        assert any(line.startswith(b"a.txt:3000:") for line in process.stdout)
        if ending == "closed pipe":
            process.stdout.close()
        elif ending == "interrupt":
            os.killpg(process.pid, signal.SIGINT)
        else:
            process.kill()
        # The pipes reach their ends only when every worker has gone.
        assert process.communicate(timeout=60)[1] == b""
    assert process.returncode == {"closed pipe": 141, "interrupt": 130, "kill": -9}[ending]


def test_a_terminal_gets_colour_and_a_summary(start, tmp_path):
    shutil.copy(ROOT / "examples/letter.txt", tmp_path)
    screen, terminal = pty.openpty()
    with start("letter.txt", stdout=terminal, stderr=terminal):
        shown = b""
        while b"file" not in shown and b"Error" not in shown:
            shown += os.read(screen, 10_000)
    os.close(terminal)
    os.close(screen)
    assert "\x1b[31m\x1b[1mসাস্থ্য" in shown.decode()
    assert "5 findings in 1 file" in shown.decode()


@pytest.mark.parametrize("command", ["check", "tag"])
def test_a_folder_run_says_what_it_passed_over(cli, write, command):
    for name in ("a.txt", "b.pdf", "c.PDF", "d.png", "README", ".e.txt", ".git/f.txt"):
        write(f"book/{name}", "আমার বই")
    write("book/english.txt", "Hello")
    result = cli(command, "book")
    assert result.returncode == 0
    assert result.stderr.splitlines() == [
        "bnspell: passed over 5 files (2 .pdf, 1 .png, 1 hidden, 1 without a suffix) "
        "and 1 hidden, linked or ignored folder",
        "bnspell: book/english.txt: has no Bengali text; skipped",
    ]


@pytest.mark.parametrize(
    "command",
    [
        *("check", "check --format json", "check -i", "check --words", "analyze", "generate"),
        *("tag", "tag --format json", "tag --format apertium", "add", "export hunspell a"),
    ],
)
def test_control_characters_are_never_printed(cli, write, command):
    controls = "\x1b\x07\x7f\x9b\u202e\u2066"
    write(f"a{controls}.txt", f"{LINE * 5} {controls} সাস্থ্য{controls}")
    result = cli(*command.split(), f"a{controls}.txt", f"gone{controls}", stdin="i\n" * 6)
    output = result.stdout + result.stderr
    assert "\\u001b" in output or "\\x1b" in output
    assert not set(controls) & set(output)
    if "json" in command:
        assert json.loads(result.stdout)[0]["file"] == f"a{controls}.txt"


@pytest.mark.parametrize(
    "command",
    ["check --format github", "check --format sarif", "fix", "convert --in-place", "suggest"],
)
def test_nor_are_they_in_newer_output(run, write, command):
    controls = "\x1b\x07\x7f\x9b\u202e\u2066"
    write(f"a{controls}.txt", LINE * 5)
    result = run(f"{command} a{controls}.txt gone{controls}")
    assert "\\u001b" in result.text + result.errors
    assert not set(controls) & set(result.text + result.errors)
