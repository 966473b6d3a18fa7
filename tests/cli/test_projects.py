"""Settings, the choice of files, and the pre-commit hook."""

import json
import os
import subprocess
import sys
from pathlib import Path

import pytest
import yaml

from bnspell.project import Project, Settings, SettingsError

ROOT = Path(__file__).parents[2]
MISSPELLED = "তার সাস্থ্য ভালো নেই।"
TEXT = f"{MISSPELLED}\n\nসে বাড়ী গেছে ।"
# Version 1, as users have it stored: later releases must read this text.
VERSION_1 = """
version = 1
select = ["spelling", "grammar", "unknown"]
ignore = ["double-plural"]
allow-dated-spellings = true
language = "bn"
strict = true
words = ["হুররেএ", "টুইটারু বন্ধু"]
word-lists = ["names.txt"]
exclude = ["old/"]
respect-gitignore = false
"""


@pytest.fixture
def found(run):
    def findings(arguments, key="rule"):
        return [each[key] for each in json.loads(run(f"check --format json {arguments}").text)]

    return findings


@pytest.mark.parametrize("codec", ["utf-8", "utf-8-sig", "utf-16"])
def test_version_1(write, tmp_path, codec):
    source, names = write("bnspell.toml", VERSION_1, codec), write("names.txt", "")
    assert Project().settings_for(tmp_path / "book/new.md") == Settings(
        source,
        tmp_path,
        select=("spelling", "grammar", "unknown"),
        ignore=("double-plural",),
        allow_dated_spellings=True,
        language="bn",
        strict=True,
        words=(("হুররেএ", None), ("টুইটারু", "বন্ধু")),
        word_lists=(names,),
        exclude=("old/",),
        respect_gitignore=False,
    )


def test_settings_take_effect(write, run, found):
    write("book/bnspell.toml", VERSION_1)
    write("book/names.txt", "ঝিলমিলপুর ঢাকা")
    write("book/a.txt", f"{TEXT}\n\nটুইটারুরা ঝিলমিলপুরের লোক।")
    (message,) = found("book/a.txt", "message")
    assert "“সাস্থ্য” বানান" in message
    assert run("check --select unknown book/a.txt").status == 0


def test_the_nearest_settings_hold_for_each_file(write, found, private_home):
    for folder in (".", "a", "a/deep", "b", "c"):
        write(f"{folder}/x.txt", TEXT)
    assert found("x.txt") == ["spelling", "dated-spelling", "space-before-mark"]
    write(private_home / ".config/bnspell/bnspell.toml", 'ignore = ["spelling"]')
    assert found("x.txt") == ["space-before-mark"]
    write("pyproject.toml", '[tool.bnspell]\nselect = ["dated-spelling"]')
    write("a/pyproject.toml", '[tool.bnspell]\nselect = ["all"]')
    write("a/bnspell.toml", 'select = ["punctuation"]')
    write("b/pyproject.toml", '[project]\ndependencies = ["bnspell"]')
    write("c/pyproject.toml", "[broken")
    assert found("a/deep/x.txt b/x.txt c/x.txt") == ["space-before-mark", *["dated-spelling"] * 2]
    assert found("--config a/bnspell.toml b/x.txt") == ["space-before-mark"]
    assert len(found("--isolated a/x.txt")) == 3


def test_the_command_line_overrules_the_settings(write, found):
    write("bnspell.toml", 'ignore = ["punctuation"]\nallow-dated-spellings = true')
    write("a.txt", TEXT)
    assert found("--ignore spelling a.txt") == []
    assert found("--select spelling,punctuation a.txt") == ["spelling", "space-before-mark"]
    assert found("--select dated-spelling a.txt") == ["dated-spelling"]


def test_other_commands_know_the_words(write, run):
    write("bnspell.toml", 'words = ["টুইটারু বন্ধু"]')
    assert run("suggest টুইটারুদের").text == "টুইটারুদের is right\n"


