"""Reads the paradigms in grammar/paradigms, for the analyser's tests and for each host's."""

from pathlib import Path

PERSONS = [
    {"Person": "1"},
    {"Person": "2", "Polite": "Form"},
    {"Person": "2", "Polite": "Infm"},
    {"Person": "2", "Polite": "Intim"},
    {"Person": "3", "Polite": "Form"},
    {"Person": "3", "Polite": "Infm"},
]


def _read():
    good, forbidden = [], []
    for path in sorted((Path(__file__).parent / "grammar" / "paradigms").glob("*.txt")):
        for line in path.read_text("utf-8").splitlines():
            head, _, forms = line.partition(":")
            if line.startswith("="):
                lemma = line[1:].strip()
            elif head == "not":
                forbidden += forms.split()
            elif line and not line.startswith("#"):
                good += [(lemma, form, features) for form, features in _cells(head, forms.split())]
    return good, forbidden


def _cells(head, columns):
    pairs, _, by_person = head.partition("*")
    features = {name: value or None for name, value in (pair.split("=") for pair in pairs.split())}
    persons = PERSONS if by_person else [{}] * len(columns)
    for column, person in zip(columns, persons, strict=True):
        yield from ((form, features | person) for form in column.split(",") if form != "-")


# (lemma, form, features) of each right form; and the forms that must be rejected.
GOOD, FORBIDDEN = _read()
