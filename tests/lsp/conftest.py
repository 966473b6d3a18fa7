import shutil

import pytest

from tools.measure.lsp_client import running

CAPABILITIES = {
    "workspace": {"workspaceEdit": {"documentChanges": True}, "applyEdit": True},
    "textDocument": {"hover": {"contentFormat": ["markdown", "plaintext"]}},
}


@pytest.fixture(scope="session")
def shared_server(tmp_path_factory):
    with running(tmp_path_factory.mktemp("workspace"), CAPABILITIES) as client:
        yield client


@pytest.fixture
def editor(shared_server):
    """The one server of all these tests, with nothing open and an empty workspace."""
    client = shared_server
    yield client
    client.close_all()
    for path in client.folder.iterdir():
        shutil.rmtree(path) if path.is_dir() else path.unlink()
    # An answer shows that all that came before it has arrived.
    client.actions("untitled:none", (0, 0), (0, 0))
    client.inbox.clear()