@pytest.mark.parametrize(
    ("line", "complaint"),
    [
        ('exlude = ["a"]', "'exlude' is no setting; did you mean 'exclude'?"),
        ("allow_dated_spellings = true", "did you mean 'allow-dated-spellings'?"),
        ('ignore = ["speling"]', "ignore: 'speling' is no rule"),
        ('select = "spelling"', "select: must be a list of strings"),
        ('language = "bangla"', "language: must be 'en' or 'bn'"),
        ('strict = "true"', "strict: must be true or false"),
        ('words = ["names.txt"]', "named under word-lists"),
        ('words = ["টুইটারু ঝঝঝঝ"]', "words: "),
        ('words = [""]', "words: "),
        ('word-lists = ["gone.txt"]', "word-lists: there is no file"),
        ("version = 2\nnew = 1", "needs a later bnspell"),
        ("select = [", "is not valid TOML"),
    ],
)
def test_faults_in_settings(write, line, complaint):
    source = write("bnspell.toml", line)
    with pytest.raises(SettingsError) as caught:
        Project().settings_for(source)
    assert str(caught.value).startswith(f"{source}: ")
    assert complaint in str(caught.value)


def test_faulty_settings_stop_a_run_before_it_changes_a_file(cli, write):
    first = write("a.txt", MISSPELLED)
    write("b/a.txt", MISSPELLED)
    write("b/bnspell.toml", "exlude = []")
    result = cli("fix", ".")
    assert (result.returncode, first.read_text("utf-8")) == (2, MISSPELLED)
    assert "'exlude' is no setting" in result.stderr


def test_excludes_and_gitignore(write, found, run):
    kept = ["a.txt", "docs/keep.srt", "docs/top.txt"]
    left_out = ["top.txt", "a.srt", "build/a.txt", "docs/b.md", "old/a.txt", "docs/old/a.txt"]
    for name in kept + left_out:
        write(name, f"1\n0:01,000 --> 0:02,000\n{MISSPELLED}\n")
    write(".gitignore", "\ufeff/top.txt\r\n*.srt\r\nbuild/\r\n!build/a.txt\r\n\\")
    write("docs/.gitignore", "*.md\n!keep.srt\n")
    write("bnspell.toml", 'exclude = ["old"]')
    write("old/bnspell.toml", "never read")
    assert found(".", "file") == kept
    assert "3 ignored by git" in run("check .").errors
    assert found("docs --exclude docs/top.txt", "file") == ["docs/keep.srt"]
    assert len(found(". --no-respect-gitignore")) == len(kept) + 4
    named = ["build/a.txt", "docs/old/a.txt", "top.txt"]
    assert found("build docs/old top.txt", "file") == named
    assert found(f"--force-exclude {' '.join(named)}", "file") == ["build/a.txt", "top.txt"]
    assert [name for name in kept + left_out if Project().is_excluded(name)] == left_out


def test_an_outer_repository_has_no_say(write, found):
    write(".gitignore", "*.txt")
    write("inner/.git/info/exclude", "b.txt")
    write("inner/a.txt", MISSPELLED)
    write("inner/b.txt", MISSPELLED)
    assert found("inner", "file") == ["inner/a.txt"]


def test_the_hooks_in_pre_commit(write, need, tmp_path):
    """They run from this environment, since building one of their own would need the network."""
    manifest = ROOT / ".pre-commit-hooks.yaml"
    hooks = [hook | {"language": "system"} for hook in yaml.safe_load(manifest.read_text())]
    write(".pre-commit-config.yaml", json.dumps({"repos": [{"repo": "local", "hooks": hooks}]}))
    write("bnspell.toml", 'exclude = ["old"]')
    others = {"old/a.md": MISSPELLED, "code.py": MISSPELLED, "en.md": "Hello", "empty.txt": ""}
    for name, text in (others | {"fr.txt": b"caf\xe9 noir", "a.png": b"\x89PNG\0\0"}).items():
        write(name, text)
    bengali = write("বই.md", MISSPELLED)
    for command in (["init", "-q"], ["add", "."]):
        subprocess.run([need("git"), *command], cwd=tmp_path, check=True)
    path = os.pathsep.join((str(Path(sys.executable).parent), os.environ["PATH"]))

    def pre_commit(*arguments):
        return subprocess.run(
            [sys.executable, "-m", "pre_commit", *arguments],
            cwd=tmp_path,
            env=os.environ | {"PATH": path, "PYTHONPATH": str(ROOT)},
            capture_output=True,
            encoding="utf-8",
            check=False,
        )

    assert pre_commit("validate-manifest", manifest).returncode == 0
    failed = pre_commit("run")
    assert failed.returncode == 1
    assert failed.stdout.count("সাস্থ্য") == failed.stdout.count("বই.md:1:5: ") == 2
    assert "bnspell: " not in failed.stdout
    assert "স্বাস্থ্য" in bengali.read_text("utf-8")
    assert pre_commit("run", "bnspell", "--files", "en.md", "fr.txt", "a.png").returncode == 0
