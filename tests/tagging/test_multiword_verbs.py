import pytest

import bnspell

NEGATIVES = [
    ("কাজ না করে", {"VerbForm": "Part"}),
    ("কাজ না করলে", {"Mood": "Cnd"}),
    ("কাজ করি না", {"Tense": "Pres", "Person": "1"}),
    ("কাজ করব না", {"Tense": "Fut", "Person": "1"}),
    ("কাজ কোরো না", {"Mood": "Imp"}),
    ("কাজ করিনি", {"Aspect": "Perf", "Person": "1"}),
    ("কাজ করি নাই", {"Aspect": "Perf", "Style": "Arch"}),
]


@pytest.mark.parametrize(("phrase", "features"), NEGATIVES)
def test_negative_both_ways(phrase, features):
    features = features | {"Polarity": "Neg"}
    assert phrase in bnspell.generate("কাজ করা", **features)
    assert any(
        analysis.lemma == "কাজ করা" and features.items() <= analysis.features.items()
        for analysis in bnspell.analyze(phrase)
    )


@pytest.mark.parametrize(
    "phrase", ["না কাজ করে", "কাজ করেছি না", "কাজ করিনি না", "কাজ না করেছি", "কাজ করুন না"]
)
def test_misplaced_particle(phrase):
    assert phrase not in bnspell.generate("কাজ করা")
    assert bnspell.analyze(phrase) == []


@pytest.mark.parametrize("host", ["সে", "এবং", "করেছি"])
def test_not_every_word_makes_one_verb_with_the_next(host):
    assert bnspell.generate(f"{host} যাওয়া") == bnspell.analyze(f"{host} গেল") == []


def test_simple_verb_takes_a_particle_only_on_request():
    assert "যাব না" in bnspell.generate("যাওয়া", Polarity="Neg", Tense="Fut")
    assert "যাব না" not in bnspell.generate("যাওয়া")
    assert "আছে না" not in bnspell.generate("থাকা", Polarity="Neg")


@pytest.mark.parametrize(
    ("sentence", "expected"),
    [
        ("সে কাজ না করে ঘুমাল ।", [("কাজ না করে", "কাজ করা", "Neg")]),
        ("আমি কাজ করি না ।", [("কাজ করি না", "কাজ করা", "Neg")]),
        ("আমি কাজ করিনি ।", [("কাজ করিনি", "কাজ করা", "Neg")]),
        ("সে সব খেয়ে ফেলেছে ।", [("খেয়ে ফেলেছে", "খেয়ে ফেলা", None)]),
        ("আমি যাব না ।", [("যাব না", "যাওয়া", "Neg")]),
        ("ছেলে করে ।", []),
    ],
)
def test_found_in_text(sentence, expected):
    words = sentence.split()
    assert [
        (" ".join(words[p.start : p.end]), p.analysis.lemma, p.analysis.features.get("Polarity"))
        for p in bnspell.verb_phrases(words)
    ] == expected
