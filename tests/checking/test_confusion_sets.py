"""The confusion sets are sound, and their examples are the rule's tests."""

import re
import unicodedata
from importlib.resources import files

import pytest

import bnspell
from bnspell.checking.confusion_sets import EXACT, FRAMES, GROUP, confusion_sets
from bnspell.checking.lists import all_lists
from bnspell.checking.twins import twins_of
from bnspell.checking.words import Word
from bnspell.lexicon.loading import default_lexicon
from bnspell.text.normalization import fold

MEMBERS = [member for each in confusion_sets() for member in each.members]
EXAMPLES = [
    (member, *re.fullmatch(r"(.*)\[(.*)\](.*)", example).groups())
    for member in MEMBERS
    for example in member.examples
]


def confused(text):
    return bnspell.proofread(text, select=["confused-word"])


def test_there_are_enough_and_each_member_has_cues_and_examples():
    assert len(confusion_sets()) >= 400
    assert all(len(each.members) > 1 for each in confusion_sets())
    assert [m.name for m in MEMBERS if not m.examples or not m.lines[: -len(m.examples)]] == []


def test_the_data_is_in_nfc():
    data = files("bnspell.checking") / "data"
    for source in (*(data / "confusions").iterdir(), *data.iterdir()):
        assert source.is_dir() or unicodedata.is_normalized("NFC", source.read_text("utf-8")), (
            source
        )


def test_every_member_and_cue_is_a_right_word():
    cues = {cue for m in MEMBERS for side in m.cues.values() for cue in side.named | side.grouped}
    words = {cue for cue in cues if cue not in FRAMES and not cue.startswith(GROUP)}
    words |= {member.name for member in MEMBERS}
    assert sorted(word for word in words if not bnspell.check(word.removeprefix(EXACT))) == []


@pytest.mark.parametrize("name", sorted(set(all_lists()) - {"never a word", "suffixes"}))
def test_the_rules_lists_hold_right_words(name):
    is_of_pieces = name.startswith(("stems", "ends", "Cholit that"))
    words = re.split("[ \n_>]+", all_lists()[name].strip())
    assert is_of_pieces or [word for word in words if not bnspell.check(word)] == []


def test_every_right_example_is_left_alone():
    flagged = [
        (before + word + after, finding.word)
        for _, before, word, after in EXAMPLES
        for finding in confused(before + word + after)
    ]
    assert flagged == []


def test_most_examples_are_mended_when_a_twin_is_put_in():
    tried = mended = 0
    for member, before, word, after in EXAMPLES:
        for twin in twins_of(Word(fold(word), default_lexicon())):
            if member in twin.own and twin.sounds_alike:
                findings = confused(before + twin.word.form + after)
                tried += 1
                mended += any(fold(f.suggestions[0]) == fold(word) for f in findings)
    assert tried > 1000
    assert mended / tried > 0.7
