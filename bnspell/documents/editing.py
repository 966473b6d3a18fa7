"""Correcting words in a text file while every other byte stays as it is."""

import filecmp
import os
import re
import shutil
import tempfile
from collections import deque
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from difflib import SequenceMatcher
from itertools import count
from pathlib import Path
from typing import NamedTuple

from bnspell.documents.decoding import BLOCK_BYTES, Encoding, decode
from bnspell.documents.diagnosis import DocumentError
from bnspell.documents.masking import HIDDEN, SPELLED
from bnspell.documents.passages import Passage, Place
from bnspell.documents.reading import open_document
from bnspell.documents.replacing import replacing, require_writable

_CHARACTER = re.compile(f"([^{HIDDEN}{SPELLED}]){SPELLED}*")


class Edit(NamedTuple):
    start: int
    end: int
    text: str


class Draft:
    """Corrections to a copy of a file, which nothing else can change while a person decides."""

    def __init__(self, name: str, copy: Path, file_type: str | None) -> None:
        self._path, self._copy, self._type = Path(name), copy, file_type
        self._edits: list[Edit] = []
        with open_document(copy, file_type, name) as document:
            if document.encoding is None:
                raise DocumentError("only text files can be corrected in place, not .docx or .odt")
            self._encoding: Encoding = document.encoding
            # A fault near the end must show before the person has done any work.
            deque(document.passages(), maxlen=0)

    def passages(self) -> Iterator[Passage]:
        with open_document(self._copy, self._type) as document:
            yield from document.passages()

    def correct(self, passage: Passage, place: Place, word: str) -> None:
        """Put `word` at `place`, keeping any markup inside it. Places must come in order."""
        base = passage.position.offset
        old = list(_CHARACTER.finditer(passage.masked, place.start - base, place.end - base))
        changes = SequenceMatcher(None, "".join(each[1] for each in old), word).get_opcodes()
        for change, first, last, new_first, new_last in changes:
            new = word[new_first:new_last]
            if change == "insert":
                at = base + old[first - 1].end() if first else place.start
                self._edits.append(Edit(at, at, new))
            elif change != "equal":
                for character in old[first:last]:
                    self._edits.append(Edit(base + character.start(), base + character.end(), new))
                    new = ""

    def save(self) -> None:
        """Replace the file. If it has changed meanwhile, write beside it and raise."""
        if not self._edits:
            return
        path = self._path
        if path.exists() and filecmp.cmp(path, self._copy, shallow=False):
            self._write(path)
            return
        names = (path.with_stem(f"{path.stem}.corrected-{number}") for number in count(1))
        beside = next(name for name in names if not os.path.lexists(name))
        self._write(beside)
        raise DocumentError(f"{path}: changed while it was checked; your version is in {beside}")

    def _write(self, path: Path) -> None:
        with self._copy.open("rb") as source, replacing(path) as target:
            target.write(self._encoding.bom)
            blocks = decode(source, source.read(BLOCK_BYTES), self._encoding)
            for text in _edited(blocks, self._edits):
                # Only HTML is ever in an encoding that lacks Bengali.
                target.write(text.encode(self._encoding.codec, "xmlcharrefreplace"))


@contextmanager
def open_draft(name: str, file_type: str | None = None) -> Iterator[Draft]:
    path = Path(name)
    with tempfile.TemporaryDirectory(prefix="bnspell-") as folder:
        copy = Path(folder, f"draft{path.suffix}")
        try:
            if path.exists() and not path.is_file():
                raise DocumentError(f"{name}: is not a regular file")
            shutil.copyfile(path, copy)
            require_writable(path)
        except OSError as error:
            raise DocumentError(f"{name}: {error.strerror}") from None
        yield Draft(name, copy, file_type)


def _edited(blocks: Iterable[str], edits: Iterable[Edit]) -> Iterator[str]:
    waiting, offset, done = deque(edits), 0, 0
    for block in blocks:
        while waiting and waiting[0].start <= offset + len(block):
            edit = waiting.popleft()
            yield block[max(done - offset, 0) : edit.start - offset] + edit.text
            done = edit.end
        yield block[max(done - offset, 0) :]
        offset += len(block)
