"""What a converter from Bijoy needs of documents."""

import io
import zipfile

import docx
import pytest

from bnspell.documents import Change, Document, DocumentError, apply_edits, blocks_of
from bnspell.documents.editing import open_draft, rewrite
from bnspell.documents.zipped.styles import is_legacy_font
from tests.documents.test_office import packed, word_body
from tests.documents.test_zipped import blocks_in, convert, saved  # noqa: F401

BIJOY = {"Avwg": "আমি", "fvZ": "ভাত", "LvB": "খাই", "eB": "বই", "†`k": "দেশ"}
FONT = "Noto Sans Bengali"


def legacy(data):
    return [b.text[start:end].strip() for b in blocks_in(data) for start, end in b.legacy_spans()]


def converted(data):
    edits = []
    for block in blocks_in(data):
        for start, end in block.legacy_spans():
            words = block.text[start:end].split(" ")
            edits += block.edits(start, end, " ".join(BIJOY.get(w, w) for w in words), FONT)
    return rewrite(data, edits)


def letter():
    document = docx.Document()
    base = document.styles.add_style("Bijoy", docx.enum.style.WD_STYLE_TYPE.PARAGRAPH)
    base.font.name, base.font.size = "SutonnyMJ", docx.shared.Pt(20)
    document.styles.add_style("Child", base.type).base_style = base
    document.styles.add_style(
        "Mark", docx.enum.style.WD_STYLE_TYPE.CHARACTER
    ).font.name = "KhooaiMJ"
    first = document.add_paragraph("Avwg ", "Child")
    first.add_run("fvZ").bold = True
    first.add_run(" Lv")
    first.add_run("B").italic = True
    first.add_run(" English").font.name = "Arial"
    second = document.add_paragraph("Plain ")
    second.add_run("eB", "Mark")
    second.add_run(" Unicode ").font.name = "SutonnyOMJ"
    second.add_run("এক †`k দুই").font.name = "SutonnyMJ"
    return saved(document)


def test_fonts():
    names = ["SutonnyMJ", "sutonnymj", "'SutonnyMJ Bold'", "SutonnyOMJ", "sutonnyomj", "Mjolnir"]
    assert list(filter(is_legacy_font, names)) == names[:3]


@pytest.mark.parametrize("suffix", ["docx", "odt"])
def test_converted_text_keeps_its_format_and_gets_a_font(convert, suffix):  # noqa: F811
    data = letter() if suffix == "docx" else convert(letter(), "docx", "odt")
    assert legacy(data) == ["Avwg fvZ LvB", "eB", "†`k"]
    result = converted(data)
    assert legacy(result) == []
    first, second = docx.Document(io.BytesIO(convert(result, suffix, "docx"))).paragraphs
    assert (first.text, second.text) == ("আমি ভাত খাই English", "Plain বই Unicode এক দেশ দুই")
    (bold,) = (run for run in first.runs if run.bold)
    assert (bold.text, bold.font.name, bold.font.cs_bold) == ("ভাত", FONT, True)
    assert bold.element.xpath("w:rPr/w:rFonts/@w:cs | w:rPr/w:szCs/@w:val") == [FONT, "40"]
    assert first.runs[-1].font.name == "Arial"


@pytest.mark.parametrize(
    "make",
    [
        lambda: packed(
            word_body("<w:p><w:r><w:t>eB</w:t></w:r></w:p>"),
            **{
                "word/styles.xml": '<rPrDefault><rPr><rFonts ascii="SutonnyMJ"/></rPr></rPrDefault>'
            },
        ),
        lambda: packed(
            "<a><body><p>eB</p></body></a>",
            "content.xml",
            **{
                "styles.xml": '<default-style family="paragraph">'
                '<text-properties font-name="SutonnyMJ"/></default-style>'
            },
        ),
    ],
)
def test_the_default_font_counts(make):
    assert legacy(make()) == ["eB"]
    assert [(b.text, b.legacy_spans()) for b in blocks_in(converted(make()))] == [("বই", [])]


def test_a_run_is_split_around_its_new_font():
    data = packed(word_body("<w:p><w:r><w:rPr><w:u/></w:rPr><w:t>a eB b</w:t></w:r></w:p>"))
    result = rewrite(data, blocks_in(data)[0].edits(2, 4, "বই", "F"))
    run = "<w:r><w:rPr>{}<w:u/></w:rPr><w:t{}</w:t></w:r>".format
    assert zipfile.ZipFile(io.BytesIO(result)).read("word/document.xml").decode() == word_body(
        "<w:p>"
        + run("", ' xml:space="preserve">a ')
        + run('<w:rFonts w:ascii="F" w:hAnsi="F" w:cs="F"/>', ">বই")
        + run("", ' xml:space="preserve"> b')
        + "</w:p>"
    )


def test_converted_words_keep_their_places():
    source = "<p>Avwg\n  f<b>vZ</b> eB!"
    (block,) = blocks_of(source, "html")
    bengali = block.converted([Change(0, 4, "আমি"), Change(5, 8, "ভাত"), Change(9, 11, "বই")])
    assert bengali.text == "আমি ভাত বই!"
    place = bengali.place(4, 7)
    assert (source[place.start : place.end], place.line, place.column) == ("f<b>vZ", 2, 3)
    assert apply_edits(source, bengali.edits(8, 11, "বইটি।")) == source.replace("eB!", "eBটি।")


def test_windows_1252_is_read_on_request_and_saved_as_utf8(tmp_path):
    file = tmp_path / "a.txt"
    file.write_bytes("†`k é\r\n".encode("cp1252") + b"\x8f")
    with pytest.raises(DocumentError):
        Document(io.BytesIO(file.read_bytes()))
    with open_draft(str(file), windows_1252=True, require_bengali=False) as draft:
        draft.correct(next(draft.blocks()), 0, 3, "দেশ")
        draft.save()
    assert file.read_bytes() == "দেশ é\r\n\x8f".encode()
