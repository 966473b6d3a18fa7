"""A word graph in cspell's own format, TrieXv3.

The file is a walk of the graph, depth first:

    a letter   go down by that letter
    $          a word ends here; go back up
    <          go back up
    #N;        this node is the Nth that had letters below it (the root is 0), and is not repeated
"""

import gzip
import re
from collections.abc import Iterator

from hunspell_dict.cspell.graph import WordGraph, Words

_HEADER = "TrieXv3\nbase=10\n# Bengali, written by bnspell. Licence: CC BY-SA 4.0.\n__DATA__\n"
# After $ or <, a digit would be read as a count of further steps up.
_NEEDS_ESCAPE = re.compile(r"[$<#\\0-9]")


def trie_file(graph: WordGraph, words: Words) -> bytes:
    """Compressed, with no time recorded."""
    numbers = {words: 0}

    def below(node: Words) -> Iterator[str]:
        for letter, child in graph.nodes[node].edges:
            yield _NEEDS_ESCAPE.sub(r"\\\g<0>", letter)
            if child in numbers:
                yield f"#{numbers[child]};<"
                continue
            is_final, edges = graph.nodes[child]
            if edges:
                numbers[child] = len(numbers)
                yield from below(child)
            yield "$" if is_final else "<"

    packed = gzip.compress(f"{_HEADER}{''.join(below(words))}\n".encode(), mtime=0)
    # The tenth byte names the system, and Python's versions differ on it: 255 is "unknown".
    return packed[:9] + b"\xff" + packed[10:]
