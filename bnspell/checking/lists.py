"""The closed lists of words that the rules name, from data/lists.toml."""

import tomllib
from collections.abc import Mapping
from functools import cache
from importlib.resources import files


@cache
def word_list(name: str) -> frozenset[str]:
    """The words of a list. In a phrase, _ stands for a space."""
    return frozenset(item.replace("_", " ") for item in all_lists()[name].split())


@cache
def word_pairs(name: str) -> Mapping[str, str]:
    """A list whose items are written `one>other`."""
    return {one: other for one, _, other in (item.partition(">") for item in word_list(name))}


@cache
def all_lists() -> Mapping[str, str]:
    return tomllib.loads(files(__package__).joinpath("data/lists.toml").read_text("utf-8"))
