"""`python -m tools.engines.fetching` gets the jars of every engine ahead of the tests."""

import hashlib
import os
import subprocess
from pathlib import Path

_POMS = Path(__file__).with_name("poms")
_CLASS_PATHS = Path(__file__).parents[2] / "build" / "engines"
_GOAL = "org.apache.maven.plugins:maven-dependency-plugin:3.6.1:build-classpath"
_PATIENCE = 900

ENGINES = sorted(pom.stem for pom in _POMS.glob("*.xml"))


class FetchError(Exception):
    pass


def jars_of(engine: str) -> list[Path]:
    """They stay in Maven's local repository, and Maven runs only if one is missing."""
    pom = _POMS / f"{engine}.xml"
    listing = _CLASS_PATHS / f"{engine}-{hashlib.sha256(pom.read_bytes()).hexdigest()[:12]}"

    def listed() -> list[Path]:
        return list(map(Path, listing.read_text("utf-8").split(os.pathsep)))

    if not listing.exists() or not all(jar.is_file() for jar in listed()):
        command = ["mvn", "-B", "-q", "-f", str(pom), _GOAL, f"-Dmdep.outputFile={listing}"]
        try:
            done = subprocess.run(
                command, capture_output=True, text=True, timeout=_PATIENCE, check=False
            )
        except (OSError, subprocess.TimeoutExpired) as error:
            raise FetchError(f"{engine} could not be fetched: {error}") from error
        if done.returncode:
            reason = (done.stdout or done.stderr).strip().partition("\n")[0]
            raise FetchError(f"{engine} could not be fetched: {reason}")
    return listed()


if __name__ == "__main__":
    for name in ENGINES:
        print(f"{name}: {len(jars_of(name))} jars")
