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

# Words that have no entry, each with its lemma; and words that the same rules must not make.
MADE = {
    "গুলশানস্থ": "গুলশানস্থ",
    "দেশদ্বয়ের": "দেশদ্বয়",
    "শিক্ষকত্রয়": "শিক্ষকত্রয়",
    "রমেশদাকে": "রমেশদা",
    "মমতাদির": "মমতাদি",
    "সরলাদেবী": "সরলাদেবী",
    "বাড়িসুদ্ধ": "বাড়িসুদ্ধ",
    "প্লাগ-ইনের": "প্লাগ-ইন",
    "ঋণনীতিতে": "ঋণনীতি",
    "সেচমন্ত্রীরা": "সেচমন্ত্রী",
    "সারসংকটের": "সারসংকট",
    "নজরুলচর্চা": "নজরুলচর্চা",
    "পতঙ্গজগতের": "পতঙ্গজগৎ",
    "ভাগ্যোন্নতির": "ভাগ্যোন্নতি",
    "খেলাঙ্গনে": "খেলাঙ্গন",
    "পুনর্গণনার": "পুনর্গণনা",
    "আত্মনিন্দায়": "আত্মনিন্দা",
    "অসমর্থিত": "অসমর্থিত",
    "বইটই": "বইটই",
}
NOT_MADE = "সততাদ্বয় দেশদ্বয়গুলো ঢাকাদা নামন্ত্রী ভাগ্যউন্নতি ঋণনীতিনীতি পুনঃটেবিল নাড়ীহত্যা উত্তরভঙ্গ".split()
