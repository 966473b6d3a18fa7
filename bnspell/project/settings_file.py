"""Reading `bnspell.toml` and `[tool.bnspell]`: a stored format, which later releases must read.

A file without `version` is of version 1.
"""

import io
from collections.abc import Callable, Iterable, Mapping
from pathlib import Path
from typing import Any

from bnspell.checking import LANGUAGES, Options
from bnspell.documents import DocumentError, decode, detect_encoding
from bnspell.errors import BnspellError, LexiconError
from bnspell.lexicon import default_lexicon, user_entry
from bnspell.project.patterns import bad_patterns
from bnspell.project.settings import Settings
from bnspell.text import normalize

FORMAT_VERSION = 1
_PYPROJECT = "pyproject.toml"
# In one folder, the first of these counts.
SETTINGS_NAMES = (".bnspell.toml", "bnspell.toml", _PYPROJECT)


class SettingsError(BnspellError):
    """A settings file cannot be used. The message names the file and the key."""


def settings_in(folder: Path, root: Path) -> Settings | None:
    """Those of the folder's own settings file, if it has one."""
    for name in SETTINGS_NAMES:
        path = folder / name
        if _is_file(path) and (name != _PYPROJECT or _may_have_our_table(path)):
            table = _table_in(path)
            if table is not None:
                return _settings_of(table, path, root)
    return None


def read_settings(path: Path, root: Path) -> Settings:
    table = _table_in(path)
    if table is None:
        raise SettingsError(f"{path}: has no [tool.bnspell]")
    return _settings_of(table, path, root)


def _is_file(path: Path) -> bool:
    try:
        return path.is_file()
    except OSError:
        return False


def _may_have_our_table(path: Path) -> bool:
    """What is wrong with another tool's pyproject.toml is no concern of ours."""
    try:
        text = _text_of(path)
    except SettingsError:
        return False
    return "tool.bnspell" in text or ("[tool]" in text and "bnspell" in text)


def _text_of(path: Path) -> str:
    try:
        data = path.read_bytes()
        return "".join(decode(io.BytesIO(), data, detect_encoding(data)))
    except OSError as error:
        raise SettingsError(f"{path}: {error.strerror}") from None
    except DocumentError as error:
        raise SettingsError(f"{path}: {error}") from None


def _table_in(path: Path) -> Any:
    import tomllib  # noqa: PLC0415 - most commands find no settings

    try:
        table = tomllib.loads(_text_of(path))
    except (tomllib.TOMLDecodeError, RecursionError) as error:
        raise SettingsError(f"{path}: is not valid TOML: {error}") from None
    tools = table.get("tool")
    ours = tools.get("bnspell") if isinstance(tools, dict) else None
    # A table copied from pyproject.toml with its heading is as good.
    return ours if path.name == _PYPROJECT or (ours is not None and len(table) == 1) else table


def _settings_of(table: Any, path: Path, root: Path) -> Settings:
    if not isinstance(table, dict):
        raise SettingsError(f"{path}: tool.bnspell must be a table")
    version = table.pop("version", FORMAT_VERSION)
    if type(version) is not int or version < 1:
        raise SettingsError(f"{path}: version: must be a number such as {FORMAT_VERSION}")
    if version > FORMAT_VERSION:
        raise SettingsError(f"{path}: is of version {version}, which needs a later bnspell")
    readers: Mapping[str, Callable[[Any], object]] = {
        "select": _rules,
        "ignore": _rules,
        "allow-dated-spellings": _flag,
        "language": _language,
        "strict": _flag,
        "words": _words,
        "word-lists": lambda value: _files(value, path.parent),
        "exclude": _patterns,
        "respect-gitignore": _flag,
    }
    values: dict[str, Any] = {}
    for key, value in table.items():
        if key not in readers:
            raise SettingsError(f"{path}: {key!r} is no setting; {_advice(key, readers)}")
        try:
            values[key.replace("-", "_")] = readers[key](value)
        except (ValueError, LexiconError) as error:
            raise SettingsError(f"{path}: {key}: {error}") from None
    return Settings(path, root, **values)


def _advice(key: str, keys: Iterable[str]) -> str:
    from difflib import get_close_matches  # noqa: PLC0415 - for an error only

    close = get_close_matches(key, list(keys), 1)
    return f"did you mean {close[0]!r}?" if close else f"there are {', '.join(keys)}"


def _flag(value: Any) -> bool:
    if not isinstance(value, bool):
        raise ValueError("must be true or false, without quotes")
    return value


def _language(value: Any) -> object:
    if value not in LANGUAGES:
        raise ValueError(f"must be {' or '.join(map(repr, LANGUAGES))}, not {value!r}")
    return value


def _strings(value: Any) -> tuple[str, ...]:
    if not isinstance(value, list) or not all(isinstance(each, str) for each in value):
        raise ValueError('must be a list of strings, such as ["a", "b"]')
    return tuple(value)


def _rules(value: Any) -> tuple[str, ...]:
    names = _strings(value)
    Options.of(names)
    return names


def _words(value: Any) -> tuple[tuple[str, str | None], ...]:
    words = []
    for line in _strings(value):
        word, *models = normalize(line).split() or [""]
        if len(models) > 1:
            raise ValueError(f"{line!r} is not a word and at most one model")
        if word.endswith(".txt"):
            raise ValueError(f"{line!r} is no word; files are named under word-lists")
        like = models[0] if models else None
        user_entry(word, like, default_lexicon())
        words.append((word, like))
    return tuple(words)


def _files(value: Any, folder: Path) -> tuple[Path, ...]:
    paths = tuple(folder / name for name in _strings(value))
    if missing := [path for path in paths if not _is_file(path)]:
        raise ValueError(f"there is no file {missing[0]}")
    return paths


def _patterns(value: Any) -> tuple[str, ...]:
    patterns = _strings(value)
    if bad := bad_patterns(patterns):
        raise ValueError(f"{bad[0]!r} is no pattern in the form of .gitignore")
    return patterns
