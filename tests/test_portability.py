"""What other systems do differently, as far as it can be brought about on this one."""

import errno
import io
import os
import subprocess
import sys
from pathlib import Path

import pytest

import stemmer
from bnspell.cli import streams

ROOT = Path(__file__).parent.parent
# Windows has none of these, and some Macs have no ICU.
WITHOUT_UNIX_OR_ICU = """
import os, signal, sys
for name in ("chown", "execv", "fchmod", "getuid", "sched_getaffinity"):
    delattr(os, name)
del signal.pthread_sigmask
sys.modules["icu"] = None
from bnspell.cli.main import main
main()
"""
COMMANDS = {
    "check চিঠি.txt": "চিঠি.txt:1:7: কারন -> কারণ",
    "tag চিঠি.txt": "দেশ",
    "analyze বইগুলোর": "বই",
    "generate যাওয়া": "গেলাম",
    "stem বইগুলোর": "বইগুলোর\tবই\n",
    "add ঝিলমিলপুর --like ঢাকা": "ঝিলমিলপুর",
}


@pytest.fixture(autouse=True, scope="module")
def compiled():
    """Or a command under test would compile the lexicon first."""
    stemmer.stem("বই")


def run(folder, arguments, start=("-m", "bnspell"), **variables):
    (folder / "চিঠি.txt").write_text("দেশের কারন ২০২৪-এর ১০টি বই।\n", "utf-8")
    env = os.environ | {"PYTHONPATH": str(ROOT)} | variables
    command = [sys.executable, *start, *arguments.split()]
    return subprocess.run(command, capture_output=True, cwd=folder, env=env, check=False)


@pytest.mark.parametrize("code_page", ["cp1252", "cp437", "ascii"])
def test_output_and_errors_are_utf8_whatever_the_code_page(tmp_path, code_page):
    done = run(tmp_path, "check চিঠি.txt নেই.txt", PYTHONIOENCODING=code_page)
    assert "কারন -> কারণ" in done.stdout.decode()
    assert done.stderr.decode() == "bnspell: নেই.txt: No such file or directory\n"


@pytest.mark.parametrize("arguments", COMMANDS)
def test_commands_need_no_unix_calls_no_icu_and_no_default_encoding(tmp_path, arguments):
    start = ("-X", "warn_default_encoding", "-c", WITHOUT_UNIX_OR_ICU)
    done = run(tmp_path, arguments, start, PYTHONIOENCODING="cp1252")
    assert done.stderr.decode() == ""
    assert COMMANDS[arguments] in done.stdout.decode()


def test_a_closed_output_still_gives_the_status(tmp_path):
    start = ("-c", "import sys; sys.stdout = None; from bnspell.cli.main import main; main()")
    done = run(tmp_path, "check চিঠি.txt", start)
    assert (done.returncode, done.stderr) == (1, b"")


def test_a_windows_pipe_gets_utf8_with_lf_and_no_restart(monkeypatch):
    pipe = io.TextIOWrapper(io.BytesIO(), "cp1252", newline="\r\n", write_through=True)
    with monkeypatch.context() as patch:
        patch.delattr(os, "execv")
        patch.setattr(sys, "platform", "win32")
        patch.setattr(sys, "getfilesystemencoding", lambda: "cp1252")
        patch.setattr(sys, "stdout", pipe)
        patch.setattr(sys, "stderr", None)
        streams.use_utf8()
        print("বই \ud83d")
        sys.stderr.close()
    assert pipe.buffer.getvalue() == "বই \\ud83d\n".encode()


@pytest.mark.parametrize(
    ("platform", "file", "is_closed"),
    [("win32", None, True), ("win32", "a?b.txt", False), ("linux", None, False)],
)
def test_windows_reports_a_closed_pipe_as_an_invalid_argument(
    monkeypatch, platform, file, is_closed
):
    with monkeypatch.context() as patch:
        patch.setattr(sys, "platform", platform)
        answer = streams.is_closed_pipe(OSError(errno.EINVAL, "Invalid argument", file))
    assert answer == is_closed
