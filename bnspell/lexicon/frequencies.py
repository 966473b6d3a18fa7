"""How common each entry, paradigm slot and clitic is, estimated from the frequencies of forms.

The model is P(form) = sum over its readings of P(entry) * P(slot | family) * P(clitic | family),
fitted by expectation maximisation. Values are kept as centibels, round(100 * log10(p)).
"""

import math
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

from bnspell.errors import LexiconError
from bnspell.lexicon.entry import MISSPELT, SADHU, Entry
from bnspell.lexicon.stem_index import Reading
from bnspell.text import fold

# Just under the rarest form in the frequency list.
UNSEEN_ENTRY = 1e-8
UNSEEN_SLOT = 1e-5
_ROUNDS = 12
# Frequencies cannot split a spelling between its own entries, so these shares do.
_SHARE_OF_POS = {"PROPN": 0.4, "INTJ": 0.3}
_MINOR_SHARE = 0.2
# How much a reader's word that a reading is the usual one counts in the fit.
_USUAL_READING = 30


def centibels(probability: float) -> int:
    return round(100 * math.log10(probability))


def corpus_frequencies() -> dict[str, float]:
    """wordfreq's Bengali forms, folded, commonest first."""
    try:
        import wordfreq  # noqa: PLC0415 - needed only to compile
    except ImportError as error:
        raise LexiconError("compiling the lexicon needs wordfreq: pip install wordfreq") from error
    frequencies: dict[str, float] = defaultdict(float)
    for form, frequency in wordfreq.get_frequency_dict("bn", "large").items():
        frequencies[fold(form)] += frequency
    return dict(sorted(frequencies.items(), key=lambda item: (-item[1], item[0])))


def family_of(entry: Entry) -> str:
    """Verb classes share their slots, so what খায় and খেয়ে show also splits করে."""
    return "verb" if entry.pos == "VERB" else entry.word_class


def slot_key(reading: Reading) -> str:
    return f"{family_of(reading.entry)} {reading.cell.slot}"


def clitic_key(reading: Reading) -> str:
    return f"{family_of(reading.entry)} +{reading.clitic}"


class _Way(NamedTuple):
    entry_id: int
    slot: str
    clitic: str
    weight: float


class FrequencyModel:
    """The fit: `of_entry[entry_id]`, and `of_slot` by `slot_key` and by `clitic_key`."""

    def __init__(
        self,
        entries: Sequence[Entry],
        observed: Iterable[tuple[float, Sequence[Reading]]],
        usual: Mapping[str, str],
    ) -> None:
        self._entries = entries
        self._shares = [_share(entry) for entry in entries]
        self.of_entry = list(self._shares)
        self.of_slot: dict[str, float] = {}
        self._homonyms: dict[str, list[int]] = defaultdict(list)
        for entry_id, entry in enumerate(entries):
            if entry.pos != "VERB":
                self._homonyms[entry.lemma].append(entry_id)
        forms = [(frequency, [_way(r, usual) for r in found]) for frequency, found in observed]
        for _ in range(_ROUNDS):
            self._refit(forms)

    def _refit(self, forms: Sequence[tuple[float, Sequence[_Way]]]) -> None:
        entry_mass = [UNSEEN_ENTRY * share for share in self._shares]
        slot_mass: dict[str, float] = defaultdict(float)
        of_entry, of_slot = self.of_entry, self.of_slot.get
        for frequency, ways in forms:
            shares = [
                of_entry[entry_id] * of_slot(slot, 1.0) * of_slot(clitic, 1.0) * weight
                for entry_id, slot, clitic, weight in ways
            ]
            scale = frequency / sum(shares)
            for (entry_id, slot, clitic, _), share in zip(ways, shares, strict=True):
                entry_mass[entry_id] += share * scale
                slot_mass[slot] += share * scale
                slot_mass[clitic] += share * scale
        family_mass: dict[str, float] = defaultdict(float)
        for entry, mass in zip(self._entries, entry_mass, strict=True):
            family_mass[family_of(entry)] += mass
        self.of_slot = {
            key: max(mass / family_mass[key.partition(" ")[0]], UNSEEN_SLOT)
            for key, mass in slot_mass.items()
        }
        for group in self._homonyms.values():
            if len(group) > 1:
                unit = sum(entry_mass[i] for i in group) / sum(self._shares[i] for i in group)
                for entry_id in group:
                    entry_mass[entry_id] = unit * self._shares[entry_id]
        self.of_entry = entry_mass


def _way(reading: Reading, usual: Mapping[str, str]) -> _Way:
    weight = _USUAL_READING if usual.get(reading.form) == reading.label else 1
    return _Way(reading.entry_id, slot_key(reading), clitic_key(reading), weight)


def _share(entry: Entry) -> float:
    is_minor = "minor" in entry.marks or entry.register in (SADHU, MISSPELT)
    return _SHARE_OF_POS.get(entry.pos, 1.0) * (_MINOR_SHARE if is_minor else 1.0)
