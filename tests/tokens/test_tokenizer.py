import pickle
import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import bnspell
from bnspell.tokens import breaks, tokenizer


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("মানুষ বিকেলে", "মানুষ|বিকেলে"),
        ("বই।কলম", "বই|।|কলম"),
        ("১০টি বই, ১৯৭১-এর গান", "১০টি|বই|,|১৯৭১-এর|গান"),
        ("ড.ইউনূস ও মো:রহিম", "ড|.|ইউনূস|ও|মো|:|রহিম"),
        ("সে \u09be যায়", "সে|\u09be|যায়"),
        ("নদী-তীর", "নদী|-|তীর"),
        ("ফিফা-র Google-এর শাহ-এ-আলম", "ফিফা-র|Google-এর|শাহ|-|এ|-|আলম"),
        ("[দেশ]ের", "[|দেশ|]|ের"),
        ("র\u200d্যাব এল", "র\u200d্যাব|এল"),
        ("গা\u09dcি ল\u09c7\u09beক", "গা\u09dcি|ল\u09c7\u09beক"),
        ("😀 বই 😀😀 খাতা", "😀|বই|😀|😀|খাতা"),
        ("\ufeffবই\r\nPython ৩.১১", "বই|Python|৩.১১"),
        ("\ud800 বই", "\ud800|বই"),
        (r"এক\nদুই\r\nতিন", r"এক|\n|দুই|\r|\n|তিন"),
    ],
)
def test_tokens_and_offsets(text, expected):
    tokens = bnspell.tokenize(text)
    assert [token.text for token in tokens] == expected.split("|")
    assert all(text[token.start : token.end] == token.text for token in tokens)


@pytest.mark.parametrize(
    ("text", "kinds"),
    [
        ("বই ১০টি PDF PDFটি ভাlo ।", "word number foreign foreign word mark"),
        ("ডা. রহিম", "abbreviation mark word"),
        ("কি.মি. কি না.", "abbreviation mark abbreviation mark word word mark"),
        ("(ফিফা)-র ৫%-এর", "mark word mark mark ending number mark mark ending"),
        ("\ufffc-এর \ufffcটি", "opaque mark ending opaque ending"),
    ],
)
def test_kinds(text, kinds):
    assert [token.kind for token in bnspell.tokenize(text)] == kinds.split()


@pytest.mark.parametrize(
    "text",
    [
        "১,«https://example.com/a»,বই",
        "«https://example.com/wiki/ঢাকা_(শহর)»।",
        "«https://example.com/wiki/বিষয়শ্রেণী:ঢাকা,_বাংলাদেশ?q=বই&n=২#শেষ»",
        "(«www.example.com»)বই",
        "«https://example.com/a»বই",
        "«https://example.com».বই",
        "«https://উদাহরণ.বাংলা/বই»",
        "«example.com/বই»;বই",
        "«নাম@example.org»,বই",
        "লিখুন:«a.b@example.org»-তে",
        "«#বাংলা_ভাষা»,বই",
        "«@rahim»:বই",
        "«@rahim»বই",
        "C#বই",
        "দাম@বই",
    ],
)
def test_where_an_address_ends(text):
    found = [t.text for t in bnspell.tokenize(re.sub("[«»]", "", text)) if t.kind == "address"]
    assert found == re.findall("«(.*?)»", text)


def test_no_text_no_tokens():
    assert bnspell.tokenize("") == bnspell.tokenize(" \n") == []


def test_a_token_is_still_three_values():
    (token,) = bnspell.tokenize("১০টি")
    assert token == ("১০টি", 0, 4) == bnspell.Token(*token)
    assert repr(token) == "Token(text='১০টি', start=0, end=4)"
    assert pickle.loads(pickle.dumps(token)).kind == token._replace(end=5).kind == "number"


BENGALI = [chr(code) for code in range(0x980, 0xA00)]


@given(st.text([*BENGALI, *"কাক্রে।,?!; -"], max_size=12))
@settings(max_examples=2000)
def test_the_quick_path_gives_what_the_word_breaker_does(text):
    slow = [
        token.shifted(chunk.start())
        for chunk in re.finditer(r"\S+", text)
        for token in tokenizer.split_chunk(chunk[0])
    ]
    assert [(t, t.kind) for t in tokenizer.split(text)] == [(t, t.kind) for t in slow]


@given(st.text("কখাি্ঁংৎ়অ১২aZé9.,;'’-_()।?%৳\u200c\u200d\u00ad", max_size=12))
@settings(max_examples=2000)
def test_without_icu_the_breaks_are_the_same(text):
    pytest.importorskip("icu")
    assert list(breaks.pattern_breaks(text)) == list(breaks.icu_breaks(text))
