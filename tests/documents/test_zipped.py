"""Files that other programs write are read and corrected, and those programs read them again."""

import io
import random
import re
import subprocess
import zipfile

import docx
import openpyxl
import pptx
import pytest

from bnspell.documents import Document, DocumentError, UnsafeEditError
from bnspell.documents.editing import open_draft, rewrite
from tests.documents.test_office import packed, word_body


def saved(document):
    data = io.BytesIO()
    document.save(data)
    return data.getvalue()


def blocks_in(data):
    return list(Document(io.BytesIO(data)).blocks(require_bengali=False))


def corrected(data, old, new):
    edits = [
        edit
        for block in blocks_in(data)
        if (start := block.text.find(old)) >= 0
        for edit in block.edits(start, start + len(old), new)
    ]
    return rewrite(data, edits)


def changed_members(old, new):
    with zipfile.ZipFile(io.BytesIO(old)) as first, zipfile.ZipFile(io.BytesIO(new)) as second:
        before, after = (
            [(each.filename, each.date_time, each.compress_type) for each in archive.infolist()]
            for archive in (first, second)
        )
        assert before == after
        return [name for name in first.namelist() if first.read(name) != second.read(name)]


@pytest.fixture
def convert(need, tmp_path):
    def in_libreoffice(data, suffix, to):
        (tmp_path / f"in.{suffix}").write_bytes(data)
        command = [need("soffice"), "--headless", "--convert-to", to, "--outdir", "out"]
        subprocess.run([*command, f"in.{suffix}"], cwd=tmp_path, check=True, capture_output=True)
        return (tmp_path / "out" / f"in.{to}").read_bytes()

    return in_libreoffice


@pytest.mark.parametrize("suffix", ["docx", "odt"])
def test_a_fixed_document_opens_in_libreoffice_with_its_styles(convert, suffix):
    document = docx.Document()
    document.add_heading("এই কারনে", 1)
    paragraph = document.add_paragraph(style="Quote")
    paragraph.add_run("কার").bold = True
    paragraph.add_run("নে,দুই   তিন")
    data = saved(document) if suffix == "docx" else convert(saved(document), "docx", "odt")
    result = corrected(corrected(data, "কারনে", "কারণে"), "কারণে,দুই   তিন", "কার ণে, দুই & তিন")
    assert changed_members(data, result) == [
        {"docx": "word/document.xml"}.get(suffix, "content.xml")
    ]
    heading, quote = docx.Document(io.BytesIO(convert(result, suffix, "docx"))).paragraphs
    assert (heading.text, heading.style.name) == ("এই কারণে", "Heading 1")
    assert (quote.text, quote.style.name) == ("কার ণে, দুই & তিন", "Quote")
    assert "".join(run.text for run in quote.runs if run.bold).strip() == "কার"


def test_word_is_told_to_keep_a_space_at_the_end_of_a_run():
    data = packed(word_body("<w:p><w:r><w:t>এক,</w:t></w:r><w:r><w:t>দুই</w:t></w:r></w:p>"))
    xml = zipfile.ZipFile(io.BytesIO(corrected(data, ",", ", "))).read("word/document.xml")
    assert '<w:t xml:space="preserve">এক, </w:t></w:r><w:r><w:t>দুই' in xml.decode()


def workbook():
    book = openpyxl.Workbook()
    book.active.title = "হিসাব"
    book.active["B2"], book.active["C2"], book.active["AA9"] = "কারনে", 5, "এক\nদুই"
    book.active["B2"].font = openpyxl.styles.Font(bold=True)
    book.create_sheet("Other")["A1"] = "কারনে"
    book["Other"]["A2"] = '=LEN("কারনে")'
    return saved(book)


def shared_workbook():
    relation = '<Relationship Id="{0}" Type="a/{0}" Target="{0}.xml"/>'.format
    parts = {
        "xl/_rels/workbook.xml.rels": f"<a>{relation('sheet')}{relation('sharedStrings')}</a>",
        "xl/sharedStrings.xml": "<sst><si><t/></si><si><r><t>কার</t></r><r><t>নে_x000D_</t></r>"
        "<rPh><t>কোড</t></rPh></si></sst>",
        "xl/sheet.xml": '<a><row><c t="s"><v>1</v></c><c><v>1</v></c>'
        '<c t="s"><v>1</v></c></row></a>',
    }
    return packed('<a><sheet name="S" r:id="sheet"/></a>', "xl/workbook.xml", **parts)


def test_a_workbook():
    data = workbook()
    found = [(block.place(0, 1).label, block.text) for block in blocks_in(data)]
    assert found == [("হিসাব!B2", "কারনে"), ("হিসাব!AA9", "এক\nদুই"), ("Other!A1", "কারনে")]
    first, second = openpyxl.load_workbook(io.BytesIO(corrected(data, "কারনে", "কারণেই")))
    assert (first["B2"].value, first["B2"].font.bold, first["C2"].value) == ("কারণেই", True, 5)
    assert (second["A1"].value, second["A2"].value) == ("কারণেই", '=LEN("কারনে")')


