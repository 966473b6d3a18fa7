"""The table of file types. A type's reader is imported for its files only: start-up time counts."""

import re
from collections.abc import Collection, Iterator
from importlib import import_module
from typing import NamedTuple

from bnspell.documents.blocks import Block
from bnspell.documents.diagnosis import DocumentError


class FileType(NamedTuple):
    name: str
    suffixes: str
    # `module:function` in `readers`. It is given text in chunks, or an `Archive`.
    reader: str
    # How such a file begins, where its name says nothing.
    opening: str = ""
    # For a zip archive, the member that shows it to be of this type.
    member: str = ""

    def read(self, source: object) -> Iterator[Block]:
        module, _, function = self.reader.partition(":")
        readers = import_module(f"bnspell.documents.readers.{module}")
        blocks: Iterator[Block] = getattr(readers, function or "read")(source)
        return blocks


FILE_TYPES = {
    each.name: each
    for each in (
        FileType("text", ".txt .text", "plain"),
        FileType("markdown", ".md .markdown .mdown .mkd", "markdown"),
        FileType(
            "html", ".html .htm .xhtml", "html", r"(?i:(?:<\?xml[^<>]*>\s*)?<(?:!doctype\s+)?html)"
        ),
        FileType(
            "subtitles", ".srt .vtt .sbv", "subtitles:read_cues", r"WEBVTT|\d+\s+\d+:[\d:.,]+ *-->"
        ),
        FileType("ass", ".ass .ssa", "subtitles:read_substation", r"\[Script Info\]"),
        FileType("po", ".po", "gettext", r'(?:#.*+\s++)*+msgid "'),
        FileType("json", ".json .jsonc .jsonl .arb", "json", r'(?:\[\s*)?\{\s*"[^"]*"\s*:'),
        FileType("properties", ".properties", "properties"),
        FileType("yaml", ".yaml .yml", "yaml"),
        FileType("xml", ".xml .xlf .xliff .resx", "xml", r"<\?xml\s"),
        FileType("csv", ".csv", "csv"),
        FileType("tsv", ".tsv", "csv:read_tabbed"),
        FileType("latex", ".tex .ltx", "latex", r"(?:%.*+\s++)*+\\documentclass"),
        FileType("docx", ".docx", "office:read_word", member=r"word/document\d*\.xml"),
        FileType("xlsx", ".xlsx", "workbook", member=r"xl/workbook\.xml"),
        FileType("pptx", ".pptx", "slides", member=r"ppt/presentation\.xml"),
        FileType("epub", ".epub", "epub", member=r"META-INF/container\.xml"),
        FileType("odt", ".odt", "office:read_open_document", member=r"content\.xml"),
    )
}
# The types of text files, with their suffixes.
TYPES = {name: tuple(each.suffixes.split()) for name, each in FILE_TYPES.items() if not each.member}
_TYPE_OF_SUFFIX = {suffix: each for each in FILE_TYPES.values() for suffix in each.suffixes.split()}
SUFFIXES = tuple(_TYPE_OF_SUFFIX)


def named_type(suffix: str, name: str | None = None) -> FileType | None:
    """The type of a text file that is given by `name`, or else by its suffix."""
    if name is not None and name not in TYPES:
        raise DocumentError(f"{name!r} is no type of text file; there are {', '.join(TYPES)}")
    found = FILE_TYPES[name] if name else _TYPE_OF_SUFFIX.get(suffix.lower())
    return None if found is None or found.member else found


def type_of_opening(opening: str) -> FileType:
    known = (each for each in FILE_TYPES.values() if each.opening)
    text = opening.lstrip()
    return next((each for each in known if re.match(each.opening, text)), FILE_TYPES["text"])


def type_of_archive(members: Collection[str]) -> FileType:
    for each in FILE_TYPES.values():
        if each.member and any(map(re.compile(each.member).fullmatch, members)):
            return each
    raise DocumentError("is a binary file: a zip archive, but no document that can be checked")
