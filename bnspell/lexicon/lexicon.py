"""The compiled lexicon: which readings a word has, how likely each is, and whether it is right.

Every method takes a folded word (see `bnspell.text.normalization.fold`).
"""

import copy
import json
import re
from collections.abc import Iterator, Mapping, Sequence
from functools import cached_property
from itertools import chain
from typing import TYPE_CHECKING, Any

from bnspell.grammar import Table
from bnspell.lexicon.container import Sections, unpack_numbers, unpack_trie
from bnspell.lexicon.entry import MISSPELT, USER, Entry
from bnspell.lexicon.frequencies import UNSEEN_ENTRY, UNSEEN_SLOT, centibels, clitic_key, slot_key
from bnspell.lexicon.joined import joined_readings, number_readings
from bnspell.lexicon.letter_model import LetterModel
from bnspell.lexicon.stem_index import Reading, StemIndex
from bnspell.text import LETTERS, fold

if TYPE_CHECKING:
    from bnspell.lexicon.sound_index import SoundIndex

# No Bengali word comes near this; the limit keeps the work on any string small.
LONGEST_WORD = 100

_ONLY_LETTERS = re.compile(f"[{LETTERS}]{{1,{LONGEST_WORD}}}")
_SURROGATE = re.compile("[\ud800-\udfff]")
_UNSEEN_SLOT = centibels(UNSEEN_SLOT)
_UNSEEN_ENTRY = centibels(UNSEEN_ENTRY)
# A user's word matters to that user: it counts as common as one word in 100,000.
_USER_ENTRY = -500


