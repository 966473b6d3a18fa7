"""Floors on sentences that the rules were not written from."""

import re
from pathlib import Path

import bnspell

TEXTS = Path(__file__).parent / "texts"


def sentences(name):
    return [line for line in (TEXTS / name).read_text("utf-8").splitlines() if line[0] != "#"]


def test_right_sentences_get_no_finding():
    found = [(text, f.word) for text in sentences("right.txt") for f in bnspell.proofread(text)]
    assert found == []


def test_nine_errors_in_ten_are_mended_by_the_first_suggestion():
    missed = []
    for line in sentences("wrong.txt"):
        before, wrong, right, after = re.fullmatch(r"(.*)\[(.*)>(.*)\](.*)", line).groups()
        findings = bnspell.proofread(before + wrong + after)
        if [(f.word, *f.suggestions[:1]) for f in findings] != [(wrong, right)]:
            missed.append((line, [(f.word, *f.suggestions[:1]) for f in findings]))
    assert len(missed) <= len(sentences("wrong.txt")) // 10, missed
