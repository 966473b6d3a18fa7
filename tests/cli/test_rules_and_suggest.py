import json

from bnspell.checking import catalogue
from tools import rules_page


def test_the_page_of_rules_is_current():
    assert rules_page.PAGE.read_text("utf-8") == rules_page.page(), "run python -m tools.rules_page"


def test_every_rule_is_listed_with_its_examples(run):
    text = run("rules").text
    for rule in catalogue().values():
        assert f"{rule.id} ({rule.category}" in text
        assert rule.wrong[0][0] in text
        assert rule.right[0] in text
    assert "{" not in text


def test_rules_follow_the_settings(run, write):
    write("bnspell.toml", 'language = "bn"\nallow-dated-spellings = true')
    (rule,) = json.loads(run("rules dated-spelling --format json").text)
    assert (rule["title"], rule["default"], rule["enabled"]) == ("পুরোনো বানান", True, False)
    assert run("rules dated-spelling --language en").lines[0] == (
        "dated-spelling (spelling, off): A dated spelling"
    )
    assert run("rules speling").status == 2


def test_suggest(run):
    assert run("suggest --suggestions 1 সাস্থ্য বই").lines == ["সাস্থ্য -> স্বাস্থ্য", "বই is right"]
    assert json.loads(run("suggest --format json --suggestions 1 সাস্থ্য").text) == [
        {"word": "সাস্থ্য", "correct": False, "suggestions": ["স্বাস্থ্য"]}
    ]
