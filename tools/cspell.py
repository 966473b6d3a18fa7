"""Running words through real cspell, with an exported package."""

import json
import re
import subprocess
import tempfile
from collections.abc import Sequence
from pathlib import Path

# Where tools/test installs it.
CSPELL = Path(__file__).parent / "node" / "node_modules" / ".bin" / "cspell"
_ISSUE = re.compile(r"^words\.txt:(\d+):\d+ - .*?(?:Suggestions: \[(.*)\])?$", re.MULTILINE)


def reported(
    words: Sequence[str], package: Path, *, suggest: bool = False, **settings: object
) -> dict[str, list[str]]:
    """Each of `words` in which cspell finds a fault, with its suggestions if they are asked for."""
    settings |= {
        "import": [str(package.resolve() / "cspell-ext.json")],
        "language": "en,bn",
        "maxNumberOfProblems": 10 * len(words),
        "maxDuplicateProblems": 10 * len(words),
        "suggestionsTimeout": 60_000,
    }
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "cspell.json").write_text(json.dumps(settings), "utf-8")
        Path(folder, "words.txt").write_text("\n".join(words), "utf-8")
        options = ["--no-progress", "--no-color", *(["--show-suggestions"] if suggest else [])]
        done = subprocess.run(
            [CSPELL, *options, "words.txt"],
            capture_output=True,
            encoding="utf-8",
            cwd=folder,
            check=False,
        )
    # It goes on after a dictionary fails to load, and says so only here.
    if not re.fullmatch(
        r"CSpell: Files checked: 1, Issues found: \d+ in \d files?\.\n", done.stderr
    ):
        raise RuntimeError(f"cspell failed: {done.stderr}")
    return {
        words[int(line) - 1]: [offer.rstrip("*") for offer in offers.split(", ") if offer]
        for line, offers in _ISSUE.findall(done.stdout)
    }
