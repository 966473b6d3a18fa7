"""Gathering changes to a file's prose, and making the file that has them."""

from collections.abc import Sequence
from typing import NamedTuple

from bnspell.checking import Fix
from bnspell.documents import Block, Edit, Place, UnsafeEditError
from bnspell.documents.editing import rewrite
from bnspell.files.sources import Content, naming


class Replacement(NamedTuple):
    """`place` is where `old` stood. If the markup does not allow the change, `refusal` says why."""

    place: Place
    old: str
    new: str
    refusal: str = ""


class Revision(NamedTuple):
    content: Content
    made: list[Replacement]
    refused: list[Replacement]


class Reviser:
    def __init__(self, content: Content, file_type: str | None) -> None:
        self._content, self._type = content, file_type
        self._edits: list[Edit] = []
        self._replacements: list[Replacement] = []
        # The cells of a workbook can share one text, which must be changed only once.
        self._changed_texts: set[tuple[str, int, int]] = set()

    def change(self, block: Block, fixes: Sequence[Fix], font: str | None = None) -> None:
        """Give all of a block's fixes at once, in order."""
        if not fixes:
            return
        source = block.part, *block.source_map.source_span(0, len(block.text))
        if source in self._changed_texts:
            return
        self._changed_texts.add(source)
        places = block.locate((fix.start, fix.end) for fix in fixes)
        for (start, end, new), place in zip(fixes, places, strict=True):
            replacement = Replacement(place, block.text[start:end], new)
            try:
                self._edits += block.edits(start, end, new, font)
            except UnsafeEditError as error:
                replacement = replacement._replace(refusal=str(error))
            self._replacements.append(replacement)

    def finish(self) -> Revision:
        data, name = self._content
        if self._edits:
            with naming(name):
                suffix = self._content.suffix
                data = rewrite(data, self._edits, suffix, self._type, windows_1252=True)
        made = [each for each in self._replacements if not each.refusal]
        refused = [each for each in self._replacements if each.refusal]
        return Revision(Content(data, name), made, refused)
