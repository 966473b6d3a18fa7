import pytest

import bnspell


@pytest.mark.parametrize(
    "text",
    [
        "নদীটি ৩ কি.মি. চওড়া।/ সেতুটি ৪ কি. মি. লম্বা।",
        "ওজন ৫ কি.গ্রা. হবে।/ খ্রি.পূ. ৩০০ সালের কথা।",
        "সে যায় না./ আমি যাই.",
        'সে "বাঁচাও!" বলে চিৎকার করল।/ কেউ এল না।',
        "“বাঁচাও!” শুনে সবাই ছুটল।",
        "আমি ‘তুমি কে?’ বইটি পড়েছি।",
        '"!" একটি যতিচিহ্ন।',
        "তিনি মহান (!) নেতা।",
        "তিনি বললেন, “যাও!”/ আমি গেলাম।",
        "তিনি বললেন “যাও!”/ আমি গেলাম।",
        "দেখুন https://example.com/a?b=1.2 পাতায়।",
    ],
)
def test_sentences_end_at_each_slash_before_a_space(text):
    whole = text.replace("/ ", " ")
    found = [whole[tokens[0].start : tokens[-1].end] for tokens in bnspell.sentences(whole)]
    assert found == text.split("/ ")
