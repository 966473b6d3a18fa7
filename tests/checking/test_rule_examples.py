"""The examples of data/rules.toml, which the manual prints."""

import re

import pytest

import bnspell
from bnspell.checking import LANGUAGES, Fix, applied, catalogue
from bnspell.checking.rules import CHECKS

RULES = catalogue().values()


@pytest.mark.parametrize(
    ("rule", "wrong", "mended"), [(rule.id, *pair) for rule in RULES for pair in rule.wrong]
)
def test_a_wrong_example_is_found_and_mended(rule, wrong, mended):
    findings = bnspell.proofread(wrong, select=["all"])
    assert findings
    assert {finding.rule for finding in findings} == {rule}
    if mended:
        assert applied(wrong, [Fix(f.start, f.end, f.suggestions[0]) for f in findings]) == mended
        assert bnspell.proofread(mended, select=["all"]) == []


@pytest.mark.parametrize("text", [text for rule in RULES for text in rule.right])
def test_a_right_example_is_left_alone_by_every_rule(text):
    assert bnspell.proofread(text, select=["all"]) == []


@pytest.mark.parametrize("rule", RULES, ids=lambda rule: rule.id)
def test_a_rule_has_examples_and_speaks_both_languages(rule):
    assert rule.wrong
    assert rule.right
    assert set(rule.title) == set(rule.message) == set(LANGUAGES)
    english, bengali = (
        bnspell.proofread(rule.wrong[0][0], select=[rule.id], language=language)[0].message
        for language in LANGUAGES
    )
    assert re.search("[a-z]{3} [a-z]+", english)
    assert not re.search("[a-z{}]", bengali)
    flagged = bnspell.check_text(rule.title["bn"] + " " + rule.message["bn"], limit=0)
    assert [each.word for each in flagged if len(each.word) > 1] == [], "but for letters it names"


def test_every_rule_has_one_check():
    assert sorted(name for check in CHECKS for name in check.rules) == sorted(catalogue())
