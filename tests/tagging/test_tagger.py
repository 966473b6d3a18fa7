import pytest

import bnspell


@pytest.mark.parametrize(
    ("sentence", "expected"),
    [
        ("সে কাজ [করে] ।", "করা VERB VerbForm=Fin"),
        ("সে কাজ [করে] বাড়ি গেল ।", "করা VERB VerbForm=Part"),
        ("সে কাজ [করে] না ।", "করা VERB VerbForm=Fin"),
        ("সে কাজ না [করে] ঘুমাল ।", "করা VERB VerbForm=Part"),
        ("আমি কাজ [করতে] চাই ।", "করা VERB VerbForm=Inf"),
        ("তুমি আগে গান [করতে] ।", "করা VERB Aspect=Hab"),
        ("[তার] বই হারিয়েছে ।", "সে PRON Case=Gen"),
        ("বিদ্যুতের [তার] ছিঁড়ে গেছে ।", "তার NOUN"),
        ("মা গল্প [বলে] ।", "বলা VERB VerbForm=Fin"),
        ("তিনি আসবেন [বলে] জানান ।", "বলে SCONJ"),
        ("ছুটির [পরে] এসো ।", "পরে ADP"),
        ("সে শাড়ি [পরে] ।", "পরা VERB"),
        ("সুদের [হার] বেড়েছে ।", "হার NOUN"),
        ("সে ঢাকা [থেকে] এসেছে ।", "থেকে ADP"),
        ("তুই এখন কাজ [কর] ।", "করা VERB"),
        ("নতুন [কর] বসেছে ।", "কর NOUN"),
        ("[এ] বই আমার ।", "এ DET"),
        ("রহিম [ও] করিম এল ।", "ও CCONJ"),
    ],
)
def test_reading_in_context(sentence, expected):
    words = sentence.split()
    place = next(i for i, word in enumerate(words) if word.startswith("["))
    tagged = bnspell.tag([word.strip("[]") for word in words])[place]
    lemma, pos, *features = expected.split()
    assert (tagged.lemma, tagged.pos) == (lemma, pos)
    assert dict(pair.split("=") for pair in features).items() <= tagged.features.items()


def test_every_word_gets_a_tag():
    words = ["।", "42", "Python", "+", "", "ব্লুমবার্টনের", "গা\u09dcি"]
    tagged = bnspell.tag(words)
    assert [word.text for word in tagged] == words
    assert [word.pos for word in tagged[:5]] == ["PUNCT", "NUM", "X", "SYM", "X"]
    assert tagged[5].analysis.guessed
    assert bnspell.tag([]) == []
    with pytest.raises(TypeError):
        bnspell.tag("সে এল")


@pytest.mark.parametrize(
    "text",
    [
        "ডা. মো. রহিম এলেন।/ তিনি এম. এ. পাস।",
        "“তুমি যাবে?”/ সে বলল।",
        "দাম ৩.৫ টাকা৷/ সত্যি?!/ হ্যাঁ",
        "সে যায়./ আমি যাই না./ তুমি?",
        "এটা আমার দেশ./ ওটা তোমার ঘর.",
        "কাজ করি/\r\rসে যায়",
        "শিরোনাম/\n\nপ্রথম\nবাক্য।",
    ],
)
def test_sentences_end_at_each_slash(text):
    whole = text.replace("/", "")
    found = [whole[tokens[0].start : tokens[-1].end] for tokens in bnspell.sentences(whole)]
    assert found == [sentence.strip() for sentence in text.split("/")]
