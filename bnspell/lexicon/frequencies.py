"""How common each entry and each ending is, estimated from the frequencies of whole forms.

The model is P(form) = sum over its readings of P(entry) * P(ending | table), fitted by a few rounds
of expectation maximisation. Values are kept as centibels, round(100 * log10(p)).
"""

import math
from collections import defaultdict
from collections.abc import Mapping, Sequence

from bnspell.errors import LexiconError
from bnspell.grammar.paradigms import Table
from bnspell.lexicon.entry import MISSPELT, SADHU, Entry
from bnspell.lexicon.stem_index import Reading
from bnspell.text.normalization import fold

# Just under the rarest form in the frequency list.
UNSEEN_ENTRY = 2e-8
UNSEEN_ENDING = 1e-5
_ROUNDS = 5
# Frequencies alone cannot split a form between entries that share it. The first round gives it
# to verbs and function words rather than to nouns, and to names last.
_FIRST_SHARE = {"NOUN": 1.0, "ADJ": 1.0, "ADV": 1.0, "INTJ": 0.1, "PROPN": 0.3}
_FUNCTION_WORD_SHARE = 4.0
_MINOR_SHARE = 0.1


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


class FrequencyModel:
    """The fitted frequencies: `of_entry[entry_id]` and `of_ending[table, ending + clitic]`."""

    def __init__(
        self, entries: Sequence[Entry], observed: Sequence[tuple[float, Sequence[Reading]]]
    ) -> None:
        self.of_entry = [_first_share(entry) for entry in entries]
        self.of_ending: Mapping[tuple[Table, str], float] = {}
        self._entries = entries
        self._tables = [{table for _, table in entry.stems()} for entry in entries]
        splits = [
            (frequency, list(dict.fromkeys(map(_split, readings))))
            for frequency, readings in observed
        ]
        for _ in range(_ROUNDS):
            self._refit(splits)

    def _refit(
        self, splits: Sequence[tuple[float, Sequence[tuple[int, tuple[Table, str]]]]]
    ) -> None:
        of_entry = [UNSEEN_ENTRY * min(_first_share(entry), 1) for entry in self._entries]
        ending_mass: dict[tuple[Table, str], float] = defaultdict(float)
        for frequency, ways in splits:
            shares = [self.of_entry[entry] * self.of_ending.get(end, 1.0) for entry, end in ways]
            scale = frequency / sum(shares)
            for (entry, end), share in zip(ways, shares, strict=True):
                of_entry[entry] += share * scale
                ending_mass[end] += share * scale
        table_mass: dict[Table, float] = defaultdict(float)
        for tables, mass in zip(self._tables, of_entry, strict=True):
            for table in tables:
                table_mass[table] += mass
        self.of_entry = of_entry
        self.of_ending = {
            end: max(mass / table_mass[end[0]], UNSEEN_ENDING) for end, mass in ending_mass.items()
        }


def _split(reading: Reading) -> tuple[int, tuple[Table, str]]:
    return reading.entry_id, (reading.table, reading.cell.ending + reading.clitic)


def _first_share(entry: Entry) -> float:
    share = _FIRST_SHARE.get(entry.pos, _FUNCTION_WORD_SHARE)
    is_minor = "minor" in entry.marks or entry.register in (SADHU, MISSPELT)
    return share * _MINOR_SHARE if is_minor else share
