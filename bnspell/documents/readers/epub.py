"""EPUB: the chapters in reading order, then other pages, the contents and the book's details.

A place is in its member of the archive, which is its label.
"""

from collections.abc import Iterator
from dataclasses import replace

from bnspell.documents.blocks import Block
from bnspell.documents.diagnosis import DocumentError
from bnspell.documents.readers import html, xml
from bnspell.documents.zipped.archive import Archive, resolved

_CONTAINER = "META-INF/container.xml"
_ENCRYPTION = "META-INF/encryption.xml"
_READERS = {
    "application/xhtml+xml": html.read,
    "text/html": html.read,
    "image/svg+xml": xml.read,
    "application/x-dtbncx+xml": xml.read,
}


def read(archive: Archive) -> Iterator[Block]:
    # Fonts are often encrypted in a book that is not.
    locked = {resolved("", e["URI"]) for e in archive.elements(_ENCRYPTION, "CipherReference")}
    parts = {}
    for package in (each["full-path"] for each in archive.elements(_CONTAINER, "rootfile")):
        items = {each["id"]: each for each in archive.elements(package, "item")}
        spine = [items[each["idref"]] for each in archive.elements(package, "itemref")]
        for item in (*spine, *items.values()):
            if reader := _READERS.get(item.get("media-type", "")):
                parts[resolved(package, item["href"])] = reader
        parts[package] = xml.read
    if locked & parts.keys():
        raise DocumentError("is protected against copying, so its text cannot be read")
    for part, reader in parts.items():
        with archive.naming(part):
            yield from (replace(b, part=part, label=part) for b in reader(archive.text(part)))
