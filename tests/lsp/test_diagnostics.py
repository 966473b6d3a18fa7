import json

import pytest

from tests.lsp.editing import codes, marked
from tools.measure.lsp_client import range_of

SLIP = "তিনি পরিক্ষা দেবেন।"
FOUND = [("spelling", "পরিক্ষা")]


def test_severity_goes_by_category_and_the_code_is_the_rule(editor):
    text = f"{SLIP}\n\nআমি ভাত খায়।\n\nসে গেল , আমি এলাম।\n\nজনাব স্ত্রাভিনস্কোভ এলেন।"
    found = editor.diagnostics(editor.open("a.txt", text))
    assert [(each["code"], each["severity"], each["source"]) for each in found] == [
        ("spelling", 1, "bnspell"),
        ("subject-verb", 1, "bnspell"),
        ("space-before-mark", 2, "bnspell"),
        ("unknown-word", 4, "bnspell"),
    ]
    assert "পরিক্ষা" in found[0]["message"]


@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
def test_positions_after_emoji_and_what_ends_no_line(editor, line_end):
    text = f"ভালো\u2028কথা\f{line_end}😀👍🏽 {SLIP}{line_end}"
    (found,) = editor.diagnostics(editor.open("a.txt", text))
    assert found["range"] == range_of((1, 12), (1, 19))


def test_typing_makes_and_mends_a_slip(editor):
    uri = editor.open("a.md", "# খবর\r\n\r\n😀 তিনি পরীক্ষা দেবেন।\r\n")
    assert editor.diagnostics(uri) == []
    editor.change(uri, (2, 10), (2, 11), "ি")
    assert [each["range"] for each in editor.diagnostics(uri)] == [range_of((2, 8), (2, 15))]
    editor.change(uri, (0, 99), (0, 99), "\r\n\r\nনতুন কথা।")
    assert [each["range"] for each in editor.diagnostics(uri)] == [range_of((4, 8), (4, 15))]
    # The second change counts in the text that the first has left.
    editor.send_changes(
        uri,
        {"range": range_of((0, 0), (4, 0)), "text": ""},
        {"range": range_of((0, 10), (0, 11)), "text": "ী"},
    )
    assert editor.diagnostics(uri) == []
    editor.send_changes(uri, {"text": SLIP})
    assert marked(SLIP, editor.diagnostics(uri)) == FOUND


def test_closing_clears_the_diagnostics(editor):
    uri = editor.open("a.txt", SLIP)
    assert editor.diagnostics(uri)
    editor.close(uri)
    assert editor.diagnostics(uri) == []


@pytest.mark.parametrize(
    ("name", "language", "text"),
    [
        ("a.md", "plaintext", f"`মুহুর্ত` {SLIP}"),
        ("a.md", "markdown", f"\ufeff---\ntitle: মুহুর্ত\n---\n{SLIP}"),
        ("untitled:Untitled-1", "markdown", f"`মুহুর্ত` {SLIP}"),
        ("paper", "tex", f"% মুহুর্ত\n{SLIP}"),
        ("page", "", f"<!doctype html><code>মুহুর্ত</code><p>{SLIP}"),
        ("খবর ১.json", "json", f'{{"মুহুর্ত": "{SLIP}"}}'),
        ("a.md", "markdown", f"<!-- bnspell: ignore-next -->\nমুহুর্ত\n\n{SLIP}"),
    ],
)
def test_the_reader_goes_by_name_then_language_then_opening(editor, name, language, text):
    assert marked(text, editor.diagnostics(editor.open(name, text, language))) == FOUND


def test_bijoy_is_reported(editor):
    found = editor.diagnostics(editor.open("a.txt", "Avwg evsjvq Mvb MvB| Avgvi †mvbvi evsjv"))
    assert codes(found) == ["bijoy"]


@pytest.mark.parametrize(
    ("name", "text"), [("a.txt", ""), ("a.md", "# Plain English\n"), ("a.xml", "<a><b></a> <")]
)
def test_a_file_without_bengali_is_left_in_peace(editor, name, text):
    assert editor.diagnostics(editor.open(name, text)) == []


def test_lost_bengali_is_not_called_clean(editor):
    (found,) = editor.diagnostics(editor.open("a.txt", "??? ???? ??? ????"))
    assert (found["code"], found["severity"]) == ("unreadable", 1)


def test_a_late_fault_shows_beside_the_findings_before_it(editor):
    text = f"<p>{SLIP}</p>\n<!-- আমার মুহুর্ত"
    uri = editor.open("a.html", text)
    found = editor.diagnostics(uri)
    assert codes(found) == ["unreadable", "spelling"]
    assert "line 2" in found[0]["message"]
    editor.change(uri, (1, 99), (1, 99), " -->")
    assert marked(text, editor.diagnostics(uri)) == FOUND


def test_half_a_surrogate_pair_and_a_nul_do_no_harm(editor):
    (found,) = editor.diagnostics(editor.open("a.txt", f"\ud83d \0 {SLIP}"))
    assert found["range"] == range_of((0, 9), (0, 16))


def test_the_server_outlives_messages_that_make_no_sense(editor):
    editor.change("file:///never/opened.txt", (0, 0), (0, 0), "ক")
    with pytest.raises(RuntimeError):
        editor.request("workspace/executeCommand", command="bnspell.fixAll", arguments=[])
    uri = editor.open("a.txt", "")
    editor.change(uri, (7, 7), (9, 9), SLIP)
    assert marked(SLIP, editor.diagnostics(uri)) == FOUND


def test_a_save_brings_the_findings_of_check(editor, cli, tmp_path):
    """Made Cholit at its start, the text's far end has a Sadhu verb that is now out of place."""
    filler = "".join(f"নদী, মাঠ, আকাশ {number}।\n\n" for number in range(200))
    cholit = "সে তাকে বলেছিল। তারা এসেছিল। আমি করছি। তুমি যাচ্ছ।\n\n"
    text = f"{filler}বালক খেলিতেছে।\n"
    uri = editor.open("a.txt", text)
    assert editor.diagnostics(uri) == []
    editor.change(uri, (0, 0), (0, 0), cholit)
    # Nothing but the new paragraph was checked.
    assert editor.diagnostics(uri) == []
    editor.notify("textDocument/didSave", textDocument={"uri": uri})
    editor.diagnostics(uri)
    found = marked(cholit + text, editor.diagnostics(uri))
    assert found == [("sadhu-in-cholit", "খেলিতেছে")]
    (tmp_path / "a.txt").write_text(cholit + text, "utf-8")
    printed = json.loads(cli("check", "--format", "json", "a.txt").stdout)
    assert [(each["rule"], each["word"]) for each in printed] == found
