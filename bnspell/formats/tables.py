"""A word's forms laid out as conjugation and declension tables."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from bnspell.grammar import NEGATIVE, Features, verbs
from bnspell.morphology import Analysis


class Label(NamedTuple):
    english: str
    bengali: str


class Row(NamedTuple):
    label: Label
    cells: list[list[str]]


class FormTable(NamedTuple):
    """`rows[i].cells[j]` lists the forms for row `i` and `columns[j]`, the usual one first."""

    pos: str
    title: Label
    columns: list[Label]
    rows: list[Row]


# An empty value means that the feature is absent.
Axis = Mapping[Label, Features]

_SIMPLE = Features(Aspect="", Polarity="")
_TENSES: Axis = {
    Label("present", "সাধারণ বর্তমান"): _SIMPLE | verbs.PRESENT,
    Label("present continuous", "ঘটমান বর্তমান"): _SIMPLE | verbs.CONTINUOUS,
    Label("perfect", "পুরাঘটিত বর্তমান"): _SIMPLE | verbs.PERFECT,
    Label("past", "সাধারণ অতীত"): _SIMPLE | verbs.PAST,
    Label("past continuous", "ঘটমান অতীত"): _SIMPLE | verbs.PAST_CONTINUOUS,
    Label("pluperfect", "পুরাঘটিত অতীত"): _SIMPLE | verbs.PLUPERFECT,
    Label("past habitual", "নিত্যবৃত্ত অতীত"): _SIMPLE | verbs.HABITUAL,
    Label("future", "ভবিষ্যৎ"): _SIMPLE | verbs.FUTURE,
    Label("imperative", "বর্তমান অনুজ্ঞা"): _SIMPLE | verbs.IMPERATIVE,
    Label("future imperative", "ভবিষ্যৎ অনুজ্ঞা"): _SIMPLE | verbs.FUTURE_IMPERATIVE,
    Label("negative perfect", "নঞর্থক পুরাঘটিত"): verbs.PERFECT | NEGATIVE,
    Label("negative present", "নঞর্থক বর্তমান"): _SIMPLE | verbs.PRESENT | NEGATIVE,
}
_PERSONS: Axis = {
    Label(pronoun, pronoun): person
    for pronoun, person in (
        ("আমি", verbs.AMI),
        ("তুমি", verbs.TUMI),
        ("তুই", verbs.TUI),
        ("সে", verbs.SE),
        ("আপনি, তিনি", verbs.APNI),
    )
}
_NON_FINITE: Axis = {
    Label("verbal noun", "ক্রিয়াবিশেষ্য"): verbs.VERBAL_NOUN | Features(Case="Nom", Definite=""),
    Label("genitive", "সম্বন্ধ"): verbs.VERBAL_NOUN | Features(Case="Gen", Definite=""),
    Label("infinitive", "নিমিত্তার্থক"): verbs.INFINITIVE,
    Label("participle", "পূর্বকালিক"): verbs.PARTICIPLE,
    Label("conditional", "সাপেক্ষ"): verbs.CONDITIONAL,
}
_CASES: Axis = {
    Label("plain", "মূল রূপ"): Features(Case="", Degree=""),
    Label("comparative", "তুলনা"): Features(Degree="Cmp"),
    Label("superlative", "সর্বোচ্চ"): Features(Degree="Sup"),
    Label("nominative", "কর্তা"): Features(Case="Nom"),
    Label("objective", "কর্ম"): Features(Case="Acc"),
    Label("genitive", "সম্বন্ধ"): Features(Case="Gen"),
    Label("locative", "অধিকরণ"): Features(Case="Loc"),
}
_NUMBERS: Axis = {
    Label("form", "রূপ"): Features(Number="", Definite=""),
    Label("singular", "একবচন"): Features(Number="Sing", Definite=""),
    Label("with classifier", "নির্দেশকসহ"): Features(Definite="Def"),
    Label("plural", "বহুবচন"): Features(Number="Plur"),
}
_CHOLIT = Label("Cholit", "চলিত")
_SADHU = Label("Sadhu", "সাধু")
_STYLES: Axis = {_CHOLIT: Features(Style=""), _SADHU: Features(Style="Arch")}


def form_tables(forms: Sequence[Analysis]) -> list[FormTable]:
    """Tables of what `Analyzer.inflect` returned, without clitics and colloquial by-forms."""
    by_pos: dict[str, list[Analysis]] = defaultdict(list)
    for form in forms:
        if "Clitic" not in form.features:
            by_pos[form.pos].append(form)
    return [table for pos, group in by_pos.items() for table in _tables(pos, group) if table.rows]


def _tables(pos: str, forms: list[Analysis]) -> Iterator[FormTable]:
    # A colloquial or Sadhu word has that style throughout: it is then the plain one.
    usual = [form for form in forms if form.features.get("Style") == forms[0].features.get("Style")]
    sadhu = [form for form in forms if form.features.get("Style") == "Arch" and form not in usual]
    if pos == "VERB":
        yield _table(pos, _CHOLIT, _TENSES, _PERSONS, usual)
        yield _table(pos, Label("Non-finite", "অসমাপিকা"), _NON_FINITE, _STYLES, forms)
        if sadhu:
            # Sadhu negates with a separate word: করি নাই.
            affirmative = {row: cell for row, cell in _TENSES.items() if not cell["Polarity"]}
            yield _table(pos, _SADHU, affirmative, _PERSONS, sadhu, shared=usual)
    else:
        feminine = [form for form in usual if "Gender" in form.features]
        yield _table(pos, _CHOLIT, _CASES, _NUMBERS, [f for f in usual if f not in feminine])
        yield _table(pos, Label("Feminine", "স্ত্রীলিঙ্গ"), _CASES, _NUMBERS, feminine)
        yield _table(pos, _SADHU, _CASES, _NUMBERS, sadhu)


def _table(  # noqa: PLR0913
    pos: str,
    title: Label,
    rows: Axis,
    columns: Axis,
    forms: Sequence[Analysis],
    *,
    shared: Sequence[Analysis] = (),
) -> FormTable:
    """Empty rows and columns are left out. `shared` forms fill the cells that `forms` leave."""
    grid = {
        (row, column): _having(forms, wanted) or _having(shared, wanted)
        for row in rows
        for column in columns
        for wanted in [rows[row] | columns[column]]
    }
    used = [column for column in columns if any(grid[row, column] for row in rows)]
    lines = [Row(row, [grid[row, column] for column in used]) for row in rows]
    return FormTable(pos, title, used, [line for line in lines if any(line.cells)])


def _having(forms: Sequence[Analysis], wanted: Features) -> list[str]:
    pairs = list(wanted.items())
    matching = (f.word for f in forms if all(f.features.get(k, "") == v for k, v in pairs))
    return list(dict.fromkeys(matching))
