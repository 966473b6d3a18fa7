"""The entries that the compiler writes out by rule: words with a first member, and echo words."""

import re
from collections.abc import Iterator, Mapping, Sequence

from bnspell.grammar import FIRST_MEMBERS, FirstMember, echoes, prefixed
from bnspell.lexicon.entry import COLLOQUIAL, COMPOSED, Entry
from bnspell.lexicon.sources import Sources
from bnspell.text import fold

# The marks that say how a word declines, and so hold for a compound of it too.
_INHERITED = ("abstract", "mass", "plain-genitive", "respected")


def composed_entries(sources: Sources, frequencies: Mapping[str, float]) -> list[Entry]:
    """Only words that the sources know nothing of, as a lemma or as a misspelling."""
    taken = {fold(entry.lemma) for entry in sources.entries} | sources.misspellings.keys()
    bases = [
        entry for entry in sources.entries if not entry.register and "minor" not in entry.marks
    ]
    made = {(entry.lemma, entry.word_class): entry for entry in _candidates(bases, frequencies)}
    return [entry for entry in made.values() if entry.lemma not in taken]


def _candidates(bases: Sequence[Entry], frequencies: Mapping[str, float]) -> Iterator[Entry]:
    for member in FIRST_MEMBERS:
        fitting = [base for base in bases if _fits(member, base)]
        fitting.sort(key=lambda base: -frequencies.get(base.lemma, 0))
        for base in fitting[: member.commonest]:
            marks = tuple(mark for mark in base.marks if mark in _INHERITED)
            for lemma in prefixed(member.prefix, base.lemma):
                yield Entry(lemma, base.word_class, COMPOSED, marks=marks)
    for base in bases:
        if "echoed" in base.marks:
            for lemma in echoes(base.lemma):
                yield Entry(lemma, base.word_class, COMPOSED, COLLOQUIAL, marks=("collective",))


def _fits(member: FirstMember, base: Entry) -> bool:
    return (
        base.word_class in member.bases
        and (not member.mark or member.mark in base.marks)
        and re.fullmatch(member.pattern, base.lemma) is not None
    )