def test_cells_that_share_a_string_are_corrected_once(tmp_path):
    (tmp_path / "a.xlsx").write_bytes(shared_workbook())
    with open_draft(str(tmp_path / "a.xlsx")) as draft:
        first, second = draft.blocks()
        draft.correct(first, 0, 5, "কারণেই")
        draft.correct(second, 0, 5, "কারণেই")
        with pytest.raises(UnsafeEditError):
            draft.correct(second, 0, 5, "আকারনে")
        with pytest.raises(UnsafeEditError):
            draft.correct(second, 2, 5, "")
        draft.save()
    found = [(block.label, block.text) for block in blocks_in((tmp_path / "a.xlsx").read_bytes())]
    assert found == [("S!A1", "কারণেই\r"), ("S!C1", "কারণেই\r")]


def test_slides():
    show = pptx.Presentation()
    for title in ("এক", "কারনে"):
        slide = show.slides.add_slide(show.slide_layouts[5])
        slide.shapes.title.text = title
    slide.notes_slide.notes_text_frame.text = "দুই\vতিন"
    slide.shapes.add_table(1, 1, 0, 0, 9, 9).table.cell(0, 0).text = "চার"
    order = show.slides.element
    order.append(order[0])
    data = saved(show)
    assert [(block.label, block.text) for block in blocks_in(data)] == [
        ("slide 1", "কারনে"),
        ("slide 1", "চার"),
        ("slide 1, notes", "দুই\nতিন"),
        ("slide 2", "এক"),
    ]
    result = corrected(data, "কারনে", "কারণে")
    assert len(changed_members(data, result)) == 1
    assert pptx.Presentation(io.BytesIO(result)).slides[0].shapes.title.text == "কারণে"


def book(**more):
    item = '<item id="{0}" href="{0}%20.xhtml" media-type="application/xhtml+xml"/>'.format
    parts = {
        "META-INF/container.xml": '<a><rootfile full-path="E/book.opf"/></a>',
        "E/book.opf": f'<a><dc:title>তিন</dc:title>{item("a")}{item("b")}<itemref idref="b"/></a>',
        "E/a .xhtml": "<html><title/><p>দুই</p></html>",
        "E/b .xhtml": "<html>\n<p>এই <b>কার</b>নে</p></html>",
    }
    return packed("application/epub+zip", "mimetype", zipfile.ZIP_STORED, **parts | more)


def test_a_book():
    first, *others = blocks_in(book())
    assert [block.text for block in others] == ["দুই", "তিন"]
    assert first.place(3, 8)[2:] == (2, 10, "E/b .xhtml")
    result = corrected(book(), "কারনে", "কারণে")
    assert "<b>কার</b>ণে" in zipfile.ZipFile(io.BytesIO(result)).read("E/b .xhtml").decode()
    # Readers know a book by these bytes.
    assert result[30:58] == b"mimetypeapplication/epub+zip"


def test_a_locked_book_is_refused():
    with pytest.raises(DocumentError, match="protected"):
        blocks_in(book(**{"META-INF/encryption.xml": '<CipherReference URI="E/a%20.xhtml"/>'}))


def test_a_string_counts_towards_the_limit_in_every_cell(monkeypatch):
    monkeypatch.setattr("bnspell.documents.zipped.archive.LARGEST_XML", 10_000)
    with zipfile.ZipFile(io.BytesIO(shared_workbook())) as archive:
        parts = {name: archive.read(name).decode() for name in archive.namelist()}
    parts["xl/sharedStrings.xml"] = f"<a><si/><si><t>{'a ' * 2500}</t></si></a>"
    with pytest.raises(DocumentError, match="too large"):
        blocks_in(packed("", "other", **parts))


def test_a_chart_in_word():
    link = '<Relationship Id="a" Type="a/chart" Target="charts/a.xml"/>'
    parts = {"word/_rels/document.xml.rels": link, "word/charts/a.xml": "<p><t>কারনে</t></p>"}
    (block,) = blocks_in(corrected(packed(word_body(""), **parts), "কারনে", "কারণে"))
    assert (block.label, block.text) == ("body, chart", "কারণে")


@pytest.mark.parametrize("make", [shared_workbook, book])
def test_a_part_that_makes_no_sense_is_reported_or_harmless(make):
    chance = random.Random(0)
    with zipfile.ZipFile(io.BytesIO(make())) as archive:
        parts = {name: archive.read(name).decode() for name in archive.namelist()}
    refused = 0
    for _ in range(300):
        name = chance.choice(list(parts))
        word = chance.choice(re.findall(r"\w+", parts[name]))
        damaged = parts | {name: parts[name].replace(word, chance.choice(["x", "-1", "99", ""]))}
        try:
            blocks_in(packed("", "other", **damaged))
        except DocumentError:
            refused += 1
    assert 0 < refused < 300
