import pytest

import bnspell

SAME_WORD = [
    # ড় ঢ় য় as one code point
    ("গা\u09dcি", "গাড\u09bcি"),
    ("আষা\u09dd", "আষাঢ\u09bc"),
    ("সম\u09df", "সময\u09bc"),
    # ো and ৌ in two parts, in either order
    ("ল\u09c7\u09beক", "ল\u09cbক"),
    ("ল\u09be\u09c7ক", "ল\u09cbক"),
    ("ন\u09c7\u09d7কা", "ন\u09ccকা"),
    # old khanda ta
    ("হঠাত\u09cd\u200d", "হঠা\u09ce"),
    ("উত\u09cd\u200dসব", "উ\u09ceসব"),
    ("উত\u09cdসব", "উ\u09ceসব"),
    # ra with ya-phala
    ("র\u200c\u09cdযাব", "র\u200d\u09cdযাব"),
    ("র\u09cd\u200dযাব", "র\u200d\u09cdযাব"),
    # stray joiners
    ("দে\u200cশ\u200d\u200d", "দেশ"),
    # misordered and doubled signs
    ("চ\u0981\u09beদ", "চ\u09be\u0981দ"),
    ("খ\u09c7\u0981\u09beজ", "খ\u09cb\u0981জ"),
    ("গাড\u09bf\u09bc", "গাড\u09bc\u09bf"),
    ("ম\u09be\u09beনুষ", "মানুষ"),
    ("শব\u09cd\u09cdদ", "শব্দ"),
    # letters built from parts
    ("অ\u09beমি", "\u0986মি"),
    ("ঘব\u09bc", "ঘর"),
]


@pytest.mark.parametrize(("typed", "normal"), SAME_WORD)
def test_repair(typed, normal):
    assert bnspell.normalize(typed) == normal
    assert bnspell.check(typed)


@pytest.mark.parametrize(
    "text",
    [
        "ফ্যান",
        "অ্যাপ",
        "\u09be",
        "উদ\u09cd\u200cযাপন",
        "র\u200d\u09cdযাব",
        "কার্য",
        "তে\u09cb",
        "\U0001f468\u200d\U0001f469",
        "می\u200cخواهم",
    ],
)
def test_what_is_right_or_unclear_stays(text):
    assert bnspell.normalize(text) == text
