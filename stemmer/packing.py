"""Mappings from text to text as sections of a compiled file, which open without being parsed."""

from collections.abc import Mapping
from itertools import accumulate

import marisa_trie

from bnspell.lexicon import Sections, pack_numbers, unpack_numbers, unpack_trie


def pack(name: str, mapping: Mapping[str, str]) -> dict[str, bytes]:
    """The sections that `Packed` takes. A value that many keys have is stored once."""
    keys = marisa_trie.Trie(mapping, num_tries=1)
    numbers: dict[bytes, int] = {}
    values = (mapping[keys.restore_key(key_id)].encode() for key_id in range(len(keys)))
    value_of_key = [numbers.setdefault(value, len(numbers)) for value in values]
    return {
        f"{name} keys": keys.tobytes(),
        f"{name} value of key": pack_numbers(value_of_key),
        f"{name} value starts": pack_numbers(accumulate(map(len, numbers), initial=0)),
        f"{name} values": b"".join(numbers),
    }


class Packed:
    def __init__(self, name: str, sections: Sections) -> None:
        self._find = unpack_trie(sections[f"{name} keys"]).get
        self._value_of_key = unpack_numbers(sections[f"{name} value of key"])
        self._starts = unpack_numbers(sections[f"{name} value starts"])
        self._values = sections[f"{name} values"]

    def get(self, key: str, /) -> str | None:
        try:
            key_id = self._find(key)
        except UnicodeEncodeError:  # a lone surrogate
            return None
        if key_id is None:
            return None
        number, starts = self._value_of_key[key_id], self._starts
        return str(self._values[starts[number] : starts[number + 1]], "utf-8")
