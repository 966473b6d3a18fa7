import io
import json
import subprocess

import docx
import openpyxl
import pytest

from bnspell.documents import DocumentError
from bnspell.files import load, read_text, save
from tests.documents.test_office import packed
from tests.documents.test_zipped import saved

WRONG, RIGHT = "তার সাস্থ্য ভালো নেই ।", "তার স্বাস্থ্য ভালো নেই।"


@pytest.mark.parametrize("codec", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be"])
def test_every_other_byte_stays_and_a_second_run_does_nothing(run, write, codec):
    text = "গা\u09dcি 😀\r\n\r\n{0}\r\rমন্ত্রী কোভালচুক এসেছেন।\n\n\t{0}"
    file = write("a.txt", text.format(WRONG), codec)
    first = run("fix a.txt")
    assert file.read_bytes() == text.format(RIGHT).encode(codec)
    assert (first.status, first.errors) == (0, "Made 4 fixes in 1 file; nothing is left.\n")
    assert first.lines[0] == "a.txt:3:5: fixed সাস্থ্য -> স্বাস্থ্য"
    inode = file.stat().st_ino
    assert run("fix a.txt") == (0, b"", "No safe fixes; nothing is left.\n")
    assert file.stat().st_ino == inode


def test_what_is_not_safe_is_left_and_counted(run, write):
    rest = "\n\nআমি রোজ স্কুলে যায়।\n\nAvwg evsjvq Mvb MvB |"
    file = write("a.txt", WRONG + rest)
    outcome = run("fix a.txt")
    assert file.read_text("utf-8") == RIGHT + rest
    assert (outcome.status, "2 findings left" in outcome.errors) == (1, True)


def test_rules_can_be_chosen(run):
    assert run("fix --select punctuation", WRONG).text == WRONG.replace(" ।", "।")


def test_standard_input_comes_back_whatever_it_is(run):
    assert run("fix -", f"{WRONG}\r\n".encode("utf-16"))[:2] == (0, f"{RIGHT}\r\n".encode("utf-16"))
    assert run("fix -", "Hello")[:2] == (2, b"Hello")


def test_a_diff_changes_nothing_and_can_be_applied(run, write, need, tmp_path):
    text = "\ufeff{0}\r\n\r\nআমার বই\r\n\r\n{0}"
    file = write("book/a b.txt", text.format(WRONG))
    outcome = run("fix --diff book")
    assert (outcome.status, file.read_bytes()) == (1, text.format(WRONG).encode())
    subprocess.run([need("patch"), "-p0", "--binary"], input=outcome.data, cwd=tmp_path, check=True)
    assert file.read_bytes() == text.format(RIGHT).encode()


@pytest.mark.parametrize(
    ("name", "source"),
    [
        ("a.md", "# বই\n\n`সাস্থ্য`\n\n- *{}*\n"),
        ("a.html", "<p class=সাস্থ্য>{}</p>"),
        ("a.srt", "1\n0:01,000 --> 0:02,000\n{}\n"),
        ("a.ass", "[Script Info]\n[Events]\nDialogue: 0,0:00,0:01,D,,0,0,0,,{}\n"),
        ("a.po", 'msgid "সাস্থ্য"\nmsgstr "{}"\n'),
        ("a.json", '{{"সাস্থ্য": "{}"}}'),
        ("a.properties", "key = {}\n"),
        ("a.yaml", "সাস্থ্য: {}\n"),
        ("a.xml", '<string name="a">{}</string>'),
        ("a.csv", '1,"{}"\r\n'),
        ("a.tex", "\\section{{{}}} % সাস্থ্য\n"),
    ],
)
def test_each_type_of_text(run, write, name, source):
    file = write(name, source.format(WRONG))
    assert run(f"fix {name}").status == 0
    assert file.read_bytes().decode() == source.format(RIGHT)


def test_escapes_stay_escapes(run, write):
    file = write("a.json", json.dumps({"a": WRONG}))
    write("b.properties", f"# caf\xe9\na={json.dumps(WRONG)[1:-1]}", "latin-1")
    run("fix a.json b.properties")
    assert file.read_text() == json.dumps({"a": RIGHT})
    expected = f"# caf\xe9\na={json.dumps(RIGHT)[1:-1]}".encode("latin-1")
    assert file.with_name("b.properties").read_bytes() == expected


@pytest.mark.parametrize(("command", "answers"), [("fix", ""), ("check -i", "1\n1\n" * 4)])
def test_office_documents(run, write, command, answers):
    document, book = docx.Document(), openpyxl.Workbook()
    document.add_paragraph(style="Quote").add_run(WRONG).bold = True
    book.active["A1"] = book.active["C3"] = WRONG
    word, sheet = write("a.docx", saved(document)), write("b.xlsx", saved(book))
    text = write("c.odt", packed(f"<a><body><p>{WRONG}</p></body></a>", "content.xml"))
    assert run(f"{command} a.docx b.xlsx c.odt", answers).status == 0
    (paragraph,) = docx.Document(word).paragraphs
    assert (paragraph.text, paragraph.style.name, paragraph.runs[0].bold) == (RIGHT, "Quote", True)
    cells = openpyxl.load_workbook(io.BytesIO(sheet.read_bytes())).active
    assert cells["A1"].value == cells["C3"].value == read_text(text).strip() == RIGHT


def test_a_damaged_file_is_left_whole_and_stops_no_other(run, write):
    damaged, sound = write("a.txt", f"{WRONG}\n".encode() + b"\xff"), write("b.txt", WRONG)
    assert run("fix a.txt b.txt").status == 2
    assert damaged.read_bytes() == f"{WRONG}\n".encode() + b"\xff"
    assert sound.read_text("utf-8") == RIGHT


def test_links_and_permissions_stay(run, write, tmp_path):
    file = write("a.txt", WRONG)
    file.chmod(0o640)
    (tmp_path / "link.txt").symlink_to(file)
    run("fix link.txt")
    assert (file.read_text("utf-8"), file.stat().st_mode & 0o777) == (RIGHT, 0o640)


def test_another_programs_change_is_not_overwritten(write, tmp_path):
    file = write("a.txt", "old")
    original = load(str(file))
    file.write_text("theirs")
    with pytest.raises(DocumentError, match="changed meanwhile"):
        save(original, b"ours")
    assert (file.read_text(), list(tmp_path.iterdir())) == ("theirs", [file])
