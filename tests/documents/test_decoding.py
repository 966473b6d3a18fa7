import gzip
import random
import re

import pytest
from hypothesis import given
from hypothesis import strategies as st

from bnspell.documents import DocumentError, NoBengaliError, find_documents, read_text, stream_text
from bnspell.documents.blocks import LONGEST_BLOCK
from bnspell.documents.decoding import BLOCK_BYTES
from bnspell.documents.position import Position

TEXT = "আমি ভাত খাই।\r\nLatin 😀 বই\n"
# আমি বাংলায় কথা বলি। আমাদের দেশের মানুষ ভাত খায়।
BIJOY = "Avwg evsjvq K_v ewj| Avgv‡`i †`‡ki gvbyl fvZ Lvq|"


@pytest.fixture
def read(tmp_path):
    def read_bytes(data, name="file.txt"):
        (tmp_path / name).write_bytes(data)
        return read_text(tmp_path / name)

    return read_bytes


@pytest.mark.parametrize("text", [TEXT, "বই", "ক", "Only the end is: বই"])
@pytest.mark.parametrize("bom", ["", "\ufeff"])
@pytest.mark.parametrize("codec", ["utf-8", "utf-16-le", "utf-16-be"])
def test_every_encoding_gives_the_same_text(read, text, bom, codec):
    assert read((bom + text).encode(codec)) == text


@pytest.mark.parametrize("codec", ["utf-8", "utf-16-be", "utf-32"])
def test_characters_may_straddle_blocks(read, codec):
    text = "x" + TEXT * (BLOCK_BYTES // 20)
    assert read(text.encode(codec)) == text


def test_a_stray_control_character_is_still_text(read):
    assert read(f"{TEXT}\0{TEXT}".encode()) == f"{TEXT}\0{TEXT}"


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (BIJOY.encode("cp1252"), "Bijoy"),
        (BIJOY.encode(), "Bijoy"),
        (BIJOY.encode("utf-16"), "Bijoy"),
        (b"Avwg evsjvq K_v ewj|", "Bijoy"),
        ("Un café très chaud".encode("cp1252"), "ANSI"),
        (TEXT.encode("cp1252", "replace"), "saving as ANSI"),
        (TEXT.encode().decode("latin-1").encode(), "opened as Windows-1252"),
        (random.Random(1).randbytes(5000), "binary"),
        (random.Random(2).randbytes(300_000), "binary"),
        (bytes(100), "binary"),
        (gzip.compress(TEXT.encode()), "gzip"),
        (b"%PDF-1.7\n", "PDF"),
        (b"{\\rtf1 \\u2453?}", "RTF"),
        (b"\xd0\xcf\x11\xe0\xa1\xb1", r"\.doc"),
        (b"We have given every view a valve, as we would.", "no Bengali"),
        ("यह हिंदी है".encode(), "no Bengali"),
        (b"", "empty"),
        ("বই\nবই ".encode() + b"\xff", r"UTF-8 at line 2, column 4 \(byte 0xFF\)"),
        (("বই\n" * 99_999).encode() + b"\xe0\xa6", "line 100000, column 1"),
        ("বই".encode("utf-16") + b"\x95", "UTF-16"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_the_cause_is_named(read, data, cause):
    with pytest.raises(DocumentError, match=f"file.txt: .*{cause}"):
        read(data)


def test_other_languages_can_be_allowed_but_bijoy_cannot(tmp_path):
    file = tmp_path / "file.txt"
    file.write_text("English")
    with pytest.raises(NoBengaliError):
        read_text(file)
    assert read_text(file, require_bengali=False) == "English"
    file.write_bytes(BIJOY.encode())
    with pytest.raises(DocumentError, match="Bijoy"):
        read_text(file, require_bengali=False)


@pytest.mark.parametrize("unit", ["আমার বই\r\n", "আমার বই ", "আমার।", "আমার,", "ক"])
def test_pieces_are_bounded_and_end_between_words(tmp_path, unit):
    text = unit * (3 * LONGEST_BLOCK // len(unit))
    (tmp_path / "file").write_bytes(text.encode())
    pieces = list(stream_text(tmp_path / "file"))
    assert "".join(pieces) == text
    assert max(map(len, pieces)) <= LONGEST_BLOCK
    assert all(piece[-1] in f"\r\n {unit[-1]}" for piece in pieces)


@given(st.lists(st.text("ক\r\n")))
def test_positions_do_not_depend_on_the_cuts(pieces):
    position = Position()
    for piece in pieces:
        position = position.after(piece)
    lines = re.split(r"\r\n|\r|\n", "".join(pieces))
    assert (position.line, position.column) == (len(lines), len(lines[-1]) + 1)


def test_a_folder_gives_its_documents_by_name(tmp_path):
    wanted = ["B.TXT", "a.md", "sub/c.docx"]
    others = ["d.png", ".git/e.txt", "node_modules/f.md", "~$c.docx", "bnspell-words.txt"]
    for name in (*others, *wanted):
        (tmp_path / name).parent.mkdir(exist_ok=True)
        (tmp_path / name).touch()
    (tmp_path / "sub/loop").symlink_to(tmp_path)
    assert list(find_documents(tmp_path)) == [tmp_path / name for name in wanted]
    assert list(find_documents(tmp_path / "d.png")) == [tmp_path / "d.png"]
