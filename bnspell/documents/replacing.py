"""Replacing a file atomically: a reader, or a crash, meets the old content or the new."""

import errno
import os
import shutil
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import BinaryIO

from bnspell.errors import BnspellError

_LOCK_SECONDS = 60


@contextmanager
def replacing(path: Path) -> Iterator[BinaryIO]:
    """A stream whose content becomes the file's if the block ends well.

    A symbolic link stays one, and the file keeps its permissions and, where allowed, its owner.
    A pipe or a device is written to, not replaced.
    """
    if _is_special(path):
        with path.open("wb") as stream:
            yield stream
        return
    target = path.resolve()
    require_writable(path)
    scratch = target.with_name(f".bnspell-{os.urandom(6).hex()}")
    try:
        with scratch.open("xb") as stream:
            if target.exists():
                _copy_access(target, scratch)
            yield stream
            stream.flush()
            os.fsync(stream.fileno())
        scratch.replace(target)
    finally:
        scratch.unlink(missing_ok=True)


@contextmanager
def locked(path: Path, lock: Path) -> Iterator[None]:
    """Processes that change `path` take turns, through the empty file `lock`."""
    from filelock import FileLock, Timeout  # noqa: PLC0415 - slow to import; only writers need it

    lock.parent.mkdir(parents=True, exist_ok=True)
    try:
        with FileLock(lock, timeout=_LOCK_SECONDS):
            yield
    except Timeout:
        raise BnspellError(f"{path}: another process keeps it locked") from None


def replace_all(files: Mapping[Path, Iterable[bytes]]) -> None:
    """Files that belong together: none is touched unless all can be written."""
    for path in files:
        path.parent.mkdir(parents=True, exist_ok=True)
        require_writable(path)
    for path, blocks in files.items():
        with replacing(path) as stream:
            stream.writelines(blocks)


def encoded(lines: Iterable[str]) -> Iterator[bytes]:
    return (f"{line}\n".encode() for line in lines)


def require_writable(path: Path) -> None:
    """Renaming would get round a read-only file, and fail in a read-only folder."""
    target = path.resolve()
    for each in (path,) if _is_special(path) else (target, target.parent):
        if each.exists() and not os.access(each, os.W_OK):
            raise PermissionError(errno.EACCES, os.strerror(errno.EACCES), os.fspath(path))


def _is_special(path: Path) -> bool:
    return path.exists() and not path.is_file()


def _copy_access(source: Path, target: Path) -> None:
    if hasattr(os, "chown"):
        status = source.stat()
        with suppress(OSError):
            os.chown(target, status.st_uid, status.st_gid)
    shutil.copymode(source, target)
