"""The labelled sentences in sentences/, and the tagger's accuracy on them."""

from pathlib import Path
from typing import NamedTuple

import bnspell

_PARTS_OF_SPEECH = {
    "": "NOUN",
    "pn": "PROPN",
    "pr": "PRON",
    "cc": "CCONJ",
    "sc": "SCONJ",
    "pt": "PART",
    **{code: code.upper() for code in ("det", "adj", "adv", "adp", "num")},
}
_VERB_FORMS = {
    "f": {"VerbForm": "Fin"},
    **{f"f{person}": {"VerbForm": "Fin", "Person": person} for person in "123"},
    "part": {"VerbForm": "Part"},
    "inf": {"VerbForm": "Inf"},
    "cond": {"Mood": "Cnd"},
    "vn": {"VerbForm": "Vnoun"},
}


class Label(NamedTuple):
    word: str
    pos: str
    features: dict
    lemma: str

    @classmethod
    def parse(cls, text):
        rest, _, lemma = text.partition("=")
        word, _, code = rest.partition("/")
        if code in _VERB_FORMS:
            return cls(word, "VERB", _VERB_FORMS[code], lemma)
        return cls(word, _PARTS_OF_SPEECH[code], {}, lemma)

    def is_met_by(self, tagged):
        return (
            tagged.pos == self.pos
            and self.lemma in ("", tagged.lemma)
            and self.features.items() <= tagged.features.items()
        )


def labelled_sentences(name):
    lines = (Path(__file__).parent / "sentences" / f"{name}.txt").read_text("utf-8").splitlines()
    return [list(map(Label.parse, line.split())) for line in lines if line and line[0] != "#"]


def outcomes(name):
    """For each word that is no mark: its sentence, its label, and the reading that it was given."""
    for labels in labelled_sentences(name):
        words = [label.word for label in labels]
        for label, tagged in zip(labels, bnspell.tag(words), strict=True):
            if label.word not in "।,?!":
                yield " ".join(words), label, tagged
