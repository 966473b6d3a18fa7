"""Universal Networking Language: what a reading is called there."""

from collections.abc import Mapping
from typing import NamedTuple

from bnspell.grammar import PRIMARY_SUFFIXES, ROOT_SIGN, WORD_CLASSES, PrimarySuffix, dhatu
from bnspell.grammar.verbs import NEGATIVE_VERBS
from bnspell.lexicon import Entry, Lexicon
from bnspell.morphology import Analysis
from bnspell.text import fold

_TENSES = {"Pres": "Present", "Past": "Past", "Fut": "Future"}
_ASPECTS = {"": "Indefinite", "Prog": "Continuous", "Perf": "Perfect", "Hab": "Habitual"}
_ATTRIBUTES = {
    "Person=1": "1P",
    "Person=2": "2P",
    "Person=3": "3P",
    "Polite=Form": "HON",
    "Polite=Elev": "HON",
    "Polite=Intim": "INTIM",
    "VerbForm=Inf": "Infinitive",
    "VerbForm=Part": "Participle",
    "VerbForm=Conv": "Converb",
    "VerbForm=Vnoun": "Gerund",
    "Mood=Cnd": "Conditional",
    "Voice=Cau": "CAUS",
    "Degree=Cmp": "COMP",
    "Degree=Sup": "SUP",
    "Number=Sing": "SG",
    "Number=Plur": "PL",
    "Definite=Def": "DEF",
    "Case=Nom": "NOM",
    "Case=Acc": "OBJ",
    "Case=Gen": "GEN",
    "Case=Loc": "LOC",
    "Polarity=Neg": "NEG",
    "Clitic=I": "ONLY",
    "Clitic=O": "ALSO",
    "Style=Arch": "SADHU",
    "Style=Coll": "COLL",
}
# What a UNL expression says of a concept, whatever the language.
_LABELS = {
    "Tense=Pres": "@present",
    "Tense=Past": "@past",
    "Tense=Fut": "@future",
    "Aspect=Prog": "@progress",
    "Aspect=Perf": "@complete",
    "Aspect=Hab": "@custom",
    "Mood=Imp": "@imperative",
    "Polite=Form": "@polite",
    "Number=Plur": "@pl",
    "Definite=Def": "@def",
    "Polarity=Neg": "@not",
}
_KINDS = {
    "Animacy=Inan": "INANI",
    "Animacy=Anim": "ANI",
    "Animacy=Hum": "HUMAN",
    "NameType=Giv": "HUMAN",
    "NameType=Sur": "HUMAN",
    "NameType=Geo": "PLACE",
    "NameType=Com": "ORG",
    "NumType=Ord": "ORD",
}
# A noun is a kind of something (icl), a name is one of something (iof), an adjective is said of it.
_RESTRICTIONS = {
    "Animacy=Inan": "icl>thing",
    "Animacy=Anim": "icl>animal",
    "Animacy=Hum": "icl>person",
    "NameType=Giv": "iof>person",
    "NameType=Sur": "iof>person",
    "NameType=Geo": "iof>place",
    "NameType=Com": "iof>organization",
    "NameType=Oth": "iof>thing",
}
_SUFFIX_OF_LINK = {f"-{suffix.spelling}": suffix for suffix in PRIMARY_SUFFIXES}


class UnlReading(NamedTuple):
    """`universal_word` is empty unless the lexicon gives one for the word or for its verb."""

    universal_word: str
    labels: list[str]
    attributes: list[str]

    def __str__(self) -> str:
        expression = ".".join(filter(None, (self.universal_word, *self.labels)))
        return f"{expression} ({','.join(self.attributes)})".lstrip()


def unl_reading(analysis: Analysis, lexicon: Lexicon) -> UnlReading:
    lemma, kind = fold(analysis.lemma), [analysis.pos]
    # Of a multi-word verb only the last word has a universal word.
    head = lemma.rpartition(" ")[2]
    entries = [
        reading.entry
        for reading in lexicon.readings(head)
        if fold(reading.entry.lemma) == head and reading.entry.pos == analysis.pos
    ]
    if analysis.pos == "VERB":
        word = next(map(universal_word, entries), "")
    else:
        word = next((entry.gloss for entry in entries if entry.gloss), "")
    if analysis.pos in ("NOUN", "ADJ") and (link := primary_link(lemma, lexicon)):
        root, suffix = link
        kind += [suffix.group, suffix.makes]
        word = word or _universal_word_of_root(root, lexicon)
    labels = _named(analysis.features, _LABELS)
    return UnlReading(word, labels, kind + attributes_of(analysis.features))


def nominal_universal_word(entry: Entry, lexicon: Lexicon) -> str:
    """Its own, or that of its verb, or else a temporary one: the word itself, with its kind."""
    if entry.gloss:
        return entry.gloss
    link = entry.pos != "PROPN" and primary_link(entry.lemma, lexicon)
    if link and (of_verb := _universal_word_of_root(link[0], lexicon)):
        return of_verb
    general = "aoj>thing" if entry.pos == "ADJ" else "icl>thing"
    kind = next(iter(_named(WORD_CLASSES[entry.word_class].features, _RESTRICTIONS)), general)
    return f"{entry.standard or entry.lemma}({kind})"


def nominal_attributes(entry: Entry, lexicon: Lexicon) -> list[str]:
    """What the dictionary says of a noun, name or adjective: NOUN, HUMAN, HON."""
    features = WORD_CLASSES[entry.word_class].features
    attributes = [entry.pos, *_named(features, _KINDS), *attributes_of(features)]
    if entry.pos != "PROPN" and (link := primary_link(entry.lemma, lexicon)):
        attributes += [link[1].group, link[1].makes]
    return attributes


def _universal_word_of_root(root: str, lexicon: Lexicon) -> str:
    verbs = (
        entry
        for stem in (root, root[:-1])  # the stem of ঘুমা is ঘুম
        for _, entry, _ in lexicon.uses_of(stem)
        if entry.pos == "VERB" and dhatu(entry.lemma) == root
    )
    return next(map(universal_word, verbs), "")


def universal_word(verb: Entry) -> str:
    """A verb that has none of its own, as a user's has not, gets the most general one."""
    return verb.gloss or ("be(icl>be)" if verb.word_class in NEGATIVE_VERBS else "do(icl>do)")


def primary_link(word: str, lexicon: Lexicon) -> tuple[str, PrimarySuffix] | None:
    """The verb root and the primary suffix that make `word`, if the lexicon says so."""
    base, _, affix = lexicon.derivations.get(word, "").partition(" ")
    if base.startswith(ROOT_SIGN) and affix in _SUFFIX_OF_LINK:
        return base.removeprefix(ROOT_SIGN), _SUFFIX_OF_LINK[affix]
    return None


def attributes_of(features: Mapping[str, str]) -> list[str]:
    """The dictionary attributes of an ending: 1P, PresentPerfect, SADHU."""
    names = _named(features, _ATTRIBUTES)
    if "Tense" in features:
        is_command = features.get("Mood") == "Imp"
        kind = "Imperative" if is_command else _ASPECTS[features.get("Aspect", "")]
        names.insert(1, _TENSES[features["Tense"]] + kind)
    return names


def _named(features: Mapping[str, str], names: Mapping[str, str]) -> list[str]:
    present = {f"{name}={value}" for name, value in features.items()}
    return [name for feature, name in names.items() if feature in present]
