import pytest
from hypothesis import given
from hypothesis import strategies as st

from hunspell_dict.tokenizer import BengaliTokenizer


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("র\u200d্যাবের ১০টি গাড়ি।", "র\u200d্যাবের ১০টি গাড়ি"),
        ("২০২৪-এর ফিফা-র দু’জন", "২০২৪-এর ফিফা-র দু’জন"),
        ("‘দেশ’, (মানুষ)—নদী--জল বলল-", "দেশ মানুষ নদী জল বলল"),
        ("ড.ইউনূস\nএলেন", "ইউনূস এলেন"),
        ("১০ 3.5 PDF-এর hello https://example.org/বই নাম@example.org বই", "বই"),
        ("", ""),
    ],
)
def test_words_stay_whole(text, words):
    assert [word for word, _ in BengaliTokenizer(text)] == words.split()


@given(st.text("কি্ ১-’a😀.\n\u200d"))
def test_offsets_are_true_and_rise(text):
    end = 0
    for word, start in BengaliTokenizer(text):
        assert start >= end
        end = start + len(word)
        assert text[start:end] == word != ""
