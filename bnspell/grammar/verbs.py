"""Tense, person and the non-finite forms: the endings that every verb class shares."""

from collections.abc import Iterator, Sequence

from bnspell.grammar.cells import Cell, cells, fused, then, without_clitic
from bnspell.grammar.conjugations import CONJUGATIONS, Conjugation
from bnspell.grammar.features import CLITICS, COLLOQUIAL, NEGATIVE, NONE, SADHU, Features
from bnspell.grammar.nominals import verbal_noun_endings
from bnspell.text import HASANTA

AMI = Features(Person="1")
APNI = Features(Person="2", Polite="Form")
TUMI = Features(Person="2", Polite="Infm")
TUI = Features(Person="2", Polite="Intim")
TINI = Features(Person="3", Polite="Form")
SE = Features(Person="3", Polite="Infm")

# The columns of every row of endings. আপনি and তিনি always share a form.
COLUMNS = ((AMI,), (TINI, APNI), (TUMI,), (TUI,), (SE,))
_COMMANDED = ((APNI, TINI), *COLUMNS[2:])

_INDICATIVE = Features(VerbForm="Fin", Mood="Ind")
PRESENT = _INDICATIVE | Features(Tense="Pres")
PAST = _INDICATIVE | Features(Tense="Past")
FUTURE = _INDICATIVE | Features(Tense="Fut")
CONTINUOUS = PRESENT | Features(Aspect="Prog")
PAST_CONTINUOUS = PAST | Features(Aspect="Prog")
PERFECT = PRESENT | Features(Aspect="Perf")
PLUPERFECT = PAST | Features(Aspect="Perf")
HABITUAL = PAST | Features(Aspect="Hab")
IMPERATIVE = Features(VerbForm="Fin", Mood="Imp", Tense="Pres")
FUTURE_IMPERATIVE = Features(VerbForm="Fin", Mood="Imp", Tense="Fut")
VERBAL_NOUN = Features(VerbForm="Vnoun")
INFINITIVE = Features(VerbForm="Inf")
PARTICIPLE = Features(VerbForm="Part", Aspect="Perf")
CONDITIONAL = Features(VerbForm="Conv", Mood="Cnd")
IMMEDIATE = Features(VerbForm="Conv")  # করামাত্র "on doing"

_ACHHI = "ছি | ছেন | ছ ছো | ছিস | ছে"
_CHHILAM = "ছিলাম ছিলুম* ছিলেম* | ছিলেন | ছিলে | ছিলি | ছিল ছিলো"
_LAM = "লাম লুম* লেম* | লেন | লে | লি | ল লো"
_TAM = "তাম তুম* তেম* | তেন | তে | তি তিস | ত তো"
_BO = "ব বো | বেন | বে | | বে"

_SADHU_PAST = "লাম লেম | লেন | লে | লি | ল"
_SADHU_TENSES = (
    (CONTINUOUS, "তেছি | তেছেন | তেছ | তেছিস | তেছে"),
    (PAST_CONTINUOUS, "তেছিলাম | তেছিলেন | তেছিলে | তেছিলি | তেছিল"),
    (HABITUAL, "তাম | তেন | তে | তিস | ত"),
    (FUTURE, "ব | বেন | বে | বি | বে বেক"),
    (FUTURE_IMPERATIVE, " | | ও য়ো | | "),
)
_SADHU_PERFECT_TENSES = (
    (PERFECT, "য়াছি | য়াছেন | য়াছ | য়াছিস | য়াছে"),
    (PLUPERFECT, "য়াছিলাম | য়াছিলেন | য়াছিলে | য়াছিলি | য়াছিল"),
)

# The negative verbs have a present tense and nothing else.
NEGATIVE_VERBS = {
    "নয়": "ন+ই ন+হি† | ন+ন ন+হেন† | ন+ও ন+হ† | ন+োস ন+স | ন+য় ন+হে†",
    "নেই": "∅ | ∅ | ∅ | ∅ | ∅",
}


def verb_cells(verb_class: str) -> Iterator[Cell]:
    """Every form of a verb class, Cholit first."""
    if verb_class in NEGATIVE_VERBS:
        yield from _row(NEGATIVE_VERBS[verb_class], PRESENT | NEGATIVE)
        return
    verb = CONJUGATIONS[verb_class]
    yield from _non_finite(verb)
    yield from _indicative(verb)
    yield from _imperative(verb)
    yield from _negative(verb)
    yield from _sadhu(verb)
    yield from _old_dialogue(verb)


def _row(
    notation: str, tense: Features, columns: Sequence[Sequence[Features]] = COLUMNS
) -> Iterator[Cell]:
    for forms, persons in zip(notation.split("|"), columns, strict=True):
        for person in persons:
            yield from cells(forms, tense | person)


