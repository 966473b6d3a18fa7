"""The files of the package, and the settings that make cspell read Bengali.

cspell ends a word at a joiner, at a Bengali digit, and at the second of two marks on one letter. It
would read বাড়ী as বাড়, and pass it. So the settings have it rewrite the text first, with ড় ঢ় য় as one
letter each and without joiners, and pass over numbers with their endings.
"""

import re
from typing import Any

import bnspell
from bnspell.lexicon import DATED, Lexicon
from bnspell.text import (
    APOSTROPHES,
    DIGITS,
    HASANTA,
    HYPHENS,
    LETTERS,
    NUKTA,
    ZWNJ,
    fold,
    has_bengali,
    with_one_letter_nuktas,
)
from hunspell_dict.archives import json_file, terms
from hunspell_dict.conversions import APOSTROPHE, HYPHEN, input_rules
from hunspell_dict.cspell.graph import WordGraph
from hunspell_dict.cspell.trie_file import trie_file
from hunspell_dict.cspell.words import accepted_words
from hunspell_dict.numbers import number_endings

NAME = "cspell-dict-bnspell"
_SETTINGS = "cspell-ext.json"
_OFFERED = "bn.trie.gz"
_NEVER_OFFERED = "bn-unoffered.trie.gz"
_MISSPELLINGS = "bn-misspellings.json"
FILE_NAMES = (
    "package.json",
    _SETTINGS,
    _OFFERED,
    _NEVER_OFFERED,
    _MISSPELLINGS,
    "LICENSE",
    "NOTICE",
)

_DESCRIPTION = "Bengali spelling for Bangladesh and India, inflected words included."
# cspell looks at no word under four characters, and at one with two marks in a row only in pieces.
_OVERLOOKED = re.compile(r"^.{1,3}$|[\u0981-\u0983\u09be-\u09cd]{2}")


def cspell_files(lexicon: Lexicon) -> dict[str, bytes]:
    graph = WordGraph()
    accepted = accepted_words(lexicon, graph)
    manifest = {
        "name": NAME,
        "version": bnspell.__version__,
        "description": _DESCRIPTION,
        "keywords": ["cspell", "cspell-ext", "Bengali", "Bangla", "dictionary", "spelling"],
        "license": "CC-BY-SA-4.0",
        "exports": dict.fromkeys((".", "./cspell", f"./{_SETTINGS}"), f"./{_SETTINGS}"),
    }
    return {
        "package.json": json_file(manifest),
        _SETTINGS: json_file(_settings()),
        _OFFERED: trie_file(graph, accepted.offered),
        _NEVER_OFFERED: trie_file(graph, accepted.never_offered),
        _MISSPELLINGS: json_file(_misspellings(lexicon)),
    } | terms()


def _settings() -> dict[str, Any]:
    reading = {"repMap": [["|".join(APOSTROPHES[1:]), APOSTROPHE]]}
    return {
        "version": "0.2",
        "id": NAME,
        "name": "Bengali",
        "description": _DESCRIPTION,
        "readonly": True,
        "import": [f"./{_MISSPELLINGS}"],
        "dictionaryDefinitions": [
            {"name": "bn", "path": f"./{_OFFERED}", **reading},
            {"name": "bn-unoffered", "path": f"./{_NEVER_OFFERED}", "noSuggest": True, **reading},
        ],
        "patterns": [{"name": "bn-number", "pattern": _number_pattern()}],
        "substitutionDefinitions": [{"name": "bn-encoding", "entries": _substitutions()}],
        "languageSettings": [
            {
                "languageId": "*",
                "locale": "bn,bn-BD,bn-IN",
                "dictionaries": ["bn", "bn-unoffered", "bn-misspellings"],
                "ignoreRegExpList": ["bn-number"],
                "substitutions": ["bn-encoding"],
            }
        ],
    }


def _substitutions() -> list[tuple[str, str]]:
    """Only runs with a Bengali letter: the text may hold other languages."""
    rules = {letter + NUKTA: letter + NUKTA for letter in "ডঢয"} | dict(input_rules())
    rules[HASANTA + ZWNJ] = ""  # কোন্‌: Hunspell's rules need a letter to follow
    rewritten = ((run, with_one_letter_nuktas(to)) for run, to in rules.items() if has_bengali(run))
    return [(run, to) for run, to in rewritten if run != to]


def _number_pattern() -> str:
    """১০টি, ১৯৭১-এর. It is matched before the text is rewritten, so it has both forms of য়."""
    forms = {form for end in number_endings() for form in (end, with_one_letter_nuktas(end))}
    endings = "|".join(sorted(forms))
    endings = endings.replace(HYPHEN, f"[{HYPHENS}]").replace(APOSTROPHE, f"[{APOSTROPHES}]")
    return f"/[0-9{DIGITS}](?:{endings})(?![{LETTERS}])/g"


def _misspellings(lexicon: Lexicon) -> dict[str, Any]:
    """Each gets its correction as the first suggestion. One in `flagWords` is always reported."""
    dated = {fold(e.lemma): e.standard for e in lexicon.entries() if e.register == DATED}
    lists: dict[str, list[str]] = {"flagWords": [], "suggestWords": []}
    for wrong, right in sorted({**dated, **lexicon.misspellings, **lexicon.slips}.items()):
        # cspell puts these lists into NFC, so the rewritten text would never match ড় ঢ় য় in them.
        if right and NUKTA not in wrong and not lexicon.accepts(wrong):
            kind = "flagWords" if _OVERLOOKED.search(wrong) else "suggestWords"
            lists[kind].append(f"{wrong}->{right}")
    return {"dictionaryDefinitions": [{"name": "bn-misspellings", **lists}]}
