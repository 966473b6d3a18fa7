"""Finding the endings that sound like the end of a misspelling."""

from collections import defaultdict
from collections.abc import Mapping
from functools import cache, lru_cache

from rapidfuzz import process
from rapidfuzz.distance import OSA

from bnspell.grammar import CLITICS, DERIVED, FORMATIONS, HEADS, Table, allows_clitic, derived_cells
from bnspell.text import loose_key, sound_key

_CACHED_SEARCHES = 30_000
_MOST_ENDINGS = 4
# In sounds. Almost anything is one edit from a shorter suffix.
_SHORTEST_MENDED_SUFFIX = 4
_LONGEST_SUFFIX = 11


def key_of(text: str) -> str:
    return loose_key(sound_key(text))


class EndingsBySound:
    def __init__(self, endings: Mapping[str, bool]) -> None:
        """`endings` says of each whether a clitic may follow it."""
        self._spellings: dict[str, list[str]] = defaultdict(list)
        for clitic in ("", *CLITICS):
            for ending, is_open in endings.items():
                if is_open or not clitic:
                    self._spellings[_key_of_ending(ending) + clitic].append(ending + clitic)
        self._keys = list(self._spellings)

    def __contains__(self, key: str) -> bool:
        return key in self._spellings

    def near(self, key: str, most_edits: int) -> list[tuple[str, int]]:
        """The few nearest endings, each with its distance from `key`."""
        if not most_edits:
            return [(ending, 0) for ending in self._spellings.get(key, ())[:_MOST_ENDINGS]]
        found = process.extract(
            key, self._keys, scorer=OSA.distance, score_cutoff=most_edits, limit=_MOST_ENDINGS
        )
        spelled = [(end, edits) for near, edits, _ in found for end in self._spellings[near]]
        return spelled[:_MOST_ENDINGS]


@lru_cache(_CACHED_SEARCHES)
def near_endings(table: Table, key: str, most_edits: int) -> list[tuple[str, int]]:
    """The endings near `key`. For a derived table, some of them may be of another such table."""
    if table.variety == DERIVED:
        return derived_endings(key, most_edits)
    return _endings_of(table).near(key, most_edits)


@lru_cache(_CACHED_SEARCHES)
def derived_endings(key: str, most_edits: int) -> list[tuple[str, int]]:
    """A derived table is too large to index, so find the suffix first, and then its endings."""
    spellings = _suffixes_by_sound()
    starts = [key[:cut] for cut in range(1, min(len(key), _LONGEST_SUFFIX) + 1)]
    sounds = [start for start in starts if start in spellings]
    if most_edits and (pool := _long_suffixes().get(key[:1])):
        for start in starts[_SHORTEST_MENDED_SUFFIX - 2 :]:
            near = process.extract(start, pool, scorer=OSA.distance, score_cutoff=most_edits)
            sounds += (sound for sound, _, _ in near)
    return [
        ending
        for sound in dict.fromkeys(sounds)
        for suffix in spellings[sound]
        for ending in _endings_after(suffix).near(key, most_edits)
    ]


@cache
def _endings_of(table: Table) -> EndingsBySound:
    return EndingsBySound(allows_clitic(table))


@cache
def _endings_after(suffix: str) -> EndingsBySound:
    tables = {
        Table(min(formation.bases), DERIVED, formation.joint): None
        for formation in (*FORMATIONS, *HEADS)
        if suffix in formation.suffixes.split()
    }
    cells = (cell for table in tables for cell in derived_cells(table, suffix))
    return EndingsBySound({cell.ending: True for cell in cells})


@cache
def _suffixes_by_sound() -> Mapping[str, list[str]]:
    every = (s for formation in (*FORMATIONS, *HEADS) for s in formation.suffixes.split())
    found = defaultdict(list)
    for suffix in dict.fromkeys(every):
        found[key_of(suffix)].append(suffix)
    return found


@cache
def _long_suffixes() -> Mapping[str, list[str]]:
    """The keys of the suffixes that are worth mending, by their first sound."""
    found = defaultdict(list)
    for sound in _suffixes_by_sound():
        if len(sound) >= _SHORTEST_MENDED_SUFFIX:
            found[sound[0]].append(sound)
    return found


# The grammar has finitely many endings, and its tables share most of them.
_key_of_ending = cache(key_of)
