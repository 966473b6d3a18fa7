import pytest

from bnspell.errors import LexiconError
from bnspell.lexicon.container import read_sections, write_sections

SECTIONS = {"first": b"abc", "empty": b"", "last": "বই".encode()}


@pytest.fixture
def path(tmp_path):
    write_sections(tmp_path / "lexicon.bin", SECTIONS)
    return tmp_path / "lexicon.bin"


def test_sections_come_back(path):
    assert {name: bytes(data) for name, data in read_sections(path).items()} == SECTIONS


def test_any_changed_or_lost_byte_is_reported(path):
    good = path.read_bytes()
    for place in range(len(good)):
        for damaged in (good[:place], good[:place] + bytes([good[place] ^ 1]) + good[place + 1 :]):
            path.write_bytes(damaged)
            with pytest.raises(LexiconError, match="damaged"):
                read_sections(path)


def test_missing_file_is_reported(tmp_path):
    with pytest.raises(LexiconError, match="reinstall"):
        read_sections(tmp_path / "absent.bin")
