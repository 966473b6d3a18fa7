"""Real editors, set up with the lines that the manual gives."""

import json
import os
import re
import shlex
import subprocess
import sys
from pathlib import Path

from tools.measure.lsp_client import environment

HERE = Path(__file__).parent
MANUAL = HERE.parent.parent / "docs" / "editors.md"


def set_up(language, path):
    lines = re.search(rf"```{language}\n(.*?)```", MANUAL.read_text("utf-8"), re.S)[1]
    path.write_text(lines, "utf-8")
    return path


def run_editor(folder, *command):
    launcher = folder / "bin" / "bnspell"
    launcher.parent.mkdir()
    launcher.write_text(f'#!/bin/sh\nexec {shlex.quote(sys.executable)} -m bnspell "$@"\n')
    launcher.chmod(0o755)
    path = f"{launcher.parent}{os.pathsep}{os.environ['PATH']}"
    env = environment(folder) | {"PATH": path, "LC_ALL": "C.UTF-8"}
    subprocess.run(command, cwd=folder, env=env, stdin=subprocess.DEVNULL, timeout=400, check=True)


def test_neovim(need, tmp_path):
    nvim, file = need("nvim"), tmp_path / "a.md"
    file.write_bytes("😀 তিনি *পরিক্ষা* দেবেন।\r\n\r\nজনাব স্ত্রাভিনস্কোভ এলেন।\r\n".encode())
    init = set_up("lua", tmp_path / "init.lua")
    run_editor(tmp_path, nvim, "--headless", "-n", "-u", init, file, "-S", HERE / "neovim.lua")
    seen = json.loads((tmp_path / "seen.json").read_text("utf-8"))
    assert "failure" not in seen
    assert (seen["opened"], seen["typed"]) == (["পরিক্ষা", "স্ত্রাভিনস্কোভ"], ["প্রতিযোগীতা"])
    assert seen["hover"].startswith("**দেখা** (VERB")
    assert file.read_bytes().decode() == (
        "😀 তিনি *পরীক্ষা* দেবেন।\r\n\r\nজনাব স্ত্রাভিনস্কোভ এলেন। 👍 তিনি প্রতিযোগিতা দেখলেন।\r\n"
    )
    assert (tmp_path / "bnspell-words.txt").read_text("utf-8") == "স্ত্রাভিনস্কোভ\n"


def test_emacs(need, tmp_path):
    emacs, file = need("emacs"), tmp_path / "a.txt"
    need("/usr/lib/emacsen-common/packages/install/elpa-eglot")
    file.write_text("😀 তিনি পরিক্ষা দেবেন।\n", "utf-8")
    init = set_up("elisp", tmp_path / "init.el")
    run_editor(tmp_path, emacs, "--batch", "-l", init, "-l", HERE / "emacs.el")
    assert file.read_text("utf-8") == "😀 তিনি পরীক্ষা দেবেন।\n"
