import pytest

from tests.lsp.editing import actions_on, codes, edited, run
from tools.measure.lsp_client import range_of

NAME = "জনাব স্ত্রাভিনস্কোভ এলেন।"


def escaped(text):
    return text.encode("ascii", "backslashreplace").decode()


@pytest.mark.parametrize(
    ("name", "wrong", "right"),
    [
        ("a.txt", "😀\r\n😀 তিনি পরিক্ষা দেবেন।", "😀\r\n😀 তিনি পরীক্ষা দেবেন।"),
        ("a.md", "তিনি **পরি**ক্ষা দেবেন।", "তিনি **পরী**ক্ষা দেবেন।"),
        ("a.html", "<p>তিনি প<b>রি</b>ক্ষা দেবেন।", "<p>তিনি প<b>রী</b>ক্ষা দেবেন।"),
        ("a.json", escaped('["তিনি পরিক্ষা দেবেন।"]'), escaped('["তিনি পরীক্ষা দেবেন।"]')),
    ],
)
def test_a_quick_fix_keeps_markup_and_escapes(editor, name, wrong, right):
    uri = editor.open(name, wrong)
    (found,) = editor.diagnostics(uri)
    first = actions_on(editor, uri, found)[0]
    assert (first["kind"], first["isPreferred"], first["diagnostics"]) == (
        "quickfix",
        True,
        [found],
    )
    assert edited(wrong, first["edit"]) == right


def test_a_fix_fits_the_newest_text_before_its_diagnostics_are_out(editor):
    first, rest = "প্রথম কথা।\n\nআরও কথা।\n\n", "শেষ কথা।\n\nতিনি *পরিক্ষা* দেবেন।"
    uri = editor.open("a.md", first + rest)
    editor.diagnostics(uri)
    editor.change(uri, (2, 0), (2, 0), "তিনি প্রতিযোগীতা দেখলেন। ")
    text = first.replace("আরও", "তিনি প্রতিযোগীতা দেখলেন। আরও") + rest
    near, far = (editor.actions(uri, at, at)[0]["edit"] for at in ((2, 7), (6, 7)))
    assert edited(text, near) == text.replace("যোগীতা", "যোগিতা")
    assert edited(text, far) == text.replace("পরিক্ষা", "পরীক্ষা")


def test_fix_all_makes_only_the_safe_fixes(editor):
    text = "😀 তিনি *পরিক্ষা* দেবেন ।\r\n\r\nআমি ভাত খায়। `পরিক্ষা`\r\n"
    fixed = "😀 তিনি *পরীক্ষা* দেবেন।\r\n\r\nআমি ভাত খায়। `পরিক্ষা`\r\n"
    uri = editor.open("a.md", text)
    (action,) = editor.actions(uri, (0, 0), (0, 0), only=["source.fixAll"])
    assert (action["kind"], edited(text, action["edit"])) == ("source.fixAll", fixed)

    run(editor, editor.actions(uri, (0, 0), (0, 0)), "all safe fixes")
    request = editor.expect("workspace/applyEdit")
    editor.send(id=request["id"], result={"applied": True})
    assert edited(text, request["params"]["edit"]) == fixed

    editor.send_changes(uri, {"text": fixed})
    assert editor.actions(uri, (0, 0), (0, 0), only=["source"]) == []


@pytest.mark.parametrize(
    ("title", "word_list"),
    [("your words", ".config/bnspell/words.txt"), ("project’s words", "bnspell-words.txt")],
)
def test_an_added_word_is_known_in_every_open_document(editor, title, word_list):
    uris = editor.open("notes/a.txt", NAME), editor.open("b.md", NAME)
    (found,), _ = map(editor.diagnostics, uris)
    run(editor, actions_on(editor, uris[0], found), title)
    assert [editor.diagnostics(uri) for uri in uris] == [[], []]
    assert (editor.folder / word_list).read_text("utf-8") == "স্ত্রাভিনস্কোভ\n"


def test_a_list_that_cannot_be_written_is_reported(editor):
    (editor.folder / ".config").write_text("no folder")
    uri = editor.open("a.txt", NAME)
    run(editor, actions_on(editor, uri, *editor.diagnostics(uri)), "your words")
    assert "not added" in editor.expect("window/showMessage")["params"]["message"]


def test_an_ignored_rule_is_silent_everywhere(editor):
    # No other test needs this rule, which stays off in the shared server.
    text = "তিনি  পরিক্ষা দেবেন।"
    uri = editor.open("a.txt", text)
    found = editor.diagnostics(uri)
    assert codes(found) == ["extra-space", "spelling"]
    actions = actions_on(editor, uri, found[0])
    assert not any("Add" in each["title"] for each in actions)
    run(editor, actions, "Ignore the rule extra-space")
    assert codes(editor.diagnostics(uri)) == ["spelling"]
    assert codes(editor.diagnostics(editor.open("b.txt", text))) == ["spelling"]


def test_hover_gives_the_reading_that_fits_the_sentence(editor):
    uri = editor.open("a.md", "😀 সে কাজ **করে**।\n\nআমি কাজ করে বাড়ি যাব। `করে`")

    def hover(line, character):
        position = {"line": line, "character": character}
        return editor.request("textDocument/hover", textDocument={"uri": uri}, position=position)

    finite, participle = hover(0, 13), hover(2, 8)
    assert finite["range"] == range_of((0, 12), (0, 15))
    assert finite["contents"]["value"].startswith("**করা** (VERB")
    assert "Person=3" in finite["contents"]["value"]
    assert "VerbForm=Part" in participle["contents"]["value"]
    assert [hover(0, 0), hover(1, 0), hover(2, 24), hover(9, 0)] == [None] * 4
