"""What the compiler shuts out, on lexicons of a few words."""

import pytest

from bnspell.lexicon.compiler import compile_lexicon
from bnspell.lexicon.lexicon import Lexicon
from tests.lexicon.test_sources import small


def compiled(answers, frequencies, **usual):
    sources = small(*answers)
    sources.usual_readings = usual
    return Lexicon(compile_lexicon(sources, frequencies))


@pytest.mark.parametrize(("frequency", "is_accepted"), [(1e-5, False), (1e-8, True)])
def test_a_compound_goes_only_if_its_neighbour_is_common(frequency, is_accepted):
    lexicon = compiled(["দল n", "ডল n", "দলনেতা h"], {"দলনেতা": frequency})
    assert lexicon.accepts("ডলনেতা") is is_accepted
    assert lexicon.accepts("ডলনীতি")
    assert lexicon.hidden_slips.get("ডলনেতা") == (None if is_accepted else "দলনেতা")


def test_a_recorded_misspelling_is_no_compound():
    lexicon = compiled(["মূল n,a", "ভবন n", "মূলভবন x মূল_ভবন"], {})
    assert not lexicon.accepts("মূলভবন")


def test_a_rare_name_goes_unless_it_is_much_used_or_is_spared():
    answers = ["যিনি fixed-pronoun", "জিনি g"]
    assert not compiled(answers, {"যিনি": 1e-3}).accepts("জিনি")
    assert compiled(answers, {"যিনি": 1e-3, "জিনি": 2e-4}).accepts("জিনি")
    assert compiled(answers, {"যিনি": 1e-3}, জিনি="জিনি PROPN").accepts("জিনি")


def test_a_rare_word_keeps_its_headword_and_loses_the_form():
    lexicon = compiled(["দিন n", "ডিন n"], {"দিন": 1e-3, "দিনের": 1e-3})
    assert lexicon.accepts("ডিন")
    assert not lexicon.accepts("ডিনের")
