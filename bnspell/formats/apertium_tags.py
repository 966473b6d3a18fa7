"""Our readings in Apertium's terms, as the monodix, Speling and the stream all write them."""

from collections.abc import Mapping

from bnspell.grammar import CLITICS, dhatu

ENCLITIC = "enc"

POS_TAGS: Mapping[str, str] = {
    "NOUN": "n",
    "PROPN": "np",
    "PRON": "prn",
    "VERB": "vblex",
    "ADJ": "adj",
    "ADV": "adv",
    "NUM": "num",
    "DET": "det",
    "ADP": "post",
    "CCONJ": "cnjcoo",
    "SCONJ": "cnjsub",
    "PART": "part",
    "INTJ": "ij",
    "X": "x",
}

# In the order that tags are written. The values that go without saying have no tag.
FEATURE_TAGS: Mapping[str, Mapping[str, str]] = {
    "NameType": {"Giv": "ant", "Sur": "cog", "Geo": "top", "Com": "org", "Oth": "al"},
    "PronType": {
        "Prs": "pers",
        "Dem": "dem",
        "Rel": "rel",
        "Int": "itg",
        "Ind": "ind",
        "Tot": "tot",
    },
    "NumType": {"Card": "", "Ord": "ord"},
    "Animacy": {"Inan": "nn", "Anim": "aa", "Hum": "hu"},
    "Voice": {"Cau": "caus"},
    "VerbForm": {"Fin": "", "Inf": "inf", "Part": "pp", "Conv": "gna", "Vnoun": "ger"},
    "Mood": {"Ind": "", "Imp": "imp", "Cnd": "cond"},
    "Tense": {"Pres": "pres", "Past": "past", "Fut": "fut"},
    "Aspect": {"Prog": "cnt", "Perf": "perf", "Hab": "hab"},
    "Person": {"1": "p1", "2": "p2", "3": "p3"},
    "Polite": {"Form": "pol", "Infm": "infml", "Intim": "intim", "Elev": "el"},
    "Degree": {"Cmp": "comp", "Sup": "sup"},
    "Gender": {"Fem": "f"},
    "Number": {"Sing": "sg", "Plur": "pl"},
    "Definite": {"Def": "def"},
    "Case": {"Nom": "nom", "Acc": "obj", "Gen": "gen", "Loc": "loc"},
    "Polarity": {"Neg": "neg"},
    "Style": {"Arch": "sadhu", "Coll": "col"},
}

# Each punctuation tag with the marks that get it.
PUNCTUATION: Mapping[str, str] = {
    "sent": "।॥৷|?!.…",
    "cm": ",",
    "lpar": "([",
    "rpar": ")]",
    "guio": "-–—",
    "punct": ";:‘’“”'\"",
}

_CLITIC_OF_VALUE = {features["Clitic"]: clitic for clitic, features in CLITICS.items()}


def apertium_lemma(lemma: str, pos: str) -> str:
    """Apertium cites a verb by its root."""
    return dhatu(lemma) if pos == "VERB" else lemma


def tags_of(pos: str, features: Mapping[str, str]) -> list[str]:
    """The part of speech, then the features. A clitic is no tag but a word: see `clitic_of`."""
    tags = (values[features[name]] for name, values in FEATURE_TAGS.items() if name in features)
    return [POS_TAGS[pos], *filter(None, tags)]


def clitic_of(features: Mapping[str, str]) -> str:
    return _CLITIC_OF_VALUE.get(features.get("Clitic", ""), "")
