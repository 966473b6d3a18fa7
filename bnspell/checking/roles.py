"""How well a word fits between its neighbours, going by their grammar alone.

A role is a part of speech with its case or verb form. data/neighbours.tsv says how much likelier
than chance one role is to follow another: an infinitive leads to a finite verb, and a genitive to a
noun. That tells পাড়ে "on the bank" from পারে "can" with no knowledge of either word.
"""

import math
from collections.abc import Mapping
from functools import cache
from importlib.resources import files

from bnspell.checking.prose import Sentence
from bnspell.checking.words import Word
from bnspell.lexicon import Reading
from bnspell.tokens import FINAL_MARKS, Token

Roles = Mapping[str, float]

_STOP: Roles = {"stop": 1.0}
_PAUSE: Roles = {"pause": 1.0}
_ANY: Roles = {}
_OF_KIND: Mapping[str, Roles] = {"number": {"NUM": 1.0}, "foreign": {"PROPN Nom": 1.0}}
# These two follow nouns and adjectives as no other verbs do.
_SUPPORT_VERBS = {"করা": "do", "হওয়া": "be"}


def fit(word: Word, before: Roles, after: Roles) -> float:
    """In centibels; 0 if the neighbours say nothing."""
    odds = sum(
        share * _after(before, role) * _before(role, after)
        for role, share in word.fact(roles_of).items()
    )
    return 100 * math.log10(odds) if odds else 0.0


def roles_at(sentence: Sentence, place: int) -> Roles:
    if not 0 <= place < len(sentence):
        return _STOP
    token: Token = sentence.tokens[place]
    if token.kind == "word":
        return sentence.words[place].fact(roles_of)
    if token.text in FINAL_MARKS:
        return _STOP
    return _PAUSE if token.text in ",;:—" else _OF_KIND.get(token.kind, _ANY)


def roles_of(word: Word) -> Roles:
    return word.shares(_role)


def _role(reading: Reading) -> str:
    features, pos = reading.cell.features, reading.pos
    case = features.get("Case", "") if reading.cell.ending or pos == "PRON" else ""
    if pos == "VERB":
        form = "Imp" if features.get("Mood") == "Imp" else features["VerbForm"]
        support = _SUPPORT_VERBS.get(reading.lemma, "")
        return " ".join(filter(None, (pos, form, "Gen" * (case == "Gen"), support)))
    if pos in ("NOUN", "PROPN", "PRON"):
        is_marked = pos == "NOUN" and case == "Nom"
        return f"{pos} {'marked' if is_marked else case or 'Nom'}"
    return f"NOUN {case}" if case in ("Gen", "Loc") else pos


def _after(before: Roles, role: str) -> float:
    odds = _odds()
    return sum(share * odds.get((each, role), 1.0) for each, share in before.items()) or 1.0


def _before(role: str, after: Roles) -> float:
    odds = _odds()
    return sum(share * odds.get((role, each), 1.0) for each, share in after.items()) or 1.0


@cache
def _odds() -> Mapping[tuple[str, str], float]:
    text = files(__package__).joinpath("data/neighbours.tsv").read_text("utf-8")
    (_, *seconds), *rows = (line.split("\t") for line in text.splitlines() if line[0] != "#")
    return {
        (first, second): 10 ** (int(value) / 100)
        for first, *values in rows
        for second, value in zip(seconds, values, strict=True)
    }
