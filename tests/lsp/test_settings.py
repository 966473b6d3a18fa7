import pytest

from tests.lsp.editing import actions_on, codes

TEXT = "তিনি পরিক্ষা দেবেন । জনাব স্ত্রাভিনস্কোভ এলেন।"
ALL = ["spelling", "space-before-mark", "unknown-word"]


def write(editor, name, text):
    path = editor.folder / name
    path.parent.mkdir(exist_ok=True)
    # In one step, so that the server never sees half of it.
    draft = editor.folder / "draft"
    draft.write_text(text, "utf-8")
    draft.replace(path)


def test_each_file_has_the_settings_and_words_nearest_to_it(editor):
    write(editor, "one/bnspell.toml", 'ignore = ["punctuation"]\nlanguage = "bn"')
    write(editor, "two/bnspell-words.txt", "স্ত্রাভিনস্কোভ")
    uri = editor.open("one/a.txt", TEXT)
    found = editor.diagnostics(uri)
    assert codes(found) == ["spelling", "unknown-word"]
    assert not any(letter.isascii() and letter.isalpha() for letter in found[0]["message"])
    assert actions_on(editor, uri, found[0])[0]["title"] == "“পরীক্ষা” লিখুন"
    assert codes(editor.diagnostics(editor.open("two/deep/a.txt", TEXT))) == ALL[:2]


def test_changed_files_are_noticed_whether_or_not_the_editor_tells(editor):
    uri = editor.open("a.txt", TEXT)
    assert codes(editor.diagnostics(uri)) == ALL
    write(editor, "names.txt", "")
    write(editor, "pyproject.toml", '[tool.bnspell]\nignore=["spelling"]\nword-lists=["names.txt"]')
    editor.notify("workspace/didChangeWatchedFiles", changes=[])
    assert codes(editor.diagnostics(uri)) == ALL[1:]
    write(editor, "names.txt", "স্ত্রাভিনস্কোভ")
    assert codes(editor.diagnostics(uri)) == ["space-before-mark"]


@pytest.mark.parametrize(
    ("settings", "cause"),
    [
        ("ignore = [", "bnspell.toml"),
        ('ignore = ["oops"]', "oops"),
        ('word-lists = ["x.txt"]', "x.txt"),
    ],
)
def test_bad_settings_show_until_they_are_mended(editor, settings, cause):
    write(editor, "bnspell.toml", settings)
    uri = editor.open("a.txt", TEXT)
    found = editor.diagnostics(uri)
    assert codes(found) == ["bad-settings", *ALL]
    assert cause in found[0]["message"]
    assert cause in editor.expect("window/showMessage")["params"]["message"]
    assert editor.actions(uri, (0, 0), (0, 0), only=["source.fixAll"]) == []
    write(editor, "bnspell.toml", "")
    editor.notify("workspace/didChangeWatchedFiles", changes=[])
    assert codes(editor.diagnostics(uri)) == ALL


def test_a_bad_line_in_a_word_list_costs_no_other(editor):
    write(editor, "bnspell-words.txt", "latin\nস্ত্রাভিনস্কোভ\n")
    assert codes(editor.diagnostics(editor.open("a.txt", TEXT))) == ALL[:2]
    assert "bnspell-words.txt:1" in editor.expect("window/showMessage")["params"]["message"]


def test_an_excluded_file_says_that_it_is_unchecked(editor):
    write(editor, "bnspell.toml", 'exclude = ["old/"]')
    assert codes(editor.diagnostics(editor.open("old/a.txt", TEXT))) == ["excluded"]
    assert codes(editor.diagnostics(editor.open("new/a.txt", TEXT))) == ALL
