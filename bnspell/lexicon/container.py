"""The compiled lexicon's file: named byte sections behind a version and a checksum."""

import json
import os
import struct
import sys
import zlib
from array import array
from collections.abc import Iterable, Mapping
from pathlib import Path

from bnspell.errors import LexiconError

FORMAT_VERSION = 1
_MAGIC = b"bnspell\0"
_HEAD = struct.Struct("<8sIII")  # magic, version, CRC-32 of all that follows, length of the index

Sections = Mapping[str, bytes]


def write_sections(path: Path, sections: Sections) -> None:
    """Write atomically, so that another process never opens half a file."""
    index = json.dumps({name: len(data) for name, data in sections.items()}).encode()
    body = b"".join((index, *sections.values()))
    scratch = path.with_name(f"{path.name}.{os.getpid()}")
    scratch.write_bytes(_HEAD.pack(_MAGIC, FORMAT_VERSION, zlib.crc32(body), len(index)) + body)
    scratch.replace(path)


def read_sections(path: Path) -> Sections:
    def unusable(cause: str) -> LexiconError:
        return LexiconError(f"the compiled lexicon {path} {cause}; reinstall bnspell")

    try:
        data = memoryview(path.read_bytes())
    except OSError as error:
        raise unusable(f"cannot be read ({error.strerror})") from error
    if len(data) < _HEAD.size or data[: len(_MAGIC)] != _MAGIC:
        raise unusable("is damaged")
    _, version, checksum, index_size = _HEAD.unpack_from(data)
    if version != FORMAT_VERSION:
        raise unusable(f"is damaged or of another release (format {version})")
    body = data[_HEAD.size :]
    if zlib.crc32(body) != checksum:
        raise unusable("is damaged")
    try:
        sizes = json.loads(bytes(body[:index_size]))
    except ValueError:
        raise unusable("is damaged") from None
    sections, start = {}, index_size
    for name, size in sizes.items():
        sections[name] = bytes(body[start : start + size])
        start += size
    return sections


def pack_numbers(numbers: Iterable[int]) -> bytes:
    """32-bit integers, little-endian on every machine."""
    return _little_endian(array("i", numbers)).tobytes()


def unpack_numbers(data: bytes) -> "array[int]":
    return _little_endian(array("i", data))


def _little_endian(numbers: "array[int]") -> "array[int]":
    if sys.byteorder == "big":
        numbers.byteswap()
    return numbers
