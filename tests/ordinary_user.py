"""Running programs that refuse to run as root, such as `unopkg` and `postgres`."""

import os
import shutil
import tempfile
from contextlib import contextmanager
from pathlib import Path


@contextmanager
def ordinary_user():
    """A new home, and the options of `subprocess` that run a program as its owner."""
    with tempfile.TemporaryDirectory() as home:
        options = {"cwd": home, "env": {"HOME": home, "PATH": os.defpath, "LC_ALL": "C.UTF-8"}}
        if os.geteuid() == 0:
            shutil.chown(home, "nobody")
            options |= {"user": "nobody", "group": "nogroup", "extra_groups": []}
        yield Path(home), options
