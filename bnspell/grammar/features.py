"""Morphological features, with the names and values of Universal Dependencies."""

from collections.abc import Iterator, Mapping
from functools import lru_cache
from typing import Any

# Polite=Intim (তুই) and Clitic are this project's additions to the universal set.
FEATURE_VALUES: Mapping[str, tuple[str, ...]] = {
    "Animacy": ("Inan", "Anim", "Hum"),
    "Aspect": ("Prog", "Perf", "Hab"),
    "Case": ("Nom", "Acc", "Gen", "Loc"),
    "Clitic": ("I", "O"),
    "Definite": ("Def",),
    "Degree": ("Cmp", "Sup"),
    "Gender": ("Fem",),
    "Mood": ("Ind", "Imp", "Cnd"),
    "NameType": ("Giv", "Sur", "Geo", "Com", "Oth"),
    "NumType": ("Card", "Ord"),
    "Number": ("Sing", "Plur"),
    "Person": ("1", "2", "3"),
    "Polarity": ("Neg",),
    "Polite": ("Form", "Infm", "Intim", "Elev"),
    "PronType": ("Prs", "Dem", "Rel", "Int", "Ind", "Tot"),
    "Style": ("Arch", "Coll"),
    "Tense": ("Pres", "Past", "Fut"),
    "VerbForm": ("Fin", "Inf", "Part", "Conv", "Vnoun"),
    "Voice": ("Cau",),
}


class Features(Mapping[str, str]):
    """An immutable, hashable mapping of feature names to values. `|` merges two."""

    __slots__ = ("_text", "_values")

    def __init__(self, **values: str) -> None:
        self._values = {name: values[name] for name in sorted(values, key=str.lower)}
        self._text = "|".join(map("=".join, self._values.items()))

    def __getitem__(self, name: str) -> str:
        return self._values[name]

    def __contains__(self, name: object) -> bool:
        return name in self._values

    def get(self, name: str, default: Any = None) -> Any:
        return self._values.get(name, default)

    def __iter__(self) -> Iterator[str]:
        return iter(self._values)

    def __len__(self) -> int:
        return len(self._values)

    def __hash__(self) -> int:
        return hash(self._text)

    def __eq__(self, other: object) -> bool:
        if isinstance(other, Features):
            return self._text == other._text
        return super().__eq__(other)

    def __or__(self, other: "Features") -> "Features":
        return _merged(self._text, other._text) if other._text else self

    def __str__(self) -> str:
        return self._text

    def __repr__(self) -> str:
        return repr(dict(self))


@lru_cache(10_000)
def _merged(*texts: str) -> Features:
    """The grammar has a few thousand feature sets, and makes each many times."""
    return Features(**dict(pair.split("=") for text in texts if text for pair in text.split("|")))


def validate_features(wanted: Mapping[str, str | None]) -> None:
    """Raise `ValueError` for a name or value that no form could have. `None` means absent."""
    for name, value in wanted.items():
        if name not in FEATURE_VALUES:
            raise ValueError(f"unknown feature {name!r}; choose from {', '.join(FEATURE_VALUES)}")
        if value is not None and value not in FEATURE_VALUES[name]:
            choices = ", ".join(map(repr, FEATURE_VALUES[name]))
            raise ValueError(f"{name} cannot be {value!r}; choose from {choices}")


NONE = Features()
SADHU = Features(Style="Arch")
COLLOQUIAL = Features(Style="Coll")
NEGATIVE = Features(Polarity="Neg")
SINGULAR = Features(Number="Sing")
PLURAL = Features(Number="Plur")
DEFINITE = Features(Definite="Def")
NOMINATIVE = Features(Case="Nom")
OBJECTIVE = Features(Case="Acc")
GENITIVE = Features(Case="Gen")
LOCATIVE = Features(Case="Loc")

# ই "only" and ও "also" close a word: nothing follows them.
CLITICS: Mapping[str, Features] = {"ই": Features(Clitic="I"), "ও": Features(Clitic="O")}
