"""Wrong words that the suffix rules would let in."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from functools import cache

import marisa_trie

from bnspell.grammar import DERIVED
from bnspell.lexicon import Entry, Lexicon
from bnspell.text import fold
from hunspell_dict.stems import Stem
from hunspell_dict.suffixes import Endings, with_clitics


def forbidden_forms(
    lexicon: Lexicon, rejected: Iterable[Entry], stems: Mapping[Stem, frozenset[Endings]]
) -> list[str]:
    """The slips, and each form of a `rejected` entry that also looks derived."""
    suspects = {*lexicon.slips, *lexicon.hidden_slips, *_derivable_forms(rejected, stems)}
    return sorted(form for form in suspects if not lexicon.accepts(form))


def _derivable_forms(
    rejected: Iterable[Entry], stems: Mapping[Stem, frozenset[Endings]]
) -> Iterator[str]:
    bases: dict[str, list[Endings]] = defaultdict(list)
    for stem, tables in stems.items():
        for each in tables:
            if each.table.variety == DERIVED:
                bases[stem.key].append(each)
    trie = marisa_trie.Trie(bases)
    for entry in rejected:
        for spelling, table in entry.stems():
            if table.variety == DERIVED:
                continue
            key, own = fold(spelling), Endings(table)
            for base in trie.prefixes(key):
                for derived in bases[base]:
                    yield from (key + rest for rest in _shared(derived, key[len(base) :], own))
            for base in trie.keys(key):
                for derived in bases[base]:
                    yield from (base + rest for rest in _shared(own, base[len(key) :], derived))


def _shared(longer: Endings, start: str, shorter: Endings) -> Iterator[str]:
    """The endings of `shorter` that are endings of `longer` if `start` is put before them."""
    rests = (ending[len(start) :] for ending in _trie(longer).keys(start))
    return (rest for rest in rests if rest in _trie(shorter))


@cache
def _trie(of: Endings) -> marisa_trie.Trie:
    return marisa_trie.Trie(with_clitics(of))
