"""Comparing real Hunspell, on exported files, with our own checker."""

import random
import unicodedata
from collections.abc import Callable, Iterable, Iterator
from pathlib import Path
from typing import Any, NamedTuple

from bnspell.errors import BnspellError
from bnspell.lexicon import Entry, Lexicon
from bnspell.text import fold, normalize, with_one_letter_nuktas
from hunspell_dict.suffixes import Endings, with_clitics

_FORMS_PER_STEM = 2


class Comparison(NamedTuple):
    accepted_by_both: int
    rejected_by_both: int
    only_hunspell_accepts: list[str]
    only_bnspell_accepts: list[str]

    @property
    def differences(self) -> int:
        return len(self.only_hunspell_accepts) + len(self.only_bnspell_accepts)

    @property
    def total(self) -> int:
        return self.accepted_by_both + self.rejected_by_both + self.differences


def open_hunspell(folder: Path, locale: str) -> Any:
    """The binding's speller for one pair of files."""
    try:
        from hunspell import Hunspell, HunspellFilePathError  # noqa: PLC0415 - an extra
    except ImportError as error:
        raise BnspellError("this needs Hunspell: pip install 'bnspell[hunspell]'") from error
    # Hunspell takes a file that it cannot read for an empty one, and says nothing.
    aff = folder / f"{locale}.aff"
    if b"SET UTF-8" not in aff.read_bytes():
        raise BnspellError(f"{aff}: not a Hunspell affix file in UTF-8")
    aff.with_suffix(".dic").open("rb").close()
    try:
        return Hunspell(locale, hunspell_data_dir=str(folder), system_encoding="utf-8")
    except HunspellFilePathError as error:
        raise BnspellError(f"{folder}: {error}") from error


def compare(words: Iterable[str], spell: Callable[[str], bool], lexicon: Lexicon) -> Comparison:
    """A word counts once, and as a difference if Hunspell differs on any encoding of it."""
    agreed = {True: 0, False: 0}
    differing: dict[bool, list[str]] = {True: [], False: []}
    for word in dict.fromkeys(words):
        ours = lexicon.accepts(fold(word))
        if odd := [form for form in encodings(word) if spell(form) != ours]:
            differing[ours].append(odd[0])
        else:
            agreed[ours] += 1
    return Comparison(agreed[True], agreed[False], differing[False], differing[True])


def encodings(word: str) -> list[str]:
    """`word` as it is, composed, decomposed, and with ড় ঢ় য় as one letter each."""
    standard = [unicodedata.normalize(form, word) for form in ("NFC", "NFD")]
    return list(dict.fromkeys((word, *standard, with_one_letter_nuktas(word))))


def probes(lexicon: Lexicon, entries: Iterable[Entry]) -> Iterator[str]:
    """Recorded misspellings; and each stem bare, with its own endings and with another stem's.

    The forms of dated and misspelt entries, and most of the borrowed endings, are wrong.
    """
    yield from (*lexicon.slips, *lexicon.misspellings)
    chance = random.Random(0)
    stems = [(stem, with_clitics(Endings(table))) for e in entries for stem, table in e.stems()]
    for stem, own in stems:
        yield stem
        for endings in (own, chance.choice(stems)[1]):
            joined = (stem + ending for ending in chance.choices(endings, k=_FORMS_PER_STEM))
            yield from map(normalize, joined)
