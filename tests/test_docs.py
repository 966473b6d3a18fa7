"""The manual's examples run, and its links lead somewhere."""

import doctest
import re
import shlex
import shutil
from pathlib import Path

import pytest

import bnspell

ROOT = Path(__file__).parent.parent
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
each_page = pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)


def blocks(page, language):
    return re.findall(rf"^```{language}\n(.*?)^```", page.read_text("utf-8"), re.S | re.M)


@pytest.mark.parametrize("page", [p for p in PAGES if blocks(p, "python")], ids=lambda p: p.name)
def test_python_examples(page, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    examples = doctest.DocTestParser().get_doctest(
        "\n".join(blocks(page, "python")), {}, page.name, None, 0
    )
    result = doctest.DocTestRunner().run(examples)
    assert result.attempted and not result.failed


def test_the_letter_gives_what_the_manual_shows(cli, tmp_path):
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    command, *shown = blocks(ROOT / "docs" / "cli.md", "console")[0].splitlines()
    result = cli(*shlex.split(command)[2:])
    assert (result.returncode, result.stdout.splitlines()) == (1, shown)


@each_page
def test_links(page):
    for target, anchor in re.findall(r"\]\((?!http)([^)#]*)#?([^)]*)\)", page.read_text("utf-8")):
        linked = page.parent / target if target else page
        assert linked.exists(), target
        if anchor:
            headings = re.findall(r"^#+ (.*)", linked.read_text("utf-8"), re.M)
            assert anchor in [re.sub(r"[^\w -]", "", h).lower().replace(" ", "-") for h in headings]


def test_the_bengali_page_is_spelled_right(cli):
    result = cli("check", ROOT / "docs" / "bangla.md")
    assert (result.returncode, result.stdout) == (0, "")


def test_every_public_name_is_documented():
    page = (ROOT / "docs" / "python-api.md").read_text("utf-8")
    assert [name for name in bnspell.__all__ if not re.search(rf"`{name}\b", page)] == []
