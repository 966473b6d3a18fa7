"""Merging a reader's decisions into the sources. docs/lexicon.md describes the answer lines."""

from collections import defaultdict
from collections.abc import Iterable

from bnspell.grammar.conjugations import CONJUGATIONS
from bnspell.grammar.paradigms import Paradigm, paradigm_cells
from bnspell.grammar.stems import stem_of
from bnspell.grammar.verbs import PARTICIPLE, VERBAL_NOUN
from bnspell.grammar.word_classes import WORD_CLASSES
from bnspell.lexicon.entry import COLLOQUIAL, DATED, MARKS, OFFENSIVE, SADHU, VARIANT, Entry
from bnspell.lexicon.sources import Sources
from bnspell.text.normalization import fold, normalize
from bnspell.text.script import count_vowels
from tools.lexicon.marking import takes_mark

CLASS_OF_CODE = {
    "n": "thing",
    "b": "animal",
    "h": "person",
    "e": "elite",
    "g": "given-name",
    "s": "surname",
    "p": "place",
    "o": "organisation",
    "m": "name",
    "a": "adjective",
    "ah": "personal-adjective",
    "ord": "ordinal",
    "d": "adverb",
    "q": "numeral",
    "id": "ideophone",
    "i": "interjection",
    "c": "conjunction",
    "pp": "postposition",
    "pr": "pronoun",
}
_MARK_OF_CODE = {"o": "plain-genitive", "deg": "degree", **{mark: mark for mark in MARKS}}
_REGISTER_OF_CODE = {
    "var": VARIANT,
    "old": DATED,
    "sadhu": SADHU,
    "coll": COLLOQUIAL,
    "vulg": OFFENSIVE,
}
# A class that has every form of another replaces it.
_NARROWER = {"personal-adjective": "adjective", "person": "elite"}


class Merger:
    """Applies answer lines to `sources`, and collects the forms set aside as noise."""

    def __init__(self, sources: Sources) -> None:
        self.sources = sources
        self.noise: set[str] = set()
        self._by_lemma: dict[str, list[Entry]] = defaultdict(list)
        for entry in sources.entries:
            self._by_lemma[entry.lemma].append(entry)

    def apply(self, lines: Iterable[str]) -> list[str]:
        """Returns a message for each line that could not be used."""
        problems = []
        for number, line in enumerate(lines, 1):
            try:
                self._apply(normalize(line).partition("#")[0].split())
            except ValueError as error:
                problems.append(f"{number}: {line.strip()}: {error}")
        self.sources.entries = [entry for entries in self._by_lemma.values() for entry in entries]
        return problems

    def _apply(self, fields: list[str]) -> None:
        match fields:
            case []:
                pass
            case [word, "-"]:
                self.noise.add(fold(word))
            case [word, "x", correction]:
                self.sources.misspellings[fold(word)] = correction.replace("_", " ")
            case [_, "v", verbal_noun, participle, *marks]:
                self._add(verbal_noun, [verb_class(verbal_noun, participle)], marks)
            case [_, ">", word, codes, *marks] | [word, codes, *marks]:
                self._add(word, [CLASS_OF_CODE.get(code, code) for code in codes.split(",")], marks)
            case _:
                raise ValueError("no decision")

    def _add(self, lemma: str, classes: list[str], codes: list[str]) -> None:
        register, standard, marks = "", "", set()
        for code, _, value in (code.partition("=") for code in codes):
            if code in _MARK_OF_CODE:
                marks.add(_MARK_OF_CODE[code])
            elif code in _REGISTER_OF_CODE:
                register, standard = _REGISTER_OF_CODE[code], value.replace("_", " ") or standard
            else:
                raise ValueError(f"unknown mark {code!r}")
        if unknown := set(classes) - set(WORD_CLASSES):
            raise ValueError(f"unknown class {unknown.pop()!r}")
        for word_class in classes:
            kind = WORD_CLASSES[word_class]
            own = {mark for mark in marks if takes_mark(word_class, mark)}
            own = own if kind.declension or lemma.endswith("ে") else own - {"plain-genitive"}
            entry = Entry(lemma, word_class, register=register, standard=standard)
            self._merge(
                entry._replace(marks=tuple(sorted(own))), in_one_answer=word_class != classes[0]
            )

    def _merge(self, new: Entry, *, in_one_answer: bool) -> None:
        entries = self._by_lemma[new.lemma]
        for place, old in enumerate(entries):
            if new.word_class in (old.word_class, _NARROWER.get(old.word_class)):
                word_class = old.word_class
            elif _NARROWER.get(new.word_class) == old.word_class:
                word_class = new.word_class
            else:
                continue
            marks = tuple(sorted({*old.marks, *new.marks}))
            entries[place] = old._replace(word_class=word_class, marks=marks)
            return
        # The use that is named first is the usual one, though a word outranks a name.
        rivals = ("VERB",) if new.pos == "PROPN" or in_one_answer else ("VERB", "PROPN")
        if new.pos != "VERB" and any(old.pos not in rivals for old in entries):
            new = new._replace(marks=tuple(sorted({*new.marks, "minor"})))
        entries.append(new)


def verb_class(verbal_noun: str, participle: str) -> str:
    """The regular class in which `verbal_noun` has `participle` as its usual participle."""
    if verbal_noun in CONJUGATIONS and _usual(verbal_noun, verbal_noun) == (
        verbal_noun,
        participle,
    ):
        return verbal_noun
    low, high = stem_of(verbal_noun, "low"), stem_of(verbal_noun, "high")
    has_high_vowel = low == high and any(vowel in low[:4] for vowel in "িুইউ")
    if not verbal_noun.endswith("নো"):
        rounds = count_vowels(low) == 1 and stem_of(verbal_noun, "round") != low
        vowel_root = "সওয়া" if low == high else "দেওয়া"
        models = ["করা" if rounds else "দেখা", "লেখা", "নাড়া", "শোয়া", vowel_root, "গাওয়া"]
    elif has_high_vowel:
        models = ["ঘুমানো", "ছিটকানো", "খাওয়ানো", "এগোনো"]
    else:
        models = ["করানো", "শেখানো", "আটকানো", "শোধরানো", "খাওয়ানো", "এগোনো"]
    for model in models:
        if _usual(verbal_noun, model) == (verbal_noun, participle):
            return model
    raise ValueError("no verb class gives these two forms")


def _usual(lemma: str, model: str) -> tuple[str, ...]:
    """The first verbal noun and participle that `lemma` would have in the class of `model`."""
    cells = paradigm_cells(Paradigm(model))
    firsts = (
        next(cell for cell in cells if cell.features.items() >= features.items())
        for features in (VERBAL_NOUN, PARTICIPLE)
    )
    return tuple(stem_of(lemma, cell.stem) + cell.ending for cell in firsts)
