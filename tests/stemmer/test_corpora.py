"""The terms of whole texts, in scikit-learn and on Spark."""

import os
import pickle
import subprocess
import sys
from pathlib import Path

import pytest
from sklearn.base import clone
from sklearn.feature_extraction.text import TfidfVectorizer

from stemmer import STOP_WORDS, Stemmer, stem, stem_text

ROOT = Path(__file__).parent.parent.parent
TEXT = "ছেলেরা বইগুলো পড়ছে, এবং ১৯৭১-এর Film দেখছে।"


def test_the_terms_of_a_text():
    assert stem_text(TEXT) == ["ছেলে", "বই", "পড়া", "এবং", "1971", "film", "দেখা"]
    assert stem_text(TEXT, stop_words=STOP_WORDS) == ["ছেলে", "বই", "পড়া", "1971", "film", "দেখা"]
    assert Stemmer(mode="root").stem_text("পড়ছে\nদেখছে") == ["পড়", "দেখ"]
    assert stem_text(" । ") == []


def test_stem_of_several_words():
    assert stem(TEXT * 9) == " ".join(stem_text(TEXT * 9))
    assert [stem(" বইটি।"), stem("New York, NY")] == ["বই", "new york, ny"]


@pytest.mark.parametrize("text", [None, float("nan"), b"text", ["বই"]])
def test_what_is_no_text_is_refused(text):
    with pytest.raises(TypeError, match="expected text"):
        stem_text(text)


def test_a_vectoriser_is_cloned_fitted_and_pickled():
    vectoriser = clone(TfidfVectorizer(analyzer=Stemmer({"ঝ্লুম্পার": "বন্ধু"}).stem_text))
    fitted = pickle.loads(pickle.dumps(vectoriser.fit(["বইগুলোর দাম", "ঝ্লুম্পারদের নদীতে"])))
    (found,) = fitted.inverse_transform(fitted.transform(["ঝ্লুম্পারের বইটি"]))
    assert sorted(found) == ["ঝ্লুম্পার", "বই"]


def test_the_spark_example(need, tmp_path):
    need("java")
    stem("বই")  # a checkout compiles once, not in each worker
    corpus = tmp_path / "corpus.txt"
    corpus.write_text("বইগুলোর দাম এবং বইটি\n" * 50 + "নদীতে বইয়ের\n" * 30, "utf-8")
    result = subprocess.run(
        [sys.executable, ROOT / "examples" / "spark_terms.py", corpus],
        cwd=tmp_path,
        env=os.environ | {"PYTHONPATH": str(ROOT), "PYTHONUTF8": "1"},
        capture_output=True,
        encoding="utf-8",
        check=False,
    )
    assert result.stdout == "130\tবই\n50\tদাম\n30\tনদী\n", result.stderr
