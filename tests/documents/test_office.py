import io
import random
import subprocess
import zipfile

import pytest

from bnspell.documents import DocumentError, read_text
from bnspell.documents.zipped.archive import LARGEST_XML

FLAT_DOCUMENT = """<?xml version="1.0" encoding="UTF-8"?>
<office:document xmlns:office="urn:oasis:names:tc:opendocument:xmlns:office:1.0"
 xmlns:text="urn:oasis:names:tc:opendocument:xmlns:text:1.0"
 xmlns:table="urn:oasis:names:tc:opendocument:xmlns:table:1.0"
 office:version="1.2" office:mimetype="application/vnd.oasis.opendocument.text">
<office:body><office:text>
<text:h text:outline-level="1">শিরোনাম</text:h>
<text:p><text:a xmlns:xlink="http://www.w3.org/1999/xlink" xlink:href="#a">দেশ</text:a>ের<text:note
 text:note-class="footnote"><text:note-citation>1</text:note-citation><text:note-body><text:p
 >টীকা</text:p></text:note-body></text:note><text:tab/>কথা<text:line-break/>বলি</text:p>
<text:p/>
<table:table><table:table-column/><table:table-row><table:table-cell
 ><text:p>ঘর<office:annotation><text:p>মন্তব্য</text:p></office:annotation></text:p
 ></table:table-cell></table:table-row></table:table>
<text:p>শেষ<text:s text:c="3"/>কথা</text:p>
</office:text></office:body></office:document>"""


def packed(xml, name="word/document.xml", method=zipfile.ZIP_DEFLATED, **others):
    data = io.BytesIO()
    with zipfile.ZipFile(data, "w", method) as archive:
        for each, content in {name: xml, **others}.items():
            archive.writestr(each, content)
    return data.getvalue()


def word_body(paragraphs):
    return f'<w:document xmlns:w="w" xmlns:mc="mc"><w:body>{paragraphs}</w:body></w:document>'


@pytest.mark.parametrize("suffix", ["docx", "odt"])
def test_what_libreoffice_saves(need, tmp_path, suffix):
    (tmp_path / "a.fodt").write_text(FLAT_DOCUMENT, encoding="utf-8")
    command = [need("soffice"), "--headless", "--convert-to", suffix, "a.fodt"]
    subprocess.run(command, cwd=tmp_path, check=True, capture_output=True)
    paragraphs = read_text(tmp_path / f"a.{suffix}").split("\n")
    assert paragraphs[:5] == ["শিরোনাম", "দেশের\tকথা বলি", "", "ঘর", "শেষ   কথা"]
    assert " ".join(paragraphs[5:]).split() == ["টীকা"]


def test_only_what_word_shows_is_read(tmp_path):
    box = "<w:txbxContent><w:p><w:r><w:t>বাক্স</w:t></w:r></w:p></w:txbxContent>"
    xml = word_body(
        "<w:p><w:pPr><w:tabs><w:tab/></w:tabs></w:pPr><w:r><w:t>দে</w:t></w:r>\n"
        "<w:del><w:r><w:delText>বাদ</w:delText></w:r></w:del>"
        f"<w:r><w:instrText>সূত্র</w:instrText><mc:Choice>{box}</mc:Choice>"
        f"<mc:Fallback>{box}</mc:Fallback></w:r><w:ins><w:r><w:t>শ</w:t></w:r></w:ins></w:p>"
        "<w:p><w:r><w:t>দুই</w:t></w:r></w:p>"
    )
    (tmp_path / "a.docx").write_bytes(packed(xml))
    assert read_text(tmp_path / "a.docx") == "দেশ\nদুই\nবাক্স\n"


@pytest.mark.parametrize(
    ("make", "cause"),
    [
        (lambda: packed(b" " * (LARGEST_XML + 1)), "limit is 100 MB"),
        (lambda: packed('<!DOCTYPE a [<!ENTITY b "c">]><a>&b;</a>'), "entities"),
        (lambda: packed("<a>" * 2000), "deeper"),
        (lambda: packed("<a/>", method=zipfile.ZIP_BZIP2), "method"),
        (lambda: packed("<a><b></a>"), "damaged"),
        (lambda: packed("<a/>")[:-30], "damaged"),
        (lambda: packed("<a/>", "other.xml"), "zip archive"),
        (
            lambda: packed("?", "content.xml", **{"META-INF/manifest.xml": "<encryption-data/>"}),
            "password",
        ),
        (lambda: packed(word_body("<w:p><w:t>Avwg evsjvq K_v ewj|</w:t></w:p>")), "Bijoy"),
    ],
)
def test_refusals(tmp_path, make, cause):
    (tmp_path / "a.docx").write_bytes(make())
    with pytest.raises(DocumentError, match=f"a.docx: .*{cause}"):
        read_text(tmp_path / "a.docx")


def test_any_damage_is_reported_or_harmless(tmp_path):
    sound, chance = packed(word_body("<w:p><w:t>বই</w:t></w:p>")), random.Random(0)
    for _ in range(1000):
        data = bytearray(sound)
        data[chance.randrange(4, len(data))] = chance.randrange(256)
        (tmp_path / "a.docx").write_bytes(data)
        try:
            assert read_text(tmp_path / "a.docx") == "বই\n"
        except DocumentError as error:
            assert "\n" not in str(error)


@pytest.mark.parametrize(
    ("name", "xml", "expected"),
    [
        ("word/document.xml", "<t>এক</t><ptab/><t>দুই</t><sym/><t>তিন</t>", "এক\tদুই তিন"),
        (
            "word/document.xml",
            "<ruby><rt><t>এক</t></rt><rubyBase><t>দুই</t></rubyBase></ruby>",
            "দুই",
        ),
        ("content.xml", "<number>ক</number>এক", "এক"),
        ("content.xml", "<ruby><ruby-base>এক</ruby-base><ruby-text>দুই</ruby-text></ruby>", "এক"),
    ],
)
def test_no_two_words_are_glued(tmp_path, name, xml, expected):
    (tmp_path / "a.docx").write_bytes(packed(f"<p>{xml}</p>", name))
    assert read_text(tmp_path / "a.docx").split("\n")[0] == expected