class Lexicon:
    """Immutable once made, so threads can share it."""

    def __init__(self, sections: Sections) -> None:
        self._sections = sections
        self._index = StemIndex(sections)
        self._user_index: StemIndex | None = None
        self._entry_frequencies = unpack_numbers(sections["entry frequencies"])
        # The correct forms that a corpus or the lexicon lists whole: the fast path.
        self._forms = unpack_trie(sections["forms"])
        self._form_frequencies = unpack_numbers(sections["form frequencies"])
        self._form_entries = unpack_numbers(sections["form entries"])
        self._shut_out = unpack_trie(sections["shut out"])

    def with_entries(self, entries: Sequence[Entry]) -> "Lexicon":
        """This lexicon with a user's words, in place of any that it had."""
        extended = copy.copy(self)
        extended._user_index = StemIndex(StemIndex.build(entries)) if entries else None
        return extended

    def entries(self) -> Iterator[Entry]:
        """Every entry: dated and misspelt ones too, and the user's last."""
        return chain(self._index.entries(), self.user_entries())

    def user_entries(self) -> Iterator[Entry]:
        return self._user_index.entries() if self._user_index else iter(())

    def readings(self, word: str) -> list[Reading]:
        """Every reading, in no order. Those of dated and misspelt entries are among them."""
        if len(word) > LONGEST_WORD or _SURROGATE.search(word):
            return []
        found = self._user_readings(word) + self._index.readings(word)
        return found or number_readings(word) or joined_readings(word, self._readings_of_part)

    def ranked(self, readings: Sequence[Reading]) -> list[Reading]:
        """`readings`, likeliest first. A misspelt entry never outranks a real word."""
        if len(readings) == 1:
            return list(readings)
        return sorted(readings, key=lambda r: (r.entry.register == MISSPELT, -self.frequency_of(r)))

    def named_by(self, lemma: str) -> list[Reading]:
        """The readings, likeliest first, in which `lemma` is a word's dictionary form.

        A verb is named by each spelling of its verbal noun: ঢুকানো as well as ঢোকানো.
        """
        readings = self.readings(lemma)
        own = [r for r in readings if fold(r.lemma) == lemma]
        # Where a verb has this very lemma, a by-form of another verb is not meant.
        if not any(r.pos == "VERB" for r in own):
            own += (r for r in readings if r.is_citable)
        return self.ranked(own)

    def accepts(self, word: str) -> bool:
        """Whether `word` is spelled right."""
        if self.lists(word):
            return True
        if self.shuts_out(word):
            return bool(self._user_readings(word))
        if self._is_simple(word):
            return any(entry.is_accepted for entry in self._index.entries_of(word)[0])
        return any(reading.entry.is_accepted for reading in self.readings(word))

    def shuts_out(self, word: str) -> bool:
        """Whether `word` is one of `slips` or of `hidden_slips`."""
        try:
            return word in self._shut_out
        except UnicodeEncodeError:
            return False

    def makes(self, word: str) -> bool:
        """Whether a compiled entry has this form, right or not. Quicker than `readings`."""
        return self._index.has(word)

    def lists(self, text: str) -> bool:
        """Whether `text` is, as it stands, a correct form that is listed whole. Very fast."""
        try:
            return text in self._forms
        except UnicodeEncodeError:
            return False

    def listed_entry(self, text: str) -> Entry | None:
        """The entry of the likeliest reading of a listed form, unless it needs analysis."""
        if self._user_index or not self.lists(text):
            return None
        entry_id = self._form_entries[self._forms[text]]
        return self._index.entry(entry_id) if entry_id >= 0 else None

    def plain_entries(self, word: str) -> set[Entry] | None:
        """The entries that `word` is a form of, far quicker than by `readings`.

        None if that takes analysis: the word is derived, has parts, or may be a user's.
        """
        if not self._is_simple(word):
            return None
        entries, is_derived = self._index.entries_of(word)
        return None if is_derived else entries

    def listed_frequency(self, word: str) -> int | None:
        return self._form_frequencies[self._forms[word]] if self.lists(word) else None

    def listed_forms(self) -> Iterator[tuple[str, int]]:
        """The listed forms with their frequencies in centibels."""
        frequencies = self._form_frequencies
        return ((form, frequencies[form_id]) for form, form_id in self._forms.iteritems())

    def uses_of(self, stem: str) -> Iterator[tuple[int, Entry, Table]]:
        """The entries that have this stem: `Reading.entry_id`, entry, and the stem's table."""
        yield from self._index.uses_of(stem)
        if self._user_index:
            yield from ((-1, entry, table) for _, entry, table in self._user_index.uses_of(stem))

    @cached_property
    def forms_by_sound(self) -> "SoundIndex":
        return self._sound_index("forms")

    @cached_property
    def stems_by_sound(self) -> "SoundIndex":
        return self._sound_index("stems")

    def frequency_of(self, reading: Reading) -> int:
        """How common a reading is expected to be, in centibels, listed by a corpus or not."""
        of_slot, entry_id = self._slot_frequencies.get, reading.entry_id
        of_ending = of_slot(slot_key(reading), _UNSEEN_SLOT) + of_slot(clitic_key(reading), 0)
        if entry_id < 0:
            return (_USER_ENTRY if reading.entry.origin == USER else _UNSEEN_ENTRY) + of_ending
        label, boost = self._boosts.get(reading.form, ("", 0))
        is_usual = boost and label == reading.label
        return self._entry_frequencies[entry_id] + of_ending + (boost if is_usual else 0)

    def frequency_of_entry(self, reading: Reading) -> int:
        """How common all the forms of a reading's entry are together."""
        return self._entry_frequencies[reading.entry_id] if reading.entry_id >= 0 else _UNSEEN_ENTRY

    @cached_property
    def _slot_frequencies(self) -> Mapping[str, int]:
        return dict(self._pairs("slot frequencies"))

    @cached_property
    def _boosts(self) -> Mapping[str, tuple[str, int]]:
        """For a form: the label of its usual reading, and what that needs to come first."""
        return dict(self._pairs("boosts"))

    @cached_property
    def seen_endings(self) -> list[str]:
        """The endings, without clitics, that a corpus shows."""
        return str(self._sections["seen endings"], "utf-8").split(" ")

    @cached_property
    def slips(self) -> Mapping[str, str]:
        """Forms that the grammar makes but spelling rejects, each with the word usually meant."""
        return dict(self._pairs("slips"))

    @cached_property
    def hidden_slips(self) -> Mapping[str, str]:
        """More of the same, which the compiler found: see `bnspell.lexicon.hidden_slips`."""
        return dict(self._pairs("hidden slips"))

    @cached_property
    def misspellings(self) -> Mapping[str, str]:
        return dict(self._pairs("misspellings"))

    @cached_property
    def derivations(self) -> Mapping[str, str]:
        return dict(self._pairs("derivations"))

    @cached_property
    def word_ends(self) -> Mapping[str, Mapping[str, int]]:
        """The guesser's counts: see `bnspell.lexicon.word_ends`."""
        return dict(self._pairs("word ends"))

    @cached_property
    def letters_of_names(self) -> LetterModel:
        return LetterModel(self._sections, "names")

    @cached_property
    def letters_of_rare_words(self) -> LetterModel:
        return LetterModel(self._sections, "words")

    def _sound_index(self, name: str) -> "SoundIndex":
        # It brings in rapidfuzz, which only suggesting needs.
        from bnspell.lexicon.sound_index import SoundIndex  # noqa: PLC0415

        return SoundIndex(self._sections, name)

    def _pairs(self, name: str) -> list[tuple[Any, Any]]:
        pairs: list[tuple[Any, Any]] = json.loads(bytes(self._sections[name]))
        return pairs

    def _is_simple(self, word: str) -> bool:
        return not self._user_index and _ONLY_LETTERS.fullmatch(word) is not None

    def _user_readings(self, word: str) -> list[Reading]:
        if not self._user_index:
            return []
        return [reading._replace(entry_id=-1) for reading in self._user_index.readings(word)]

    def _readings_of_part(self, part: str) -> list[Reading]:
        return [] if self.shuts_out(part) else self.readings(part)
