import pickle

import pytest
from sklearn.feature_extraction.text import CountVectorizer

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
        ("মা [ও] বাবা এলেন", "ও CCONJ"),
        ("[সে] ভাত খায়", "সে PRON"),
        ("আমি [বাড়িতে] থাকি ।", "বাড়ি NOUN"),
        ("লোক দলে [দলে] এল ।", "দল NOUN"),
        ("[সে] পারে ।", "সে PRON"),
        ("কী [হল] জানি না", "হওয়া VERB"),
        ("মন্ত্রী কাল [আসবেন] ।", "আসা VERB Person=3"),
        ("[আহতদের] অবস্থা ভালো ।", "আহত NOUN Number=Plur"),
        ("ফিফা - [র]", "র ADP Case=Gen"),
        ("( ফিফা ) - [এর] সভা", "এর ADP Case=Gen"),
        ("রহিম [এই] বই পড়ে ।", "এই DET"),
        ("“ সে কাজ [করে] ” ।", "করা VERB VerbForm=Fin"),
        ("‘ গীতাঞ্জলি ’ [থেকে] পড়ো ।", "থেকে ADP"),
        ("[\ufffc] চালান ।", "\ufffc X"),
        ("\ufffc [থেকে] মান নিন ।", "থেকে ADP"),
        ("[এ] \ufffc চলে না ।", "এ DET"),
    ],
)
def test_reading_in_context(sentence, expected):
    words = sentence.split()
    place = next(i for i, word in enumerate(words) if word.startswith("["))
    tagged = bnspell.tag([word.strip("[]") for word in words])[place]
    lemma, pos, *features = expected.split()
    assert (tagged.lemma, tagged.pos) == (lemma, pos)
    assert dict(pair.split("=") for pair in features).items() <= tagged.features.items()


@pytest.mark.parametrize("subject", ["আমি", "তুমি", "তুই", "আপনি", "তিনি", "সে", "ও", "রহিম"])
@pytest.mark.parametrize("close", ["", "।", "না ।", "কিন্তু কেউ জানে না"])
def test_subject_and_finite_verb_are_found_whether_or_not_they_agree(subject, close):
    predicates = {
        "কাজ": "করি কর করেন করে করল",
        "টাকা": "দিই দিন নিন চান চাই পান পায়",
        "বাড়ি": "যান আসে থাকি",
        "কথা": "বল বলে",
        "ভাত": "খান খাই",
        "যেতে": "পারি পার পারে",
        "খুশি": "হল হন",
    }
    for host, verbs in predicates.items():
        for verb in verbs.split():
            words = [subject, host, verb, *close.split()]
            first, _, third, *_ = bnspell.tag(words)
            assert first.pos in ("PRON", "PROPN"), words
            assert third.features.get("VerbForm") == "Fin", words


def test_tokens_serve_as_words():
    tokens = bnspell.tokenize("সে কাজ করে না।")
    assert bnspell.tag(tokens) == bnspell.tag(["সে", "কাজ", "করে", "না", "।"])
    assert [phrase.analysis.word for phrase in bnspell.verb_phrases(tokens)] == ["কাজ করে না"]


def test_a_sadhu_infinitive_is_not_the_locative_of_a_rarer_noun():
    assert [bnspell.lemmatize(word) for word in ("বলিতে", "মানিতে", "চাহিতে", "রাখিতে")] == [
        "বলা",
        "মানা",
        "চাওয়া",
        "রাখা",
    ]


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


def test_the_lemmas_of_a_text_serve_a_vectoriser():
    assert bnspell.lemmatize_text("ছেলেরা বইগুলো পড়ছে। সে কর দেয়!") == "ছেলে বই পড়া সে কর দেওয়া".split()
    vectoriser = pickle.loads(pickle.dumps(CountVectorizer(analyzer=bnspell.lemmatize_text)))
    assert set(vectoriser.fit(["বইটি পড়ো।", "বইয়ের"]).vocabulary_) == {"বই", "পড়া"}
