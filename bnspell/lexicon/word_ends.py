"""What the last letters of rare known words say about their class and ending.

Unknown words resemble rare known ones, so the guesser reads its odds from these counts.
"""

from collections import Counter, defaultdict
from collections.abc import Mapping

from bnspell.lexicon.stem_index import Reading

OPEN_CLASSES = ("thing", "person", "given-name", "place", "adjective", "adverb")
LONGEST_END = 6

_NEAREST_OPEN_CLASS = {
    **{word_class: word_class for word_class in OPEN_CLASSES},
    "animal": "person",
    "elite": "person",
    "surname": "given-name",
    "organisation": "place",
    "name": "place",
    "personal-adjective": "adjective",
}
_RARE = 1e-5
_FEWEST_WORDS = 5


def outcome(word_class: str, ending_length: int) -> str:
    """Both as one short key: a digit for the class, then the length."""
    return f"{OPEN_CLASSES.index(word_class)}{ending_length}"


def parse_outcome(key: str) -> tuple[str, int]:
    """The word class and the length of the ending."""
    return OPEN_CLASSES[int(key[0])], int(key[1:])


def count_word_ends(
    best: Mapping[str, Reading], frequencies: Mapping[str, float]
) -> dict[str, Counter[str]]:
    """For each run of last letters, how often each `outcome` is behind it."""
    counts: dict[str, Counter[str]] = defaultdict(Counter)
    for form, reading in best.items():
        word_class = _NEAREST_OPEN_CLASS.get(reading.word_class)
        if word_class and "Gender" not in reading.cell.features and frequencies[form] < _RARE:
            inflection = (reading.cell.ending + reading.clitic).removeprefix(reading.derivation)
            seen = outcome(word_class, len(inflection))
            for length in range(min(LONGEST_END, len(form) - 2) + 1):
                counts[form[len(form) - length :]][seen] += 1
    return {end: seen for end, seen in counts.items() if seen.total() >= _FEWEST_WORDS}
