"""The page that is shipped is the one that its sources build."""

import re
import subprocess
from pathlib import Path

from bnspell.server.page import STATIC

SOURCES = Path(__file__).parents[2] / "page"


def contents(folder):
    return {path.name: path.read_bytes() for path in folder.iterdir()}


def test_the_bundle_is_current(need, tmp_path):
    need(str(SOURCES / "node_modules/esbuild"))
    subprocess.run([need("node"), SOURCES / "build.js", tmp_path], check=True)
    built, shipped = contents(tmp_path), contents(STATIC)
    stale = [name for name in built | shipped if built.get(name) != shipped.get(name)]
    assert stale == [], "run `npm run build` in page/"
    assert b"@codemirror/view" in shipped["licenses.txt"]


def test_every_message_that_the_page_names_is_there():
    sources = "".join(path.read_text("utf-8") for path in (SOURCES / "src").rglob("*.*"))
    naming = r'(?:\b(?:say|note|attempt)\(\s*|data-(?:text|label|placeholder)=)"(\w+)"'
    named = set(re.findall(naming, sources))
    messages = (SOURCES / "src/messages.js").read_text("utf-8")
    assert len(named) > 50
    assert named - set(re.findall(r"^  (\w+): \[", messages, re.M)) == set()
