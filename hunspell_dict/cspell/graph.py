"""Sets of words as a graph in which words that go on alike share their nodes.

The grammar makes tens of millions of forms, too many to list. But all stems with the same tables of
endings lead to the same node, so the graph is little larger than the list of stems.

A node stands for a set of words: those spelled by the paths from it to a final node. Equal sets
always get the same node, which keeps the graph as small as it can be.
"""

from collections.abc import Iterable, Mapping
from functools import cache, reduce
from itertools import groupby
from typing import NamedTuple, NewType

Words = NewType("Words", int)

NO_WORDS = Words(0)
EMPTY_WORD = Words(1)


class Node(NamedTuple):
    is_final: bool
    # In the order of their letters.
    edges: tuple[tuple[str, Words], ...]


class WordGraph:
    def __init__(self) -> None:
        self.nodes = [Node(False, ()), Node(True, ())]
        self._numbers = {node: Words(number) for number, node in enumerate(self.nodes)}
        self.union = cache(self._union)
        self.difference = cache(self._difference)

    def of(self, words: Iterable[str]) -> Words:
        return self.joined((word, EMPTY_WORD) for word in words)

    def joined(self, pairs: Iterable[tuple[str, Words]]) -> Words:
        """Each beginning, followed by each word of the set that it is paired with."""
        return self._joined(sorted(pairs), 0)

    def _joined(self, pairs: list[tuple[str, Words]], depth: int) -> Words:
        """The beginnings in `pairs` share their first `depth` letters, which are left out."""
        sets, edges = [], {}
        for letter, group in groupby(pairs, lambda pair: pair[0][depth : depth + 1]):
            if letter:
                edges[letter] = self._joined(list(group), depth + 1)
            else:
                sets += [rest for _, rest in group]
        return self.union(reduce(self.union, sets, NO_WORDS), self._node(False, edges))

    def _union(self, one: Words, other: Words) -> Words:
        if NO_WORDS in (one, other) or one == other:
            return one or other
        first, second = self.nodes[one], self.nodes[other]
        edges = dict(first.edges)
        for letter, rest in second.edges:
            edges[letter] = self.union(edges[letter], rest) if letter in edges else rest
        return self._node(first.is_final or second.is_final, edges)

    def _difference(self, words: Words, unwanted: Words) -> Words:
        if NO_WORDS in (words, unwanted):
            return words
        kept, dropped = self.nodes[words], self.nodes[unwanted]
        edges = dict(kept.edges)
        for letter, rest in dropped.edges:
            if letter in edges:
                edges[letter] = self.difference(edges[letter], rest)
        return self._node(kept.is_final and not dropped.is_final, edges)

    def _node(self, is_final: bool, edges: Mapping[str, Words]) -> Words:
        node = Node(is_final, tuple(sorted(edge for edge in edges.items() if edge[1] != NO_WORDS)))
        if node not in self._numbers:
            self._numbers[node] = Words(len(self.nodes))
            self.nodes.append(node)
        return self._numbers[node]
