"""The files that hold a user's own words. Every later release must read this format.

A line is a word, and after white space perhaps the known word that it inflects like. `#` begins
a comment. Of two lines for one word, the later counts, unless only the earlier has a model.
"""

import io
from collections.abc import Callable, Iterable, Mapping
from pathlib import Path

from bnspell.documents import PROJECT_WORDS, DocumentError, Encoding, decode, detect_encoding
from bnspell.documents.replacing import locked, replacing
from bnspell.errors import LexiconError
from bnspell.lexicon.loading import default_lexicon
from bnspell.lexicon.user_words import user_entry
from bnspell.text import LINE_END, normalize

_LARGEST_LIST = 20_000_000

WordList = dict[str, str | None]
Warn = Callable[[str], None]


def personal_list() -> Path:
    import platformdirs  # noqa: PLC0415 - the library alone never needs it

    return platformdirs.user_config_path("bnspell", appauthor=False) / "words.txt"


def project_list() -> Path | None:
    """The list in the working folder, or in the nearest folder above it that has one."""
    here = Path.cwd()
    lists = (folder / PROJECT_WORDS for folder in (here, *here.parents))
    return next(filter(Path.is_file, lists), None)


def load_words(extra_lists: Iterable[Path], warn: Warn) -> WordList:
    """The words of the personal list, the project's and `extra_lists`, in that order.

    A bad line goes to `warn` with its number, and costs no other line.
    """
    standing = [path for path in (personal_list(), project_list()) if path and path.is_file()]
    words: WordList = {}
    for path in {path.resolve(): path for path in (*standing, *extra_lists)}.values():
        _take_lines(path, _read(path)[0], words, warn)
    return words


def add_words(path: Path, words: Mapping[str, str | None], warn: Warn) -> list[str]:
    """Append the words that the list lacks, and return them. What it holds stays, byte for byte.

    Raises `LexiconError`, and writes nothing, if a word or a model is unusable.
    """
    for word, like in words.items():
        user_entry(word, like, default_lexicon())
        if "#" in word:
            raise LexiconError(f"{word!r} has a #, which begins a comment in a word list")
    wanted = {normalize(word): normalize(like) if like else None for word, like in words.items()}
    target = path.resolve()
    with locked(path, target.with_name(f".{target.name}.lock")):
        return _append(path, wanted, warn)


def _append(path: Path, words: WordList, warn: Warn) -> list[str]:
    text, encoding = _read(path) if path.exists() else ("", Encoding("utf-8"))
    held: WordList = {}
    _take_lines(path, text, held, warn)
    new = [
        word for word, like in words.items() if word not in held or like not in (None, held[word])
    ]
    if new:
        line_end = found[0] if (found := LINE_END.search(text)) else "\n"
        if text and not text.endswith(("\r", "\n")):
            text += line_end
        text += "".join("\t".join(filter(None, (word, words[word]))) + line_end for word in new)
        with replacing(path) as stream:
            stream.write(encoding.bom + text.encode(encoding.codec, "surrogateescape"))
    return new


def _take_lines(path: Path, text: str, words: WordList, warn: Warn) -> None:
    for number, line in enumerate(LINE_END.split(text), 1):
        if problem := _take_line(line, words):
            warn(f"{path}:{number}: {problem}")


def _take_line(line: str, words: WordList) -> str | None:
    """Put a line's word in `words`, and return what is wrong with the line."""
    # Lists that were joined with `cat` have byte-order marks inside.
    fields = normalize(line.partition("#")[0].replace("\ufeff", "")).split()
    if not fields:
        return None
    word, *models = fields
    try:
        user_entry(word, None, default_lexicon())
    except LexiconError as error:
        return f"{error}; the line is skipped"
    if len(models) > 1:
        return "expected a word and at most one model; the line is skipped"
    words.setdefault(word, None)
    for like in models:
        try:
            user_entry(word, like, default_lexicon())
        except LexiconError as error:
            return f"{error}; {word} is accepted, but not inflected"
        words[word] = like
    return None


def _read(path: Path) -> tuple[str, Encoding]:
    with path.open("rb") as stream:
        data = stream.read(_LARGEST_LIST + 1)
    if len(data) > _LARGEST_LIST:
        raise LexiconError(f"{path}: a word list may have {_LARGEST_LIST:,} bytes at most")
    try:
        encoding = detect_encoding(data)
        if encoding.codec == "utf-8":
            # A bad byte spoils its own line only, and is written back as it was.
            return data[len(encoding.bom) :].decode("utf-8", "surrogateescape"), encoding
        return "".join(decode(io.BytesIO(), data, encoding)), encoding
    except DocumentError as error:
        raise LexiconError(f"{path}: {error}") from None
