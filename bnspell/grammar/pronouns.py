"""The pronouns that decline irregularly. Regular ones decline as nouns do."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from bnspell.grammar.cells import Cell, cells, then
from bnspell.grammar.features import (
    DEFINITE,
    GENITIVE,
    LOCATIVE,
    NOMINATIVE,
    OBJECTIVE,
    PLURAL,
    SINGULAR,
    Features,
)
from bnspell.grammar.nominals import THING, marked, owned, plural_of_people
from bnspell.grammar.verbs import AMI, APNI, SE, TINI, TUI, TUMI


@dataclass(frozen=True)
class Pronoun:
    """The stems of one pronoun, in the notation of `cells`."""

    features: Features
    nominative: str = "∅"
    oblique: str = ""  # before কে, র and তে; before দের and রে too where there is a plural
    plural: str = ""  # before রা
    pointing: str = ""  # before classifiers and গুলো
    # Forms that no stem predicts.
    objective: str = ""
    genitive: str = ""
    locative: str = ""


_PERSONAL = Features(PronType="Prs")
_DEMONSTRATIVE = Features(PronType="Dem")
_RELATIVE = Features(PronType="Rel")
_INTERROGATIVE = Features(PronType="Int")
_INDEFINITE = Features(PronType="Ind")
_TOTAL = Features(PronType="Tot")

PRONOUNS: Mapping[str, Pronoun] = {
    "আমি": Pronoun(
        _PERSONAL | AMI,
        oblique="আমা+ মো+†",
        plural="আম+ মো+†",
        objective="আমা+য়",
    ),
    "তুমি": Pronoun(_PERSONAL | TUMI, oblique="তোমা+", plural="তোম+", objective="তোমা+য়"),
    "তুই": Pronoun(_PERSONAL | TUI, oblique="তো+", plural="তো+"),
    "আপনি": Pronoun(_PERSONAL | APNI, oblique="আপনা+", plural="আপনা+"),
    "সে": Pronoun(
        _PERSONAL | SE,
        oblique="তা+ তাহা+†",
        plural="তা+ তাহা+†",
        pointing="সে+ সেই+",
    ),
    "তিনি": Pronoun(_PERSONAL | TINI, oblique="তাঁ+ তাঁহা+†", plural="তাঁ+ তাঁহা+†"),
    "ইনি": Pronoun(_PERSONAL | TINI, oblique="এঁ+ ইঁহা+† এনা+*", plural="এঁ+ ইঁহা+† এনা+*"),
    "উনি": Pronoun(_PERSONAL | TINI, oblique="ওঁ+ উঁহা+† ওনা+* উনা+*", plural="ওঁ+ উঁহা+† ওনা+* উনা+*"),
    "এ": Pronoun(_DEMONSTRATIVE | SE, "∅ ইহা+†", "এ+ ইহা+†", "এ+ ইহা+†", "এ+ এই+"),
    "ও": Pronoun(_DEMONSTRATIVE | SE, "∅ উহা+†", "ও+ উহা+†", "ও+ উহা+†", "ও+ ওই+ ঐ+"),
    "তা": Pronoun(_DEMONSTRATIVE | SE, "∅ তাহা+†", "তা+ তাহা+†", objective="∅ তাহা+†"),
    "যে": Pronoun(_RELATIVE, oblique="যা+ যাহা+†", plural="যা+ যাহা+†", pointing="যে+ যেই+"),
    "যিনি": Pronoun(_RELATIVE | TINI, oblique="যাঁ+ যাঁহা+†", plural="যাঁ+ যাঁহা+†"),
    "যা": Pronoun(_RELATIVE, "∅ যাহা+†", "যা+ যাহা+†", objective="∅ যাহা+†"),
    "কে": Pronoun(_INTERROGATIVE, oblique="কা+ কাহা+†", plural="কা+ কাহা+† কাঁ+"),
    "কী": Pronoun(_INTERROGATIVE, objective="∅", genitive="কিস+ের কীস+ের", locative="কিস+ে কীস+ে"),
    "কোন": Pronoun(_INTERROGATIVE, pointing="কোন+"),
    "কোনো": Pronoun(_INDEFINITE, "∅ কোনও+", pointing="কোনো+ কোনও+"),
    "কেউ": Pronoun(
        _INDEFINITE,
        nominative="∅ কেহ+†",
        objective="কাউ+কে কারু+কে* কাহা+কেও† কাহা+রেও†",
        genitive="কা+রও কা+রো কারু+র কারো+র কারু+* কাহা+রও† কাহা+রো†",
    ),
    "সবাই": Pronoun(_TOTAL | PLURAL, objective="কে সবা+রে†", genitive="সবা+র সবা+কার†"),
    "নিজে": Pronoun(_PERSONAL, oblique="নিজে+", plural="নিজে+"),
}


def pronoun_cells(lemma: str) -> Iterator[Cell]:
    pronoun = PRONOUNS[lemma]
    singular = SINGULAR | pronoun.features
    oblique = cells(pronoun.oblique, singular)
    yield from cells(pronoun.nominative, singular | NOMINATIVE)
    for case, regular, irregular in (
        (OBJECTIVE, "কে", pronoun.objective),
        (GENITIVE, "র", pronoun.genitive),
        (LOCATIVE, "তে", pronoun.locative),
    ):
        yield from then(oblique, cells(regular, case))
        yield from cells(irregular, singular | case)
    if pronoun.plural:
        yield from then(cells(pronoun.plural, singular), cells("রা", PLURAL | NOMINATIVE))
        yield from then(oblique, plural_of_people("", "দের"))
        yield from then(oblique, cells("রে†", OBJECTIVE))
        # আমারটা, তাদেরগুলো
        owners = then(oblique[:1], [*cells("র"), *cells("দের", PLURAL)])
        yield from then(owners, owned())
    pointing = cells(pronoun.pointing, singular)
    yield from then(pointing, marked("টা টি টুকু খানা খানি টে*", DEFINITE, THING))
    yield from then(pointing, marked("গুলো গুলি গুলা† সব", PLURAL, THING))