def _non_finite(verb: Conjugation) -> Iterator[Cell]:
    for noun in cells(verb.verbal_noun, VERBAL_NOUN):
        yield from then([noun], verbal_noun_endings(noun.ending))
    gerund = verb.gerund or verb.future
    yield from fused(cells(gerund, VERBAL_NOUN), cells("বার", Features(Case="Gen")))
    yield from fused(cells(verb.habitual), cells("তে", INFINITIVE))
    yield from cells(verb.participle, PARTICIPLE)
    yield from fused(cells(verb.past), cells("লে", CONDITIONAL))
    yield from then(cells(verb.verbal_noun), cells("মাত্র", IMMEDIATE))
    yield from fused(cells(gerund), cells("বামাত্র", IMMEDIATE))


def _indicative(verb: Conjugation) -> Iterator[Cell]:
    perfect = verb.perfect or verb.participle
    if verb.suppletive_present:
        yield from _row(verb.suppletive_present, PRESENT)
    yield from _row(verb.present, PRESENT)
    for bases, tense, endings in (
        (verb.continuous, CONTINUOUS, _ACHHI),
        (verb.future, FUTURE, _BO),
        (verb.intimate_future or verb.future, FUTURE, " | | | বি | "),
        (f"{verb.suppletive_past} {verb.past}", PAST, _LAM),
        (verb.habitual, HABITUAL, _TAM),
        (verb.continuous, PAST_CONTINUOUS, _CHHILAM),
        (perfect, PERFECT, _ACHHI),
        (perfect, PLUPERFECT, _CHHILAM),
    ):
        yield from fused(cells(bases), _row(endings, tense))


def _imperative(verb: Conjugation) -> Iterator[Cell]:
    for cell in _row(verb.imperative, IMPERATIVE, _COMMANDED):
        # The bare root said to তুই takes no clitic: চাই is never চা + ই.
        yield cell._replace(takes_clitic=cell.features["Polite"] != "Intim")
    yield from fused(cells(verb.future), cells("বেন", FUTURE_IMPERATIVE | APNI))
    yield from cells(verb.future_imperative, FUTURE_IMPERATIVE | TUMI)
    yield from _row(verb.present, FUTURE_IMPERATIVE, ((), (), (), (TUI,), ()))


def _negative(verb: Conjugation) -> Iterator[Cell]:
    """নি on the present negates both perfects. না is a word of its own."""
    present = list(_row(verb.present, NONE))
    for tense in (PERFECT, PLUPERFECT):
        yield from then(present, cells("নি", tense | NEGATIVE))
    # A clitic may stand inside: করেওনি.
    for clitic, features in CLITICS.items():
        emphatic = then(present, cells(clitic, features))
        for cell in then(emphatic, cells("নি", PERFECT | NEGATIVE)):
            yield cell._replace(takes_clitic=False)
    ne = cells("নে*", NEGATIVE)
    yield from then(_row(verb.present, PRESENT, ((AMI,), (), (), (TUI,), ())), ne)
    yield from then(_row(verb.present, FUTURE_IMPERATIVE, ((), (), (), (TUI,), ())), ne)


def _sadhu(verb: Conjugation) -> Iterator[Cell]:
    base = cells(verb.sadhu, SADHU)
    perfect_base = cells(verb.sadhu_perfect or verb.sadhu, SADHU)
    yield from fused(perfect_base, cells("য়া", PARTICIPLE))
    yield from fused(base, cells("তে", INFINITIVE))
    yield from fused(base, cells("লে", CONDITIONAL))
    yield from fused(base, cells("বার", VERBAL_NOUN | Features(Case="Gen")))
    yield from fused(base, cells("বামাত্র", IMMEDIATE))
    yield from fused(cells(verb.sadhu_past or verb.sadhu, SADHU), _row(_SADHU_PAST, PAST))
    for tense, endings in _SADHU_TENSES:
        yield from fused(base, _row(endings, tense))
    yield from fused(base, cells("বেন", FUTURE_IMPERATIVE | APNI))
    for tense, endings in _SADHU_PERFECT_TENSES:
        yield from fused(perfect_base, _row(endings, tense))


def _old_dialogue(verb: Conjugation) -> Iterator[Cell]:
    """As older fiction prints speech: করিস্, and গে "go and" on a command (দেখোগে, মরুকগে)."""
    intimate = (cell for cell in (*_indicative(verb), *_sadhu(verb)) if cell.ending.endswith("স"))
    for cell in without_clitic(fused(intimate, cells(HASANTA))):
        yield cell._replace(features=COLLOQUIAL | cell.features)
    commands = _row(verb.imperative, IMPERATIVE, _COMMANDED)
    # Not on the bare root, where it would spell other words: মরগে for মর্গে.
    plain = (cell for cell in commands if cell.ending and "Style" not in cell.features)
    yield from without_clitic(then(plain, cells("গে*")))
