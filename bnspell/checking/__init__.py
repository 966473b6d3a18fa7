"""Proofreading: the one pipeline behind the library, the commands, the server and the editors.

Start with `pipeline`. `rulebook` reads data/rules.toml, which names every rule and holds its
messages and examples. The rules are in `rules/`, and see a text through `prose`.
"""

from bnspell.checking.fixes import Fix, applied
from bnspell.checking.options import Options
from bnspell.checking.proofreader import Proofreader
from bnspell.checking.rulebook import ALL, CATEGORIES, LANGUAGES, Language, Rule, catalogue

__all__ = [
    "ALL",
    "CATEGORIES",
    "LANGUAGES",
    "Fix",
    "Language",
    "Options",
    "Proofreader",
    "Rule",
    "applied",
    "catalogue",
]
