"""Floors on misspellings that no cost was fitted to, found without the lexicon's records."""

from collections import defaultdict
from pathlib import Path

import pytest

from bnspell.lexicon.loading import default_lexicon
from bnspell.spelling.error_model import ErrorModel, default_model
from bnspell.spelling.guesses import Guesser, Weights


@pytest.fixture(scope="module")
def pairs_by_kind():
    pairs = defaultdict(list)
    for line in Path(__file__).with_name("misspellings.tsv").read_text("utf-8").splitlines():
        if line.startswith("## "):
            kind = line.removeprefix("## ")
        elif line and not line.startswith("#"):
            pairs[kind].append(tuple(line.split("\t")))
    return pairs


@pytest.fixture(scope="module")
def pairs(pairs_by_kind):
    return [pair for of_kind in pairs_by_kind.values() for pair in of_kind]


def share_found(pairs, model, among=1):
    guesser = Guesser(default_lexicon(), model, Weights())
    found = [
        meant in [guess.text for guess in guesser.guesses(typed)][:among] for typed, meant in pairs
    ]
    return sum(found) / len(found)


def test_the_pairs_are_many_and_are_misspellings(pairs):
    lexicon = default_lexicon()
    assert sum(not lexicon.accepts(typed) for typed, _ in set(pairs)) >= 300
    assert [meant for _, meant in pairs if not lexicon.accepts(meant)] == []


def test_floor_for_the_first_guess(pairs):
    assert share_found(pairs, default_model()) >= 0.90


def test_floor_for_the_first_five(pairs):
    assert share_found(pairs, default_model(), among=5) >= 0.97


def test_floor_for_each_kind(pairs_by_kind):
    shares = {kind: share_found(pairs, default_model()) for kind, pairs in pairs_by_kind.items()}
    assert {kind: share for kind, share in shares.items() if share < 0.7} == {}


def test_plain_edit_distance_is_far_below_the_floor(pairs):
    general = [slip for slip in default_model().slips if slip.typed.startswith("any ")]
    assert share_found(pairs, ErrorModel(general)) < 0.8
