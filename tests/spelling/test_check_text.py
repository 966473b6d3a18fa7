import pytest

import bnspell


def flagged(text):
    findings = bnspell.check_text(text)
    assert all(text[each.start : each.end] == each.word for each in findings)
    return [each.word for each in findings]


def test_offsets_are_into_the_text_as_given():
    text = "😀 গা\u09dcি ল\u09c7\u09beক কারন।"
    (finding,) = bnspell.check_text(text)
    assert (finding.start, finding.end, finding.suggestions[0]) == (12, 16, "কারণ")


@pytest.mark.parametrize(
    "text",
    [
        "Python ৩.১১ ও 2024 সালে ১০,০০০টি বই",
        "https://bn.example.org/wiki/কারন দেখুন",
        "লিখুন: কারন@example.org #কারন",
        "ডা. রহিম, মো. করিম, মোঃ আলী, ড.ইউনূস, মোসা. আমেনা, মো: আলী",
        "Facebook-এর (ফিফা)-র ‘গীতাঞ্জলি’র ১৯৭১-এর দু’জন",
        "সে এল৷ আমি গেলাম| নামঃ রহিম",
        "নাম:রহিম মতামতঃ ভালো। দেশঃ বাংলাদেশ",
        "লে. জে. (অব.) এম. এ. করিম, ৫০০ খ্রি.",
        "ফিজ\u09bcিক্স, চুপ\u09cd\u200cটি",
    ],
)
def test_left_alone(text):
    assert flagged(text) == []


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("খুব দু:খ পেলাম", ["দু:খ"]),
        ("সৰকাৰ বলেছে", ["সৰকাৰ"]),
        ("নদী-দেশর কথা", ["দেশর"]),
        ("কারন।কারন", ["কারন", "কারন"]),
        ("ক্রমশঃ বাড়ছে", ["ক্রমশঃ"]),
        ("এটা ভূল. তাঁর গ্যান... হ্যাঁ...ভূল", ["ভূল", "গ্যান", "ভূল"]),
        ("এটা তার পরিক্ষা.", ["পরিক্ষা"]),
    ],
)
def test_flagged(text, words):
    assert flagged(text) == words
