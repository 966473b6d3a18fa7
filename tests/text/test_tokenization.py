import pytest

import bnspell


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("মানুষ বিকেলে", "মানুষ|বিকেলে"),
        ("বই।কলম", "বই|।|কলম"),
        ("১০টি বই, ১৯৭১-এর গান", "১০টি|বই|,|১৯৭১-এর|গান"),
        ("ড.ইউনূস ও মো:রহিম", "ড|.|ইউনূস|ও|মো|:|রহিম"),
        ("সে \u09be যায়", "সে|\u09be|যায়"),
        ("নদী-তীর", "নদী|-|তীর"),
        ("র\u200d্যাব এল", "র\u200d্যাব|এল"),
        ("গা\u09dcি ল\u09c7\u09beক", "গা\u09dcি|ল\u09c7\u09beক"),
        ("😀 বই 😀😀 খাতা", "😀|বই|😀|😀|খাতা"),
        ("\ufeffবই\r\nPython ৩.১১", "বই|Python|৩.১১"),
        ("\ud800 বই", "\ud800|বই"),
    ],
)
def test_tokens_and_offsets(text, expected):
    tokens = bnspell.tokenize(text)
    assert [token.text for token in tokens] == expected.split("|")
    assert all(text[token.start : token.end] == token.text for token in tokens)


def test_no_text_no_tokens():
    assert bnspell.tokenize("") == bnspell.tokenize(" \n") == []
