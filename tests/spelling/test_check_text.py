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
        "Googleএর PDFটি ভিটামিনC nসংখ্যক PDFফাইল %sটি αকণা",
        "[দেশ]ের বই(গুলো) আমার_নাম দু\u02bcটি র\u200d্যাবের",
        "গণতন্ত্রায়ণ, বৃক্ষায়ণের, গণতন্ত্রায়ন",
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
        ("১,https://example.com/a,সাস্থ্য", ["সাস্থ্য"]),
        ("#খবর,কারন C#কারন @rahim:কারন a@example.org,কারন", ["কারন"] * 4),
        (r"এক\nকারন\tভূল", ["কারন", "ভূল"]),
        ("Googleসাস্থ্য [কারন]ের কারন-এর", ["সাস্থ্য", "কারন", "কারন"]),
        ("এটা তার পরিক্ষা.", ["পরিক্ষা"]),
    ],
)
def test_flagged(text, words):
    assert flagged(text) == words


@pytest.mark.parametrize(
    ("typed", "meant"),
    [
        ("আম\u09be\u09beর", "আমার"),
        ("বাংংলা", "বাংলা"),
        ("শব\u09cd\u09cdদ", "শব্দ"),
        ("ভাlo", "ভালো"),
        ("kরেছে", "করেছে"),
        ("আমাRদের", "আমাদের"),
        ("বা\u0902লা", "বাংলা"),
        ("\u092eানুষ", "মানুষ"),
        ("কার\u200d্যালয়", "কার্যালয়"),
        ("পর\u200c্যন্ত", "পর্যন্ত"),
        ("১০ঃ৩০টায়", "১০:৩০টায়"),
    ],
)
def test_faults_that_the_reader_sees(typed, meant):
    (finding,) = bnspell.check_text(f"এই {typed} দেখুন")
    assert finding.word == typed
    assert meant in finding.suggestions[:2]
