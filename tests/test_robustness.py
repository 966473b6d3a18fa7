"""No public call raises on any string, and the invariants hold on all of them."""

import pickle
import unicodedata
from concurrent.futures import ThreadPoolExecutor

import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st

import bnspell
import stemmer
from tests.paradigm_files import FORBIDDEN, GOOD

BENGALI_BLOCK = [chr(code) for code in range(0x980, 0xA00)]
TROUBLE = [*"\u200c\u200d\u09cd\u09bc\u09be\u09c7\u0981\u09d7তরযঅব -’:.\n\0a1", "\ud800", "😀"]
WORDS = sorted({form for _, form, _ in GOOD} | set(FORBIDDEN))

pieces = st.sampled_from(BENGALI_BLOCK) | st.sampled_from(TROUBLE) | st.sampled_from(WORDS)
texts = (
    st.lists(pieces, max_size=8).map("".join)
    | st.lists(st.sampled_from(TROUBLE), max_size=12).map("".join)
    | st.text(st.characters(), max_size=20)
)


def everything(word):
    return (
        bnspell.check(word),
        bnspell.suggest(word),
        bnspell.analyze(word, guess=True),
        bnspell.lemmas(word),
        bnspell.root(word),
        bnspell.segment(word),
        bnspell.derivatives(word),
        bnspell.suggest_lemmas(word),
        bnspell.generate(word, Clitic=None),
        [tagged.analysis for tagged in bnspell.tag([word])],
        stemmer.stem(word),
    )


@given(texts)
@example("")
@example("\ud800")
@example("\u200d" * 50)
@example("না না")
@settings(max_examples=1000)
def test_any_string_is_safe(text):
    _, suggestions, *_ = everything(text)
    assert all(map(bnspell.check, suggestions))
    bnspell.verb_phrases(text.split(" "))


@given(texts)
@settings(max_examples=5000)
def test_normalize_is_idempotent_nfc(text):
    normal = bnspell.normalize(text)
    assert bnspell.normalize(normal) == normal
    assert unicodedata.is_normalized("NFC", normal)


@given(texts)
@settings(max_examples=1000)
def test_offsets_slice_back(text):
    tokens = bnspell.tokenize(text)
    assert all(token.text and text[token.start : token.end] == token.text for token in tokens)
    assert [token for sentence in bnspell.sentences(text) for token in sentence] == tokens
    assert all(text[each.start : each.end] == each.word for each in bnspell.check_text(text))


@given(st.sampled_from(WORDS))
@settings(max_examples=300)
def test_every_encoding_gives_the_same_result(word):
    precomposed = word
    for plain, letter in zip("ডঢয", "\u09dc\u09dd\u09df", strict=True):
        precomposed = precomposed.replace(plain + "\u09bc", letter)
    # After a hasanta the non-joiner is not idle: the two are an optional mark.
    old_style = word.replace("ৎ", "ত\u09cd\u200d") + "\u200c" * (not word.endswith("\u09cd"))
    for encoded in (precomposed, unicodedata.normalize("NFD", word), old_style):
        assert everything(encoded) == everything(word)


@pytest.mark.parametrize(
    "unit",
    [
        "ক",
        "করে",
        "ক্",
        "\u09bc\u09cd",
        "\u09bc\u09cd\u09be",
        "\u09be\u0301\u09bc",
        "\u09cd\u0301\u09bc",
        "\u09cd\u200c\u09bc",
        "\u200d",
        "া",
        "ঁা",
        "াে",
        "ি\u09bc",
        "বই-",
        "১.",
        "a@",
        "a.",
        "a-",
        "www.",
        "http://a.,",
        "#",
        "\\n",
        "কি.",
        "(!)",
        "বই।",
        "😀",
    ],
)
def test_huge_word_finishes(unit):
    """Quadratic work on 200,000 characters would outlast CI."""
    word = "ক" + unit * (200_000 // len(unit))
    _, suggestions, *_ = everything(word)
    assert all(map(bnspell.check, suggestions))
    assert bnspell.tokenize(word)[-1].end == len(word)
    assert all(each.end <= len(word) for each in bnspell.check_text(word, limit=0))


def test_eight_threads_agree_with_one():
    def results(objects):
        analyzer, checker, tagger = objects
        return [(analyzer.analyze(w), checker.suggest(w), tagger.tag([w])) for w in WORDS[::4]]

    def fresh():
        return pickle.loads(
            pickle.dumps((bnspell.Analyzer(), bnspell.SpellChecker(), bnspell.Tagger()))
        )

    expected = results(fresh())
    with ThreadPoolExecutor(8) as pool:
        assert list(pool.map(results, [fresh()] * 8)) == [expected] * 8
