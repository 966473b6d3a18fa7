"""The words that cspell is to accept, from the stems and endings that Hunspell gets."""

from functools import cache, reduce
from typing import NamedTuple

from bnspell.grammar import DETACHED_ENDINGS
from bnspell.lexicon import Lexicon
from hunspell_dict.cspell.graph import NO_WORDS, WordGraph, Words
from hunspell_dict.forbidden import forbidden_forms
from hunspell_dict.stems import gather_stems
from hunspell_dict.suffixes import Endings, with_clitics


class Accepted(NamedTuple):
    offered: Words
    # Offensive words, set-off endings, and the keys of words whose spelling has a joiner.
    never_offered: Words


def accepted_words(lexicon: Lexicon, graph: WordGraph) -> Accepted:
    entries = list(lexicon.entries())
    stems = gather_stems([entry for entry in entries if entry.is_accepted])
    rejected = [entry for entry in entries if not entry.is_accepted]
    forbidden = graph.of(forbidden_forms(lexicon, rejected, stems))

    @cache
    def endings(of: Endings) -> Words:
        return graph.of(with_clitics(of))

    @cache
    def all_endings(tables: frozenset[Endings]) -> Words:
        return reduce(graph.union, map(endings, tables), NO_WORDS)

    # Endings after a hyphen or an apostrophe would crowd the suggestions, so none is offered.
    # cspell parts a word there, so the -র that any lemma takes (ফিফা-র) can be a word of its own.
    in_use = {each for tables in set(stems.values()) for each in tables}
    detached = frozenset(each for each in in_use if each.table == DETACHED_ENDINGS)
    set_off = frozenset(each for each in in_use if each.separator)
    offered, others = [], [("", all_endings(detached))]
    for stem, tables in stems.items():
        if stem.is_offered:
            offered.append((stem.spelling, all_endings(tables - set_off)))
        is_listed = stem.is_offered and stem.key == stem.spelling
        if rest := (tables & set_off if is_listed else tables) - detached:
            others.append((stem.key, all_endings(rest)))
    first = graph.difference(graph.joined(offered), forbidden)
    return Accepted(first, graph.difference(graph.joined(others), graph.union(first, forbidden)))
