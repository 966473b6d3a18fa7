import pytest

import bnspell
from bnspell import TagVector, tag_vector


def vectors(word):
    return [tag_vector(analysis) for analysis in bnspell.analyze(word)]


@pytest.mark.parametrize(
    ("word", "number", "fields"),
    [
        ("আমি", 18688, TagVector("pronoun", "first", "animate")),
        ("কর", 45392, TagVector("finite verb", "second", "animate", "present", "indefinite")),
        ("গণ", 14856, TagVector("common noun", "third", "honoured", number="plural")),
        ("শ্রেণী", 15624, TagVector("common noun", "third", "inanimate", number="plural")),
    ],
)
def test_the_papers_values(word, number, fields):
    assert number in vectors(word)
    assert TagVector.from_int(number) == fields
    assert int(fields) == number


@pytest.mark.parametrize(
    ("word", "bits"),
    [
        ("শিক্ষকগণ", "001 11 010 00 00 1"),
        ("বইগুলো", "001 11 101 00 00 1"),
        ("শ্রেণিটি", "001 11 101 00 00 0"),
        ("ছেলেরা", "001 11 001 00 00 1"),
        ("ঢাকায়", "111 11 101 00 00 0"),
        ("তোরা", "010 10 011 00 00 1"),
        ("তাঁকে", "010 11 010 00 00 0"),
        ("ওটা", "010 11 100 00 00 0"),
        ("সুন্দর", "011 00 000 00 00 0"),
        ("ধীরে", "100 00 000 00 00 0"),
        ("করছিলাম", "101 01 001 10 10 0"),
        ("করেছিস", "101 10 011 01 11 0"),
        ("করবেন", "101 11 010 11 01 0"),
        ("করতাম", "101 01 001 10 00 0"),
        ("করুক", "101 11 001 01 00 0"),
        ("করা", "110 00 000 00 00 0"),
        ("করার", "110 00 000 00 00 0"),
        ("করতে", "110 00 000 00 01 0"),
        ("করলে", "110 00 000 00 10 0"),
        ("খেয়ে", "110 00 000 00 11 0"),
        ("থেকে", "000 00 000 00 00 0"),
    ],
)
def test_the_documented_codes_stay(word, bits):
    assert int(bits.replace(" ", "") + "000", 2) in vectors(word)


def test_every_number_comes_back_or_is_refused():
    valid = 0
    for number in range(-1, 2**16 + 1):
        try:
            vector = TagVector.from_int(number)
        except ValueError:
            continue
        assert int(vector) == number
        valid += 1
    assert valid == 8 * 4 * 6 * 4 * 4 * 2


def test_errors_name_the_cause():
    with pytest.raises(ValueError, match="emotion"):
        TagVector.from_int(18689)
    with pytest.raises(ValueError, match="choose from"):
        TagVector("verb")
