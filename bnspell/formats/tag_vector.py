"""A reading packed into 16 bits, after Chowdhury, Uddin, Imran, Hassan and Haque.

Users store these numbers, so a code never changes. docs/formats.md has the table.
"""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import NamedTuple

from bnspell.grammar import ELITE, GROUPS_OF_PEOPLE, GROUPS_OF_THINGS
from bnspell.morphology import Analysis

_BITS = 16
_EMOTION_BITS = 3


class _Field(NamedTuple):
    bits: int
    values: tuple[str, ...]  # in the order of their codes


# From the high bits to the low; the emotion bits follow, and are always 0.
_FIELDS: Mapping[str, _Field] = {
    "pos": _Field(
        3,
        (
            "indeclinable",
            "common noun",
            "pronoun",
            "proper adjective",
            "modal adjective",
            "finite verb",
            "non-finite verb",
            "proper noun",
        ),
    ),
    "person": _Field(2, ("", "first", "second", "third")),
    "mode": _Field(3, ("", "animate", "honoured", "disgrace", "deictic", "inanimate")),
    "tense": _Field(2, ("", "present", "past", "future")),
    "sub_tense": _Field(2, ("", "indefinite", "continuous", "perfect")),
    "number": _Field(1, ("singular", "plural")),
}

_NOMINALS = {"NOUN": "common noun", "PROPN": "proper noun", "PRON": "pronoun"}
_MODIFIERS = {
    **dict.fromkeys(("ADJ", "NUM", "DET"), "proper adjective"),
    "ADV": "modal adjective",
}
_PERSONS = {"1": "first", "2": "second", "3": "third"}
_TENSES = {"Pres": "present", "Past": "past", "Fut": "future"}
_SUB_TENSES = {"": "indefinite", "Prog": "continuous", "Perf": "perfect", "Hab": ""}
_NON_FINITE = {"Vnoun": "", "Inf": "indefinite", "Conv": "continuous", "Part": "perfect"}
_MODES = {"Form": "honoured", "Elev": "honoured", "Intim": "disgrace"}
# The scheme counts a collective noun as a plural, even on its own. Each has its mode here.
_COLLECTIVES = {
    **dict.fromkeys(GROUPS_OF_PEOPLE, "honoured"),
    **dict.fromkeys(GROUPS_OF_THINGS, "inanimate"),
}


@dataclass(frozen=True, slots=True)
class TagVector:
    """The fields of a tag vector by name; "" is none. `int(vector)` packs them."""

    pos: str
    person: str = ""
    mode: str = ""
    tense: str = ""
    sub_tense: str = ""
    number: str = "singular"

    def __post_init__(self) -> None:
        for name, field in _FIELDS.items():
            if (value := getattr(self, name)) not in field.values:
                choices = ", ".join(map(repr, field.values))
                raise ValueError(f"{name} cannot be {value!r}; choose from {choices}")

    def __int__(self) -> int:
        packed = 0
        for name, field in _FIELDS.items():
            packed = packed << field.bits | field.values.index(getattr(self, name))
        return packed << _EMOTION_BITS

    @classmethod
    def from_int(cls, vector: int) -> "TagVector":
        """Unpacks `vector`. A number that is no tag vector is a `ValueError`."""
        if not 0 <= vector < 1 << _BITS:
            raise ValueError(f"{vector} does not fit in {_BITS} bits")
        if vector % (1 << _EMOTION_BITS):
            raise ValueError(f"{vector} has emotion bits, which are reserved")
        values, shift = {}, _BITS
        for name, field in _FIELDS.items():
            shift -= field.bits
            code = (vector >> shift) % (1 << field.bits)
            if code >= len(field.values):
                raise ValueError(f"{vector} has the unassigned {name} {code:0{field.bits}b}")
            values[name] = field.values[code]
        return cls(**values)


def tag_vector(analysis: Analysis) -> int:
    """The 16-bit tag vector of a reading. `TagVector.from_int` reads it back."""
    if analysis.pos == "VERB":
        return int(_verb(analysis.features))
    if analysis.pos in _NOMINALS:
        return int(_nominal(analysis))
    if analysis.pos in _MODIFIERS:
        return int(TagVector(_MODIFIERS[analysis.pos], number=_number(analysis.features)))
    return int(TagVector("indeclinable"))


def _verb(features: Mapping[str, str]) -> TagVector:
    if (form := features["VerbForm"]) in _NON_FINITE:
        return TagVector("non-finite verb", sub_tense=_NON_FINITE[form])
    return TagVector(
        "finite verb",
        _PERSONS[features["Person"]],
        _MODES.get(features.get("Polite", ""), "animate"),
        _TENSES[features["Tense"]],
        "" if features["Mood"] == "Imp" else _SUB_TENSES[features.get("Aspect", "")],
    )


def _nominal(analysis: Analysis) -> TagVector:
    pos, features = _NOMINALS[analysis.pos], analysis.features
    if analysis.pos == "NOUN" and analysis.standard in _COLLECTIVES and "Definite" not in features:
        return TagVector(pos, "third", _COLLECTIVES[analysis.standard], number="plural")
    person = _PERSONS[features.get("Person", "3")]
    return TagVector(pos, person, _nominal_mode(analysis), number=_number(features))


def _nominal_mode(analysis: Analysis) -> str:
    features = analysis.features
    if features.get("Polite") in _MODES:
        return _MODES[features["Polite"]]
    if set(analysis.morphemes[1:]) & set(ELITE.honorific_plurals.split()):
        return "honoured"
    if features.get("PronType") == "Dem":
        return "deictic"
    is_thing = features.get("Animacy") == "Inan"
    names_thing = features.get("NameType") in ("Geo", "Com", "Oth")
    return "inanimate" if is_thing or names_thing else "animate"


def _number(features: Mapping[str, str]) -> str:
    return "plural" if features.get("Number") == "Plur" else "singular"
