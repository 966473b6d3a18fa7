"""Each rule in context_rules.txt is held to the examples that stand under it."""

import unicodedata
from importlib.resources import files

import pytest
from hypothesis import given
from hypothesis import strategies as st

from bnspell.grammar.features import FEATURE_VALUES
from bnspell.grammar.negation import VERB_GROUPS
from bnspell.grammar.paradigms import DETACHED_ENDINGS, endings
from bnspell.grammar.word_classes import WORD_CLASSES
from bnspell.lexicon.entry import MARKS
from bnspell.lexicon.loading import default_lexicon
from bnspell.morphology.analyzer import ranked_readings
from bnspell.tagging.choosing import choose, contenders
from bnspell.tagging.notation import parse_rules
from bnspell.tagging.options import options_of
from bnspell.tagging.rules import ContextRules, context_rules

RULES = context_rules()
each_rule = pytest.mark.parametrize(
    "rule", RULES.rules, ids=[f"{n}:{rule.score}" for n, rule in enumerate(RULES.rules)]
)


def comes_out_right(example, rules):
    lexicon = default_lexicon()
    options = [contenders(options_of(word, lexicon, rules), rules) for word in example.words]
    word = choose(options, rules)[example.place].tagged(lexicon)
    pairs = (f"{name}={value}" for name, value in word.features.items())
    tags = frozenset((word.pos, f"={word.lemma}", *word.features.values(), *pairs))
    return example.outcome.holds(tags)


@each_rule
def test_examples_come_out_right(rule):
    assert rule.example_lines, f"{rule.pattern} has no example"
    for example in rule.examples():
        assert comes_out_right(example, RULES), (rule.pattern, example.words)


@each_rule
def test_examples_come_out_wrong_without_their_rule(rule):
    others = ContextRules([other for other in RULES.rules if other is not rule])
    for example in rule.examples():
        assert not comes_out_right(example, others), (rule.pattern, example.words)


def test_rules_name_only_tags_that_a_word_can_have():
    parts_of_speech = {kind.pos for kind in WORD_CLASSES.values()}
    known = {
        *("EDGE", "END", "SAME", "ENDING", "guessed"),
        *(*WORD_CLASSES, *MARKS, *VERB_GROUPS, *parts_of_speech),
        *(f"can:{pos}" for pos in parts_of_speech),
        *(value for values in FEATURE_VALUES.values() for value in values),
        *(f"{name}={value}" for name, values in FEATURE_VALUES.items() for value in values),
    }

    def exists(tag):
        readings = ranked_readings(tag[1:], default_lexicon(), guess=False)
        if tag[0] == '"':
            return readings or not tag[1].isalpha() or tag[1:] in endings(DETACHED_ENDINGS)
        return tag[0] == "=" and tag[1:] in {reading.lemma for reading in readings}

    assert [tag for tag in sorted(RULES.tags - known) if not exists(tag)] == []


def test_rules_are_in_nfc():
    text = files("bnspell.tagging").joinpath("context_rules.txt").read_text("utf-8")
    assert unicodedata.is_normalized("NFC", text)


@given(st.frozensets(st.sampled_from(sorted(RULES.tags)), max_size=40))
def test_matching_all_rules_at_once_equals_matching_each(tags):
    for column, bits in enumerate(RULES.fit(tags)):
        holding = [n for n, rule in enumerate(RULES.rules) if rule.conditions[column].holds(tags)]
        assert bits == sum(1 << number for number in holding)


@pytest.mark.parametrize("line", ["+10 NOUN | VERB", "+10 ADJ | ADJ | ADJ | [NOUN]", "ten [NOUN]"])
def test_a_line_outside_the_notation_is_refused(line):
    with pytest.raises(ValueError, match=r"pattern|ten"):
        parse_rules(line)
