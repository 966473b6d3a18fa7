"""CoNLL-U output, judged by the validator of Universal Dependencies."""

import json
import subprocess
import sys
import unicodedata
from importlib.resources import files
from pathlib import Path

import conllu
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from bnspell import Tagger
from bnspell.documents import blocks_of
from bnspell.formats import sentence_formats
from bnspell.formats.tagged_text import tagged_sentences
from bnspell.grammar.features import FEATURE_VALUES
from tests.tagging.labelled import labelled_sentences

TAGGER = Tagger()
# One-letter nuktas, a vowel sign in two parts, and what CoNLL-U gives a meaning of its own.
AWKWARD = "গা\u09dcি যা\u09df না, ক\u09c7\u09beন a|b _ # = \ufffc ১০\u00a0টি।তুই করিসনি, আমিও না!"
PIECES = [*"া্ে \t\n\r\u00a0\u0338\u09bc\u09dc\u2028\u200b\x1c\x85|=_#<।.", "করে", "e\u0301", "😀"]


@pytest.fixture
def validate(tmp_path):
    def run(text):
        (tmp_path / "out.conllu").write_bytes(text.encode())
        command = [sys.executable, "-m", "udtools.cli", "--lang", "bn", "--level", "2"]
        return subprocess.run(
            [*command, tmp_path / "out.conllu"], capture_output=True, text=True, check=False
        )

    return run


def test_the_commands_output_is_valid(cli, tmp_path, validate):
    lines = [" ".join(label.word for label in labels) for labels in labelled_sentences("tuning")]
    (tmp_path / "a.txt").write_text("\n".join(lines), "utf-8")
    (tmp_path / "b.txt").write_text(AWKWARD, "utf-8")
    output = cli("tag", "--lines", "b.txt", "a.txt").stdout
    assert len(conllu.parse(output)) > len(lines)
    assert unicodedata.is_normalized("NFC", output)
    result = validate(output)
    assert result.returncode == 0, result.stderr
    assert validate(output.replace("\t0\troot", "\t_\t_")).returncode == 1


def test_the_output_for_any_text_is_valid(validate):
    sentences = []

    @settings(max_examples=300)
    @given(st.lists(st.sampled_from(PIECES)))
    def collect(parts):
        sentences.extend(tagged_sentences(blocks_of("".join(parts)), TAGGER))

    collect()
    result = validate("".join(map(sentence_formats.conllu, sentences, range(len(sentences)))))
    assert result.returncode == 0, result.stderr


@pytest.mark.parametrize(
    ("text", "root"), [("বলেন তিনি।", "বলেন"), ("কাজ করে যাব না।", "যাব"), ("আমার বই।", "বই")]
)
def test_the_root_is_the_last_finite_verb_or_word(text, root):
    (sentence,) = tagged_sentences(blocks_of(text), TAGGER)
    (parsed,) = conllu.parse(sentence_formats.conllu(sentence, 1))
    assert parsed.to_tree().token["form"] == root


def test_the_manual_declares_every_feature_that_ud_lacks():
    listed = json.loads(files("udtools").joinpath("data/feats.json").read_bytes())["features"]["bn"]
    manual = (Path(__file__).parents[2] / "docs/formats.md").read_text("utf-8")
    rows = manual.partition("FEATS has these")[2].partition("| in MISC")[0].splitlines()
    for name, values in FEATURE_VALUES.items():
        known = listed.get(name, {})
        for value in set(values) - {*known.get("uvalues", ()), *known.get("unused_uvalues", ())}:
            assert any(f"`{name}=" in row and f"{value}`" in row for row in rows), (name, value)
