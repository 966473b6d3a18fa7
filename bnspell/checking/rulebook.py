"""The rules as users meet them: ids, messages and examples, read from data/rules.toml."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import cache
from importlib.resources import files
from typing import Literal, get_args

from bnspell.spelling import Category

Language = Literal["en", "bn"]
LANGUAGES: tuple[Language, ...] = get_args(Language)
CATEGORIES: tuple[Category, ...] = get_args(Category)
ALL = "all"


@dataclass(frozen=True)
class Rule:
    id: str
    category: Category
    title: Mapping[Language, str]
    # With fields such as {word} and {fix}, which the rule fills in.
    message: Mapping[Language, str]
    # Texts in which the rule finds something, each with what its first suggestions make of it.
    wrong: list[list[str]]
    # Texts like those, on which the rule must be silent.
    right: list[str]
    is_default: bool = True


@cache
def catalogue() -> Mapping[str, Rule]:
    """Every rule by its id. Where two findings overlap, the earlier rule here keeps its own."""
    import tomllib  # noqa: PLC0415 - checking one word needs no rules

    table = tomllib.loads(files(__package__).joinpath("data/rules.toml").read_text("utf-8"))
    return {name: Rule(name, **fields) for name, fields in table.items()}


def chosen_rules(select: Iterable[str] | None, ignore: Iterable[str]) -> frozenset[str]:
    """The ids of the rules that are on. A name is a rule, a category or `all`.

    A rule that is named itself outranks its category. Raises `ValueError` for an unknown name.
    """
    if isinstance(select, str) or isinstance(ignore, str):
        raise TypeError("rules are named in a collection, not in one string")
    selected, ignored = None if select is None else set(select), set(ignore)
    known = {ALL, *CATEGORIES, *catalogue()}
    if unknown := sorted(map(str, ((selected or set()) | ignored) - known)):
        raise ValueError(f"{unknown[0]!r} is no rule or category; `bnspell rules` lists them")
    return frozenset(rule.id for rule in catalogue().values() if _is_on(rule, selected, ignored))


def _is_on(rule: Rule, selected: set[str] | None, ignored: set[str]) -> bool:
    for name in (rule.id, rule.category, ALL):
        if name in ignored:
            return False
        if selected is not None and name in selected:
            return rule.is_default or name in (rule.id, ALL)
    return selected is None and rule.is_default
