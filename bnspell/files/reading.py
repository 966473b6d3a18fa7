"""Reading a file as the Bengali it is, in Unicode or in Bijoy."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress

from bnspell.documents import (
    IS_BIJOY,
    NOT_UNICODE,
    Block,
    Document,
    DocumentError,
    NoBengaliError,
    Survey,
    batches,
    line_for_line,
    numbered,
)
from bnspell.files.passages import BijoyFinder, Passage
from bnspell.files.sources import Source, opened
from bnspell.text import has_bengali


class CodePageError(DocumentError):
    """The file is neither Unicode nor Bijoy, so its language cannot be told."""


class BengaliFile:
    """An open file, to be read once. If it has no Bengali, an error says why at the end."""

    def __init__(self, document: Document) -> None:
        self.document = document
        self.is_zipped = document.encoding is None
        # It is read as Windows-1252 for want of anything better, and would be saved as UTF-8.
        self.is_ansi = bool(document.encoding and document.encoding.saved_as)

    def batches(
        self, *, with_ignored: bool = False, bijoy_will_do: bool = True, is_bijoy: bool = False
    ) -> Iterator[list[Passage]]:
        """The blocks as they are in the file, each with its Bijoy."""
        blocks = self.document.blocks(with_ignored=True, require_bengali=False)
        finder = BijoyFinder(is_whole=is_bijoy)
        for batch in surveyed(blocks, finder, is_ansi=self.is_ansi, bijoy_will_do=bijoy_will_do):
            yield [each for each in batch if with_ignored or not each.block.is_ignored]

    def unicode_blocks(self) -> Iterator[Block]:
        """All the blocks, with their Bijoy converted."""
        return (each.in_unicode() for batch in self.batches(with_ignored=True) for each in batch)


@contextmanager
def open_file(source: Source, file_type: str | None = None) -> Iterator[BengaliFile]:
    """Errors in reading are `DocumentError`s, which name the file and the cause."""
    with opened(source, file_type) as document:
        yield BengaliFile(document)


def read_text(source: Source, *, require_bengali: bool = True) -> str:
    """The prose of a file in Unicode, without its markup, line for line.

    Raises `DocumentError`: `NoBengaliError` for a sound file in another language, unless
    `require_bengali` is false.
    """

    def blocks() -> Iterator[Block]:
        try:
            yield from file.unicode_blocks()
        except NoBengaliError:
            if require_bengali:
                raise

    with open_file(source) as file:
        return "".join(line_for_line(numbered(blocks()) if file.is_zipped else blocks()))


def surveyed(
    blocks: Iterable[Block], finder: BijoyFinder, *, is_ansi: bool, bijoy_will_do: bool
) -> Iterator[list[Passage]]:
    """Batches of passages, and then an error if none had Bengali that the caller can use."""
    survey, has_unicode, has_bijoy = Survey(), False, False
    for batch in batches(blocks):
        passages = finder.passages(batch)
        for block in batch:
            survey.add(block.text)
        has_unicode = has_unicode or any(has_bengali(block.text) for block in batch)
        has_bijoy = has_bijoy or any(passage.bijoy for passage in passages)
        yield passages
    if has_bijoy and not (has_unicode or bijoy_will_do):
        raise DocumentError(IS_BIJOY)
    if has_bijoy:
        return
    if is_ansi:
        # The survey may know a more exact cause.
        with suppress(NoBengaliError):
            survey.require_bengali()
        raise CodePageError(NOT_UNICODE)
    survey.require_bengali()
