"""Each folder `release_N` holds what users stored with that release. Never change one."""

from pathlib import Path

import pytest

HERE = Path(__file__).parent


@pytest.fixture(scope="module", params=sorted(HERE.glob("release_*")), ids=lambda path: path.name)
def release(request):
    return request.param


@pytest.fixture(scope="session")
def documents():
    lines = (HERE / "documents.tsv").read_text("utf-8").splitlines()
    return dict(line.split("\t") for line in lines)
