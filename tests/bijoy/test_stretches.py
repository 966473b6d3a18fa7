import base64
import random
import subprocess
import sys
from pathlib import Path
from pydoc_data.topics import topics

import pytest

from bnspell.bijoy import bijoy_spans, convert_mixed, convert_stretches
from bnspell.lexicon.loading import default_lexicon
from tests.bijoy.typist import to_bijoy

LETTER = Path(__file__).parents[2] / "examples" / "letter.txt"


def found(text):
    return [text[start:end] for start, end in bijoy_spans(text, default_lexicon())]


@pytest.mark.parametrize(
    "text",
    ["Avwg fvZ LvB|", "†Kgb Av‡Qb?", "evsjv‡`k", "1| 2024 mv‡ji 5 Ryb, mKvj 10:30|", "Ò†m Avm‡eÓ"],
)
def test_short_texts_are_found_whole(text):
    assert found(text) == [text]
    assert found(f"সে লিখল {text} আর থামল।") == [text]
    assert found(f"She wrote this: {text} Then she stopped.") == [text]


def test_english_inside_bijoy_is_left_out():
    text = "Avgiv cÖwZw`b Microsoft Word e¨envi Kwi| www.example.org †`Lyb|"
    assert found(text) == ["Avgiv cÖwZw`b", "e¨envi Kwi|", "†`Lyb|"]


def test_a_name_that_the_lexicon_lacks_goes_with_its_sentence():
    text = to_bijoy("গতকাল ঝুমঝুমিপুরের ক্রাসনোভস্কি ঢাকায় এসেছেন।")
    assert found(text) == [text]


def test_every_line_of_a_letter_is_found():
    lines = [
        line for line in LETTER.read_text(encoding="utf-8").splitlines() if line.count(" ") > 1
    ]
    assert lines
    assert all(found(to_bijoy(line)) for line in lines)


@pytest.mark.parametrize(
    "text",
    [
        "I owe me an egg, OK?",
        "Sizes are in KiB, MiB or GiB, and doses of 5 µg in 10 µm drops.",
        "mv kv.csv ev/ && wc -l `ls` | cv",
        "for (Gi = 0; Gi < Ges; Gi++) Avwg[Gi] = bv(Gi);",
        "© 2024 Acme® – “quoted” text… †Deceased ‡Equal authors, 5 °C, ½ × ¼",
        "Où est la bibliothèque ? Ça m’est égal, à côté du théâtre.",
        "Über die Brücke fährt ein größerer Zug nach Köln.",
        "ami tomake bhalobashi, tumi kmn aso vai",
        "https://example.org/Avwg/evsjvq/Mvb?MvB=1",
        "আমি iPhone আর JavaScript নিয়ে কাজ করি।",
        "আমি বাংলায় গান গাই".encode().decode("cp1252", "ignore"),
    ],
)
def test_other_text_is_not_bijoy(text):
    assert found(text) == []


def test_pythons_manual_is_not_bijoy():
    paragraphs = [part for topic in topics.values() for part in topic.split("\n\n")]
    assert sum(len(part.split()) for part in paragraphs) > 50_000
    assert [span for part in paragraphs for span in found(part)] == []


def test_base64_is_not_bijoy():
    blob = base64.encodebytes(random.Random(0).randbytes(30_000)).decode()
    assert found(blob) == []


def test_words_come_with_their_places():
    assert convert_stretches("Note: Avwg  fvZ LvB|", default_lexicon()) == [
        (6, 10, "আমি"),
        (12, 15, "ভাত"),
        (16, 20, "খাই।"),
    ]


def test_a_bijoy_font_settles_it():
    assert convert_stretches("me 12", default_lexicon()) == []
    assert convert_stretches("me 12 আমি", default_lexicon(), is_bijoy=True) == [
        (0, 2, "সব"),
        (3, 5, "১২"),
    ]


def test_only_the_bijoy_of_a_mixed_text_changes():
    text = "Page 12 | গা\u09dcি: Avgvi 2wU eB Av‡Q|"
    assert convert_mixed(text, default_lexicon()) == "Page 12 | গা\u09dcি: আমার ২টি বই আছে।"


def test_unicode_bengali_loads_no_model():
    program = (
        "import sys, bnspell.bijoy, bnspell.roman; bnspell.bijoy.bijoy_spans('আমি Google', None);"
        "assert not {'bnspell.bijoy.decoding', 'bnspell.roman.rules'} & set(sys.modules)"
    )
    assert subprocess.run([sys.executable, "-c", program], check=False).returncode == 0
