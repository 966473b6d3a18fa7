"""The compiled lexicon's file: named byte sections behind a version and a checksum."""

import json
import mmap
import os
import struct
import sys
import zlib
from array import array
from collections.abc import Iterable, Mapping, Sequence
from itertools import accumulate, pairwise
from pathlib import Path

import marisa_trie

from bnspell.errors import LexiconError

FORMAT_VERSION = 1
_MAGIC = b"bnspell\0"
_HEAD = struct.Struct("<8sIII")  # magic, version, CRC-32 of all that follows, length of the index

_BLOCK = 1 << 18

Sections = Mapping[str, bytes | memoryview]


def write_sections(path: Path, sections: Sections) -> None:
    """Write atomically, so that another process never opens half a file."""
    index = json.dumps({name: len(data) for name, data in sections.items()}).encode()
    body = b"".join((index, *sections.values()))
    scratch = path.with_name(f"{path.name}.{os.getpid()}")
    scratch.write_bytes(_HEAD.pack(_MAGIC, FORMAT_VERSION, zlib.crc32(body), len(index)) + body)
    scratch.replace(path)


def read_sections(path: Path) -> Sections:
    """Verify the whole file, then map it: only the pages that are used take memory."""

    def unusable(cause: str) -> LexiconError:
        return LexiconError(f"the compiled lexicon {path} {cause}; reinstall bnspell")

    try:
        with path.open("rb") as file:
            head, checksum = file.read(_HEAD.size), 0
            while block := file.read(_BLOCK):
                checksum = zlib.crc32(block, checksum)
            if len(head) < _HEAD.size or not head.startswith(_MAGIC):
                raise unusable("is damaged")
            data = mmap.mmap(file.fileno(), 0, access=mmap.ACCESS_READ)
    except OSError as error:
        raise unusable(f"cannot be read ({error.strerror})") from error
    _, version, expected, index_size = _HEAD.unpack(head)
    if version != FORMAT_VERSION:
        raise unusable(f"is damaged or of another release (format {version})")
    if checksum != expected:
        raise unusable("is damaged")
    try:
        sizes = json.loads(data[_HEAD.size : _HEAD.size + index_size])
    except ValueError:
        raise unusable("is damaged") from None
    bounds = pairwise(accumulate(sizes.values(), initial=_HEAD.size + index_size))
    view = memoryview(data)
    return {name: view[start:end] for name, (start, end) in zip(sizes, bounds, strict=True)}


def pack_numbers(numbers: Iterable[int]) -> bytes:
    """32-bit integers, little-endian on every machine."""
    return _little_endian(array("i", numbers)).tobytes()


def unpack_numbers(data: bytes | memoryview) -> Sequence[int]:
    if sys.byteorder == "little":
        return memoryview(data).cast("i")
    return _little_endian(array("i", bytes(data)))


def unpack_trie(data: bytes | memoryview) -> marisa_trie.Trie:
    return marisa_trie.Trie().frombytes(bytes(data))


def _little_endian(numbers: "array[int]") -> "array[int]":
    if sys.byteorder == "big":
        numbers.byteswap()
    return numbers
