"""`convert`, and what the other commands make of Bijoy."""

import json

import docx
import pytest

from bnspell.files import UNICODE_FONT, Content, read_text
from tests.documents.test_office import packed
from tests.documents.test_zipped import saved

BIJOY = "f~wgKv\r\n\r\nAvgvi †mvbvi evsjv, Avwg †Zvgvq fvjevwm|\r\n\r\n12\r\n"
UNICODE = "ভূমিকা\r\n\r\nআমার সোনার বাংলা, আমি তোমায় ভালবাসি।\r\n\r\n১২\r\n"
SONG, SONG_IN_UNICODE = "Avwg evsjvq Mvb MvB|", "আমি বাংলায় গান গাই।"


def word_file(*paragraphs):
    """Each paragraph is a list of texts with their fonts."""
    document = docx.Document()
    for runs in paragraphs:
        paragraph = document.add_paragraph(style="Quote")
        for text, font in runs:
            paragraph.add_run(text).font.name = font
    return saved(document)


@pytest.mark.parametrize("codec", ["cp1252", "utf-8", "utf-8-sig", "utf-16"])
def test_a_text_file(run, write, codec):
    file = write("a.txt", BIJOY, codec)
    assert run("convert a.txt") == (0, UNICODE.encode(), "")
    assert run("convert a.txt -o b.txt").status == 0
    assert file.read_bytes() == BIJOY.encode(codec)
    run("convert --in-place a.txt")
    expected = UNICODE.encode(codec.replace("cp1252", "utf-8"))
    assert file.read_bytes() == file.with_name("b.txt").read_bytes() == expected


@pytest.mark.parametrize(
    "text",
    [
        "গানটি এই: {}\n\nIt was written in 1994.\n\n12\n",
        "{0}\n{0}\n\nIt was written in 1994.\n",
    ],
)
def test_only_bijoy_is_converted(run, text):
    assert run("convert", text.format(SONG)).text == text.format(SONG_IN_UNICODE)


@pytest.mark.parametrize(
    ("name", "source"),
    [("a.html", "<p id=eB><b>{}</b> {}</p>"), ("a.csv", "{} {},1994\n")],
)
def test_markup_and_data_stay(run, write, name, source):
    write(name, source.format(*SONG.split(" ", 1)))
    assert run(f"convert {name}").text == source.format(*SONG_IN_UNICODE.split(" ", 1))


def test_decomposed_glyphs(run):
    assert run("convert", f"{SONG} cO\u0308_g").text == f"{SONG_IN_UNICODE} প্রথম"


def test_nothing_to_convert(run):
    outcome = run("convert", "eB")
    assert (outcome.text, "--all" in outcome.errors) == ("eB", True)
    assert run("convert --all", "eB").text == "বই"


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        ("Un café, s'il vous plaît.".encode("cp1252"), "legacy (ANSI) code page"),
        (SONG_IN_UNICODE.encode().decode("latin-1").encode(), "go back to the original"),
        (BIJOY.encode() + b"\xe9 ", "not valid UTF-8 at line 6"),
    ],
)
@pytest.mark.parametrize("command", ["convert", "check", "tag"])
def test_other_damage_is_not_taken_for_bijoy(run, command, data, cause):
    outcome = run(f"{command} -", data)
    assert (outcome.status, outcome.text, cause in outcome.errors) == (2, "", True)


@pytest.mark.parametrize("options", ["-o ./a.txt", "a.txt", "--in-place -o b.txt", "-o no/b.txt"])
def test_the_original_is_never_overwritten_unasked(run, write, options):
    file = write("a.txt", SONG)
    assert (run(f"convert a.txt {options}").status, file.read_text()) == (2, SONG)


@pytest.mark.parametrize(
    ("command", "answers"), [("convert --in-place", ""), ("check -i", "1\n1\n")]
)
def test_word_by_font_and_by_lexicon(run, write, command, answers):
    runs = [("me", "SutonnyMJ"), (" and me", "Arial")], [(SONG, "Unheard Of")]
    file = write("a.docx", word_file(*runs))
    assert run(f"{command} a.docx", answers).status == 0
    first, second = docx.Document(file).paragraphs
    assert [(each.text, each.font.name) for each in (*first.runs, *second.runs)] == [
        ("সব", UNICODE_FONT),
        (" and me", "Arial"),
        (SONG_IN_UNICODE, UNICODE_FONT),
    ]
    assert first.style.name == "Quote"


def test_open_document(run, write):
    write("a.odt", packed(f"<a><body><p>{SONG}</p></body></a>", "content.xml"))
    converted = run("convert --font Kalpurush a.odt")
    assert read_text(Content(converted.data, "b.odt")).strip() == SONG_IN_UNICODE
    write("b.odt", converted.data)
    assert run("check b.odt")[:2] == (0, b"")


def test_cholit(run):
    sadhu = "<p>তাহারা <i>আসিয়াছে</i>।</p>"
    assert run("convert --to cholit --type html", sadhu).text == "<p>তারা <i>এসেছে</i>।</p>"
    assert run("convert --to cholit", SONG).status == 2
    assert run("convert --from bijoy --to cholit --all", "Zvnviv Avwmqv‡Q|").text == "তারা এসেছে।"


def test_roman(run):
    source = "<p class=ami>{} <b>{}</b> {} <code>ami</code></p>"
    outcome = run("convert --from roman --type html", source.format("ami", "bhalo", "achi"))
    assert outcome.text == source.format("আমি", "ভালো", "আছি")


def test_check_offers_the_conversion_of_every_line(run, write):
    write("a.txt", BIJOY, "cp1252")
    outcome = run("check --format json a.txt")
    found = [(f["line"], f["category"], *f["suggestions"]) for f in json.loads(outcome.text)]
    lines = enumerate(UNICODE.splitlines(), 1)
    assert (outcome.status, found) == (1, [(n, "encoding", line) for n, line in lines if line])


@pytest.mark.parametrize(
    "bijoy", [[[(SONG, "Arial")]] * 20, [[("me", "SutonnyMJ")]]], ids=["lexicon", "font"]
)
def test_one_unicode_word_does_not_hide_bijoy(run, write, bijoy):
    write("a.docx", word_file([("বই", "Vrinda")], *bijoy))
    outcome = run("check a.docx")
    assert (outcome.status, outcome.text.count("[bijoy]")) == (1, len(bijoy))
    assert run("fix a.docx").status == run("check --format words a.docx").status == 1


@pytest.mark.parametrize("options", ["--select spelling", "--format words"])
def test_unread_bijoy_is_never_clean(run, options):
    outcome = run(f"check {options}", SONG)
    assert (outcome.status, "bnspell convert" in outcome.errors) == (2, True)


def test_bijoy_is_tagged_and_read_as_bengali(run, write):
    file = write("a.txt", BIJOY, "cp1252")
    assert "\tসোনার\tসোনা\tNOUN\t" in run("tag a.txt").text
    assert read_text(file).splitlines() == UNICODE.splitlines()
    assert read_text(write("b.md", "# Hello\n"), require_bengali=False) == "Hello\n"
