import re
from collections import Counter

import pytest

from bnspell.roman.lists import listed_words
from bnspell.roman.rules import DATA, data_lines, read_costs
from bnspell.text.normalization import normalize
from tools import fit_roman


@pytest.mark.parametrize("path", sorted(DATA.iterdir()), ids=lambda path: path.name)
def test_data_is_normalised(path):
    text = path.read_text(encoding="utf-8")
    assert normalize(text) == text


def test_no_spelling_is_listed_twice():
    items = [
        item for name in ("chat", "loanwords") for line in data_lines(name) for item in line.split()
    ]
    spellings = Counter(each for item in items for each in item.split("=")[0].split(","))
    assert [spelling for spelling, count in spellings.items() if count > 1] == []


@pytest.mark.parametrize("name", ["chat", "loanwords"])
def test_lists_go_from_latin_to_bengali(name):
    for typed, bengali in listed_words(name).items():
        assert re.fullmatch("[a-z]+=[\u0980-\u09ff ]+", f"{typed}={bengali}")


@pytest.mark.parametrize("table", ["phonetic", "english"])
def test_no_correspondence_is_written_twice(table):
    rows = map(str.split, data_lines(table))
    pieces = [(row, piece) for row, *fields in rows for piece in fields[::2]]
    assert len(pieces) == len(set(pieces))


def test_the_fit_follows_its_examples():
    before = read_costs()
    after = fit_roman.fit(["pora\tপরা", "bari\tবারি", "jor\tজোর"], before)
    assert after["phonetic <r> ড়"] > before["phonetic <r> ড়"]
    assert after["english <w> উ"] == before["english <w> উ"]
