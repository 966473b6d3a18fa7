"""Our rules under LanguageTool's names, and its parameters that switch them on and off."""

from collections.abc import Mapping
from functools import cache
from typing import NamedTuple

from bnspell.checking import Language, Rule, catalogue
from bnspell.spelling import Category

# Clients know a spelling rule, and so offer "add to dictionary", by the ending of its name.
_SPELLER = "BN_SPELLER_RULE"
_TYPOS = "TYPOS"
_REPORTED_AS_SPELLER = ("spelling", "dated-spelling")
# A client that switches spelling off has a spell checker of its own, and wants no hints either.
_SWITCHED_WITH_SPELLER = ("spelling", "unknown")


class _Kind(NamedTuple):
    """Clients choose an underline's colour by one or another of these."""

    category_id: str
    issue_type: str
    type_name: str
    name: Mapping[Language, str]


_KINDS: Mapping[Category, _Kind] = {
    "spelling": _Kind(_TYPOS, "misspelling", "UnknownWord", {"en": "Spelling", "bn": "বানান"}),
    "unknown": _Kind("STYLE", "style", "Hint", {"en": "Unknown words", "bn": "অচেনা শব্দ"}),
    "grammar": _Kind("GRAMMAR", "grammar", "Other", {"en": "Grammar", "bn": "ব্যাকরণ"}),
    "punctuation": _Kind(
        "PUNCTUATION", "typographical", "Other", {"en": "Punctuation", "bn": "যতিচিহ্ন"}
    ),
    "encoding": _Kind("TYPOGRAPHY", "characters", "Other", {"en": "Encoding", "bn": "এনকোডিং"}),
}


def id_of(rule: Rule) -> str:
    if rule.id in _REPORTED_AS_SPELLER:
        return _SPELLER
    return f"BN_{rule.id.upper().replace('-', '_')}"


@cache
def described(name: str, language: Language) -> Mapping[str, object]:
    """The fields of a match that depend on its rule alone."""
    rule = catalogue()[name]
    kind = _KINDS[rule.category]
    return {
        "shortMessage": rule.title[language],
        "type": {"typeName": kind.type_name},
        "rule": {
            "id": id_of(rule),
            "description": rule.title[language],
            "issueType": kind.issue_type,
            "category": {"id": kind.category_id, "name": kind.name[language]},
        },
    }


def listed() -> list[dict[str, str]]:
    """The rules as `/v2/configinfo` has them: a flag is "yes", or absent."""
    return [
        {
            "ruleId": id_of(rule),
            "description": rule.title["bn"],
            "categoryName": _KINDS[rule.category].name["bn"],
            "categoryId": _KINDS[rule.category].category_id,
            "locQualityIssueType": _KINDS[rule.category].issue_type,
            **({"isDictionaryBasedSpellingRule": "yes"} if id_of(rule) == _SPELLER else {}),
            **({} if rule.is_default else {"isDefaultOff": "yes"}),
        }
        for rule in catalogue().values()
        if rule.id not in _REPORTED_AS_SPELLER[1:]
    ]


def is_picky(parameters: Mapping[str, str]) -> bool:
    return parameters.get("level") == "picky"


def switched_on(parameters: Mapping[str, str]) -> frozenset[str]:
    """The rules that a request leaves on. Names that we do not know belong to other languages."""
    rules_off, rules_on, categories_off, categories_on = (
        set(map(str.strip, parameters.get(name, "").split(",")))
        for name in ("disabledRules", "enabledRules", "disabledCategories", "enabledCategories")
    )

    def is_on(rule: Rule) -> bool:
        is_spelling = rule.category in _SWITCHED_WITH_SPELLER
        # The narrowest name decides, and there "off" outranks "on".
        for names in ({rule.id}, {id_of(rule)}, {_SPELLER} if is_spelling else set()):
            if names & (rules_off | rules_on):
                return not names & rules_off
        categories = {_KINDS[rule.category].category_id, *[_TYPOS] * is_spelling}
        if parameters.get("enabledOnly") in ("true", "yes"):
            return rule.is_default and bool(categories & categories_on)
        return (rule.is_default or is_picky(parameters)) and not categories & categories_off

    return frozenset(rule.id for rule in catalogue().values() if is_on(rule))
