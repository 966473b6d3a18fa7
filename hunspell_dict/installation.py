"""Putting the dictionary where a user's programs look for it, and taking it away again.

What was done is kept in a record that every later release must read:

    {"format": 1, "folders": [made by us], "files": {path: {"sha256": [...], "original": path}}}

`sha256` lists what we have written there. `original` is where the file that was there before has
gone, or null. No file is ever deleted or overwritten unless we wrote it and it is unchanged.
"""

import hashlib
import json
import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import asdict, dataclass, field
from itertools import count
from pathlib import Path
from typing import NamedTuple

import platformdirs

from bnspell.documents.replacing import locked, replacing
from bnspell.errors import BnspellError
from hunspell_dict.dictionary import LOCALES, Dictionary

_FORMAT = 1
_SYSTEM_FOLDERS = ("/usr/share/hunspell", "/usr/share/myspell", "/Library/Spelling")


class Change(NamedTuple):
    action: str  # wrote, kept (a file of the user's, under this name), removed or restored
    path: Path


@dataclass
class _File:
    sha256: list[str] = field(default_factory=list)
    original: str | None = None


@dataclass
class _Record:
    folders: list[str] = field(default_factory=list)
    files: dict[str, _File] = field(default_factory=dict)


def user_folders() -> list[Path]:
    """Enchant's, then Nuspell's and KDE's, then the one that the `hunspell` command searches."""
    home = Path.home()
    if sys.platform == "win32":
        config = data = platformdirs.user_data_path()
        command = []
    else:
        config = Path(os.environ.get("XDG_CONFIG_HOME") or home / ".config")
        data = Path(os.environ.get("XDG_DATA_HOME") or home / ".local/share")
        is_mac = sys.platform == "darwin"
        command = [home / ("Library/Spelling" if is_mac else ".openoffice.org/3/user/wordbook")]
    enchant = Path(os.environ.get("ENCHANT_CONFIG_DIR") or config / "enchant")
    folders = [enchant / "hunspell", data / "hunspell", *command]
    return list(dict.fromkeys(folder.resolve() for folder in folders))


def rival_dictionary() -> Path | None:
    """One that the `hunspell` command would choose before the installed one."""
    folders = (*os.environ.get("DICPATH", "").split(os.pathsep), *_SYSTEM_FOLDERS)
    paths = (Path(folder, f"{LOCALES[0]}.dic") for folder in folders if folder)
    first = next(filter(Path.exists, paths), None)
    return first if first and first.parent.resolve() not in user_folders() else None


def install(dictionary: Dictionary) -> Iterator[Change]:
    folders = user_folders()
    with _record() as record:
        for folder in folders:
            missing = [each for each in (folder, *folder.parents) if not each.exists()]
            record.folders = sorted({*record.folders, *map(str, missing)})
            _save(record)
            folder.mkdir(parents=True, exist_ok=True)
            if not os.access(folder, os.W_OK):
                raise BnspellError(f"{folder}: Permission denied")
        for folder in folders:
            for name, content in dictionary.files().items():
                yield from _put(folder / name, content, record)


def uninstall() -> Iterator[Change]:
    with _record() as record:
        for name, file in list(record.files.items()):
            yield from _take_back(Path(name), file)
            del record.files[name]
            _save(record)
        for folder in sorted(record.folders, reverse=True):
            with suppress(OSError):  # it holds something of the user's by now
                Path(folder).rmdir()
        _record_path().unlink(missing_ok=True)


def _put(path: Path, content: bytes, record: _Record) -> Iterator[Change]:
    """The record is saved before the file is touched, so a crash leaves it able to undo."""
    is_first = str(path) not in record.files
    file = record.files.setdefault(str(path), _File())
    copy = _free_name(path) if _is_foreign(path, file) else None
    if copy and is_first:
        file.original = str(copy)
    file.sha256 = sorted({*file.sha256, hashlib.sha256(content).hexdigest()})
    _save(record)
    if copy:
        yield Change("kept", path.rename(copy))
    with replacing(path) as stream:
        stream.write(content)
    yield Change("wrote", path)


def _take_back(path: Path, file: _File) -> Iterator[Change]:
    original = Path(file.original) if file.original and os.path.lexists(file.original) else None
    if _is_foreign(path, file):
        if original:
            yield Change("kept", path.rename(_free_name(path)))
        else:
            yield Change("kept", path)
    elif path.exists():
        path.unlink()
        yield Change("removed", path)
    if original:
        yield Change("restored", original.rename(path))


def _is_foreign(path: Path, file: _File) -> bool:
    """Whether something is there that we did not write. A link is moved, never followed."""
    if path.is_symlink() or path.is_dir():
        return True
    return path.exists() and hashlib.sha256(path.read_bytes()).hexdigest() not in file.sha256


def _free_name(path: Path) -> Path:
    names = (path.with_name(f"{path.name}.kept-{number}") for number in count(1))
    return next(name for name in names if not os.path.lexists(name))


def _record_path() -> Path:
    return platformdirs.user_data_path("bnspell", appauthor=False) / "installed.json"


@contextmanager
def _record() -> Iterator[_Record]:
    path = _record_path()
    with locked(path, path.with_suffix(".lock")):
        yield _read(path) if path.exists() else _Record()


def _read(path: Path) -> _Record:
    try:
        stored = json.loads(path.read_bytes())
        if stored["format"] != _FORMAT:
            raise BnspellError(f"{path}: a later release of bnspell wrote this; use that one")
        files = {name: _File(**file) for name, file in stored["files"].items()}
        return _Record(list(stored["folders"]), files)
    except (ValueError, KeyError, TypeError, AttributeError) as error:
        raise BnspellError(f"{path}: this record is damaged; move it away to go on") from error


def _save(record: _Record) -> None:
    with replacing(_record_path()) as stream:
        stream.write(json.dumps({"format": _FORMAT, **asdict(record)}, indent=2).encode())
