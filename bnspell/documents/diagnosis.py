"""Saying why a file gives no Bengali text, so that it is never taken for a file without errors."""

import re

from bnspell.documents.position import Position
from bnspell.errors import BnspellError
from bnspell.text import has_bengali


class DocumentError(BnspellError):
    """A file cannot be read as Bengali text."""


class NoBengaliError(DocumentError):
    """The file is sound, but no Bengali was written in it."""


class EmptyError(NoBengaliError):
    """The file holds nothing but white space."""


class UnsafeEditError(BnspellError):
    """A change cannot be made to a source without harm. The message says why."""


BINARY = "is a binary file, not text"
IS_BIJOY = "is legacy Bijoy (ANSI) text; `bnspell convert` turns it into Unicode"
NOT_UNICODE = "is not UTF-8 or UTF-16: it is binary, or in a legacy (ANSI) code page"

_SAVE_AS = "save it as .docx, .xlsx, .pptx, .odt or UTF-8 text"
_SIGNATURES = {
    b"%PDF-": (
        "is a PDF, a binary format whose Bengali text is seldom sound; check the file that "
        "it was made from, or extract its text with OCR"
    ),
    b"\xd0\xcf\x11\xe0": (
        f"is a binary (.doc, .xls) or password-protected Office file; {_SAVE_AS}"
    ),
    b"{\\rtf": f"is RTF; {_SAVE_AS}",
    b"\x1f\x8b": "is a binary file, compressed with gzip; unpack it first",
}

# Bijoy puts Bengali glyphs on Windows-1252 codes. These are its e-kar and commonest conjunct
# parts before a letter, and its aa-kar (v) and i-kar (w) where no European word has them.
_BIJOY_SIGN = re.compile(
    r"[†‡ˆ‰][A-Za-z`_]|[A-Za-z][©¨ª«¦¡][A-Za-z]|[A-Z`_]v(?![aeiou])|[bgjkmpqz]v(?![aeiou])"
    r"|\bw[A-Zbcgjkmpqv`]|[a-z]w[A-Z`]"
)
_WORDS_FOR_A_BIJOY_SIGN = 4
_QUESTION_MARKS = re.compile(r"\?{2,} \?{2,} \?{2,}")
# The first two bytes of a Bengali letter in UTF-8, read as Windows-1252.
_MOJIBAKE = re.compile("à[¦§]")
_SAMPLE_LENGTH = 20_000


class Survey:
    """Looks at a document's prose as it is read."""

    def __init__(self) -> None:
        self._is_bengali = False
        self._sample = ""

    def add(self, text: str) -> None:
        if not self._is_bengali:
            self._is_bengali = has_bengali(text)
            if len(self._sample) < _SAMPLE_LENGTH:
                self._sample += "".join(f"{word} " for word in text.split())

    def require_bengali(self) -> None:
        if self._is_bengali:
            return
        if not self._sample:
            raise EmptyError("is empty, so it has no Bengali text")
        if cause := garbled_bengali(self._sample):
            raise DocumentError(cause)
        raise NoBengaliError("has no Bengali text")


def syntax_error(language: str, position: Position, detail: str = "") -> DocumentError:
    where = f"at line {position.line}, column {position.column}"
    return DocumentError(f"cannot be read as {language} {where}{f' ({detail})' * bool(detail)}")


def foreign_format(head: bytes) -> str | None:
    """The complaint about a file that begins with `head`, if that marks a format we cannot read."""
    return next((cause for mark, cause in _SIGNATURES.items() if head.startswith(mark)), None)


def garbled_bengali(sample: str) -> str | None:
    """How Bengali was lost from a text that has no Bengali letters, if it looks as if it was."""
    if cause := lost_bengali(sample):
        return cause
    return IS_BIJOY if looks_like_bijoy(sample) else None


def lost_bengali(sample: str) -> str | None:
    """The same, for the ways that no conversion can undo."""
    if _MOJIBAKE.search(sample):
        return "is Bengali that was opened as Windows-1252 and saved again; go back to the original"
    if _QUESTION_MARKS.search(sample):
        return "has ??? for its letters, as after saving as ANSI; save the original as UTF-8"
    return None


def looks_like_bijoy(sample: str) -> bool:
    """By its letters alone. `bnspell.bijoy` knows better, from the words."""
    signs = len(_BIJOY_SIGN.findall(sample))
    # Length keeps a blob of base64, which is one word, from counting as full of signs.
    words = max(len(sample.split()), len(sample) / 8)
    return signs > 1 and signs * _WORDS_FOR_A_BIJOY_SIGN >= words
