"""Finding the endings that sound like the end of a misspelling."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from functools import cache, lru_cache

from rapidfuzz import process
from rapidfuzz.distance import OSA

from bnspell.grammar.features import CLITICS
from bnspell.grammar.paradigms import Table, allows_clitic
from bnspell.text.sound import loose_key, sound_key

_CACHED_SEARCHES = 30_000
_MOST_ENDINGS = 4


def key_of(text: str) -> str:
    return loose_key(sound_key(text))


class EndingsBySound:
    """With `by_first_sound`, a search looks only at endings that begin as its key does."""

    def __init__(self, keyed: Iterable[tuple[str, str]], *, by_first_sound: bool = False) -> None:
        self._spellings: dict[str, list[str]] = defaultdict(list)
        for key, ending in keyed:
            self._spellings[key].append(ending)
        self._filed_by = 1 if by_first_sound else 0
        self._keys: dict[str, list[str]] = defaultdict(list)
        for key in self._spellings:
            self._keys[key[: self._filed_by]].append(key)

    def __contains__(self, key: str) -> bool:
        return key in self._spellings

    def near(self, key: str, most_edits: int) -> list[tuple[str, int]]:
        """The few nearest endings, each with its distance from `key`."""
        if not most_edits:
            return [(ending, 0) for ending in self._spellings.get(key, ())[:_MOST_ENDINGS]]
        return _search(self, key, most_edits)

    def search(self, key: str, most_edits: int) -> list[tuple[str, int]]:
        keys = self._keys.get(key[: self._filed_by], ())
        found = process.extract(
            key, keys, scorer=OSA.distance, score_cutoff=most_edits, limit=_MOST_ENDINGS
        )
        spelled = [(end, edits) for near, edits, _ in found for end in self._spellings[near]]
        return spelled[:_MOST_ENDINGS]


@cache
def endings_of(table: Table) -> EndingsBySound:
    return EndingsBySound(with_clitics(allows_clitic(table)))


def with_clitics(endings: Mapping[str, bool]) -> Iterator[tuple[str, str]]:
    """Each ending with its key, and again with each clitic if it is marked as taking one."""
    for clitic in ("", *CLITICS):
        for ending, is_open in endings.items():
            if is_open or not clitic:
                yield _key_of_ending(ending) + clitic, ending + clitic


# One cache for all the tables, so that its size is bounded.
_search = lru_cache(_CACHED_SEARCHES)(EndingsBySound.search)
# The grammar has finitely many endings, and its tables share most of them.
_key_of_ending = cache(key_of)
