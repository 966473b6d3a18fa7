import os
import subprocess
import sys
from pathlib import Path

import pytest


@pytest.fixture(scope="module")
def reloaded(tmp_path_factory):
    """A folder that holds whoosh-reloaded, which cannot be installed beside Whoosh."""
    target = tmp_path_factory.mktemp("whoosh-reloaded")
    command = [sys.executable, "-m", "pip", "install", "--target", target, "whoosh-reloaded==2.7.5"]
    result = subprocess.run(command, capture_output=True, text=True, check=False)
    if result.returncode:
        (pytest.fail if os.environ.get("CI") else pytest.skip)(f"pip failed: {result.stderr}")
    return target


def test_everything_works_on_whoosh_reloaded(reloaded):
    code = (
        "import sys, pytest, whoosh\n"
        "assert whoosh.__file__.startswith(sys.argv[1])\n"
        "sys.exit(pytest.main(['-q', '-p', 'no:cacheprovider', sys.argv[2]]))"
    )
    result = subprocess.run(
        [sys.executable, "-c", code, reloaded, Path(__file__).with_name("test_whoosh.py")],
        env=os.environ | {"PYTHONPATH": str(reloaded)},
        capture_output=True,
        encoding="utf-8",
        check=False,
    )
    assert result.returncode == 0, result.stdout + result.stderr
