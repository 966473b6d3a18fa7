import json
import pickle

import pytest

import bnspell


@pytest.mark.parametrize(
    ("word", "lemma"),
    [
        ("করেছিলাম", "করা"),
        ("গেল", "যাওয়া"),
        ("ছিল", "থাকা"),
        ("করাচ্ছি", "করানো"),
        ("জেনে", "জানা"),
        ("পড়িয়াছি", "পড়া"),
        ("আমাদের", "আমি"),
        ("তোমাকে", "তুমি"),
        ("বইটিই", "বই"),
        ("জগতের", "জগৎ"),
        *((word, word) for word in ["মাটি", "সরকার", "রাকিব", "কুমার", "মেয়ে", "হাজার", "নাটোর"]),
    ],
)
def test_best_lemma(word, lemma):
    assert bnspell.lemmatize(word) == lemma


def test_analysis_fields():
    analysis = bnspell.analyze("বইগুলোরই")[0]
    assert (analysis.lemma, analysis.pos, analysis.guessed) == ("বই", "NOUN", False)
    assert analysis.morphemes == ("বই", "গুলো", "র", "ই")
    assert analysis.features == {"Animacy": "Inan", "Case": "Gen", "Clitic": "I", "Number": "Plur"}
    assert json.loads(json.dumps(analysis.as_dict()))["features"]["Case"] == "Gen"
    assert pickle.loads(pickle.dumps(analysis)) == analysis


def test_ambiguous_word_has_each_lemma():
    assert {"করা", "কর"} <= set(bnspell.lemmas("করে"))


def test_unknown_word_is_guessed_only_on_request():
    word = "ব্লুমবার্টনগুলোর"
    assert bnspell.analyze(word) == []
    guess = bnspell.analyze(word, guess=True)[0]
    assert (guess.lemma, guess.guessed, guess.features["Case"]) == ("ব্লুমবার্টন", True, "Gen")
    assert not bnspell.check(word)


@pytest.mark.parametrize("word", ["ঞুর", "ঝৌটি", "ব্লুমবার্টন", "hello", ""])
def test_a_guess_never_cuts_a_word_to_a_stub(word):
    assert bnspell.lemmatize(word) == word


def test_dated_spelling_is_analysed_but_not_accepted():
    analysis = bnspell.analyze("বাড়ীতে")[0]
    assert (analysis.register, analysis.standard) == ("dated", "বাড়ি")
    assert not bnspell.check("বাড়ীতে")


def test_generate_narrows_by_features():
    plain = {"Clitic": None, "Style": None, "Aspect": None}
    assert bnspell.generate("করা", Tense="Past", Person="1", **plain) == ["করলাম"]
    assert bnspell.generate("খেলা", pos="NOUN", Tense="Past") == []
    assert bnspell.generate("ব্লুমবার্টন") == []


@pytest.mark.parametrize("features", [{"Tens": "Past"}, {"Tense": "past"}, {"Person": 1}])
def test_generate_names_a_bad_feature(features):
    with pytest.raises(ValueError, match="choose from"):
        bnspell.generate("করা", **features)


def test_own_words_inflect_like_their_model_and_pickle_small():
    analyzer = bnspell.Analyzer({"টুইটারু": "বন্ধু", "টুইটানো": "ঘুমানো", "ঝিংচাক": None})
    copy = pickle.loads(data := pickle.dumps(analyzer))
    assert len(data) < 500
    assert copy.analyze("টুইটারুদের")[0].lemma == "টুইটারু"
    assert "টুইটাচ্ছি" in copy.generate("টুইটানো")
    assert copy.analyze("ঝিংচাক")[0].pos == "X"
    assert bnspell.analyze("টুইটারুদের") == []


@pytest.mark.parametrize(
    "words", [{"টুইটারু": "ঞুঞু"}, {"টুইটারু": "করা"}, {"টুইটারু": "আমি"}, ["দুই শব্দ"], ["word"], [""]]
)
def test_unusable_own_word_is_refused(words):
    with pytest.raises(bnspell.BnspellError):
        bnspell.Analyzer(words)
