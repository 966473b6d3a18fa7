"""The public record of one reading of a word."""

from collections.abc import Mapping
from dataclasses import dataclass

from bnspell.lexicon import GUESSED, MISSPELT, Lexicon, Reading
from bnspell.morphology.roots import parts_of, root_among


@dataclass(frozen=True, slots=True)
class Analysis:
    """One reading of `word`. `pos` and `features` follow Universal Dependencies.

    `root` has derivation undone too. `morphemes` are the stem and its endings, and joined they give
    `word`. `register` is "" for the standard language, and `standard` is
    the lemma in its standard spelling.
    """

    word: str
    lemma: str
    root: str
    pos: str
    features: Mapping[str, str]
    morphemes: tuple[str, ...]
    guessed: bool
    register: str
    standard: str

    def as_dict(self) -> dict[str, object]:
        """The fields as plain JSON values."""
        fields = {name: getattr(self, name) for name in self.__slots__}
        return fields | {"features": dict(self.features), "morphemes": list(self.morphemes)}


def describe(reading: Reading, lexicon: Lexicon) -> Analysis:
    entry = reading.entry
    return Analysis(
        word=reading.form,
        lemma=reading.lemma,
        root=root_among(parts_of(entry, lexicon.derivations)),
        pos=reading.pos,
        features=reading.features,
        morphemes=tuple(filter(None, (reading.stem, *reading.cell.suffixes, reading.clitic))),
        guessed=entry.origin == GUESSED or entry.register == MISSPELT,
        register=entry.register,
        standard=reading.standard_lemma,
    )
