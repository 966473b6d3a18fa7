"""What needs a server of its own: the start and the end."""

import pytest

from tools.measure.lsp_client import range_of, running


@pytest.mark.parametrize(("encoding", "column"), [("utf-8", 11), ("utf-32", 4)])
def test_a_negotiated_encoding_holds_both_ways(tmp_path, encoding, column):
    with running(tmp_path, {"general": {"positionEncodings": [encoding, "utf-16"]}}) as editor:
        assert editor.capabilities["positionEncoding"] == encoding
        assert editor.capabilities["textDocumentSync"]["change"] == 2
        uri = editor.open("a.txt", "\r\n😀 সে, আমি।")
        editor.change(uri, (1, column), (1, column), " ")
        (found,) = editor.diagnostics(uri)
        assert found["range"] == range_of((1, column), (1, column + 2))
        fix = editor.actions(uri, (1, column), (1, column))[0]
        removal = {"range": range_of((1, column), (1, column + 1)), "newText": ""}
        assert fix["edit"] == {"changes": {uri: [removal]}}

        editor.request("shutdown")
        editor.send(method="exit")
        assert editor.process.wait(60) == 0


def test_it_ends_when_the_editor_is_gone(cli):
    result = cli("lsp", stdin="")
    assert (result.returncode, result.stdout, result.stderr) == (1, "", "")


def test_without_pygls_it_names_the_extra(cli, tmp_path):
    (tmp_path / "pygls.py").write_text("raise ModuleNotFoundError(name='pygls')")
    result = cli("lsp")
    assert result.returncode == 2
    assert "needs pygls" in result.stderr
    assert "bnspell[lsp]" in result.stderr
