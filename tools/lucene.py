"""Running texts through real Lucene: Debian's liblucene8-java, and a JDK."""

import os
import subprocess
from collections.abc import Sequence
from pathlib import Path

JARS = [f"/usr/share/java/lucene-{name}-8.7.0.jar" for name in ("core", "analyzers-common")]
_PROGRAM = Path(__file__).with_name("LuceneTerms.java")


def lucene_terms(texts: Sequence[str], export: Path | None = None) -> list[list[str]]:
    """The terms of each one-line text: by the files in `export`, else by Lucene's own analyzer."""
    output = subprocess.run(
        ["java", "-cp", os.pathsep.join(JARS), _PROGRAM, *([export] if export else [])],
        input="".join(f"{text}\n" for text in texts),
        stdout=subprocess.PIPE,
        encoding="utf-8",
        check=True,
    ).stdout
    return [line.split() for line in output.split("\n")[:-1]]
