"""Everything that can be wrong with the lexicon's sources, short of a wrong judgement."""

import re
from collections import Counter
from collections.abc import Iterator
from graphlib import CycleError, TopologicalSorter
from pathlib import Path

from bnspell.grammar.paradigms import Paradigm, paradigm_cells
from bnspell.grammar.pronouns import PRONOUNS
from bnspell.grammar.stems import stem_of
from bnspell.lexicon.entry import DATED, MARKS, ORIGINS, REGISTERS, VARIANT, Entry
from bnspell.lexicon.lexicon import Lexicon
from bnspell.lexicon.sources import Sources
from bnspell.text.normalization import fold, normalize
from bnspell.text.script import CONSONANTS, HASANTA, NUKTA, VOWEL_LETTERS, VOWEL_SIGNS, ZWJ, ZWNJ
from tools.lexicon.derive import is_by_rule, parts_of_speech
from tools.lexicon.marking import takes_mark

_CONSONANT = f"(?:[ডঢয]{NUKTA}|[{CONSONANTS}])"
_CLUSTER = f"(?:{_CONSONANT}{ZWJ}?{HASANTA}{ZWNJ}?|[অএ]{HASANTA}(?=য))*{_CONSONANT}"
_SYLLABLE = f"(?:(?:র{HASANTA})?[ঋৎ]|{_CLUSTER}[{VOWEL_SIGNS}]?|[{VOWEL_LETTERS}])ঁ?[ংঃ]?"
WELL_FORMED = re.compile(f"(?:{_SYLLABLE})++(?:{HASANTA}|(?<={HASANTA}){ZWNJ})?")


def file_problems(sources: Sources, folder: Path) -> Iterator[str]:
    for name, text in sources.files().items():
        if (folder / name).read_bytes() != text.encode():
            yield f"{name}: unsorted, repeated or misplaced lines; run `lint --fix`"


def content_problems(sources: Sources, lexicon: Lexicon) -> Iterator[tuple[str, str]]:
    """Each word that has a problem, with the problem. `lexicon` is compiled from `sources`."""

    def is_right(phrase: str) -> bool:
        return all(lexicon.accepts(fold(word)) for word in phrase.split(" "))

    for (lemma, word_class), count in Counter(entry[:2] for entry in sources.entries).items():
        if count > 1:
            yield lemma, f"is listed {count} times as {word_class}"
    for entry in sources.entries:
        yield from ((entry.lemma, problem) for problem in _entry_problems(entry))
        if entry.standard and not is_right(entry.standard):
            yield entry.lemma, f"its standard spelling {entry.standard} is not accepted"
    for wrong, right in (sources.misspellings | sources.slips).items():
        if wrong != fold(wrong) or right != normalize(right):
            yield wrong, "is not normalised"
        if not is_right(right):
            yield wrong, f"its correction {right} is not accepted"
    yield from _derivation_problems(sources)
    for form, label in sources.usual_readings.items():
        if all(reading.label != label for reading in lexicon.readings(form)):
            yield form, f"has no reading {label}"
    for wrong in sources.misspellings:
        if lexicon.accepts(wrong):
            yield wrong, "is recorded as a misspelling, yet accepted"


def _derivation_problems(sources: Sources) -> Iterator[tuple[str, str]]:
    known = parts_of_speech(sources.entries)
    for word, link in sources.derivations.items():
        if word not in known or not is_by_rule(word, link, known):
            yield word, f"no rule makes this entry from the known parts {link}"
    try:
        TopologicalSorter({w: link.split() for w, link in sources.derivations.items()}).prepare()
    except CycleError as error:
        yield error.args[1][0], "is derived from itself"


def _entry_problems(entry: Entry) -> Iterator[str]:
    if entry.lemma != normalize(entry.lemma) or not WELL_FORMED.fullmatch(entry.lemma):
        yield "is not one well-formed, normalised Bengali word"
    if entry.origin not in ORIGINS:
        yield f"unknown origin {entry.origin!r}"
    if entry.register not in REGISTERS:
        yield f"unknown register {entry.register!r}"
    if unknown := set(entry.marks) - set(MARKS):
        yield f"unknown mark {unknown.pop()!r}"
    if idle := [mark for mark in entry.marks if not takes_mark(entry.word_class, mark)]:
        yield f"the mark {idle[0]!r} means nothing in the class {entry.word_class}"
    if entry.register in (VARIANT, DATED) and not entry.standard:
        yield "needs its standard spelling"
    if entry.standard and (not entry.register or entry.standard == entry.lemma):
        yield "only a non-standard spelling names a standard one"
    if entry.word_class == "irregular-pronoun" and entry.lemma not in PRONOUNS:
        yield "has no declension in the grammar"
    if entry.pos == "VERB" and not any(
        stem_of(entry.lemma, cell.stem) + cell.ending == entry.lemma
        for cell in paradigm_cells(Paradigm(entry.word_class))
    ):
        yield f"is not a verbal noun of the class {entry.word_class}"
