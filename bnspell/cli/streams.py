"""Standard streams that behave alike on every system and in every locale."""

import codecs
import errno
import io
import os
import sys


def use_utf8() -> None:
    """Bengali must get through whatever the locale is, and so must an undecodable file name.

    A pipe or a file gets UTF-8 with LF. So does a Windows console, which Python then writes as
    Unicode whatever its code page is.
    """
    # Python has already decoded the arguments by the locale, so it must start again. Windows hands
    # them over as Unicode, and has no call that replaces a process.
    if sys.platform != "win32" and codecs.lookup(sys.getfilesystemencoding()).name != "utf-8":
        os.execv(sys.executable, [sys.executable, "-X", "utf8", "-m", "bnspell", *sys.argv[1:]])
    # A Unix name may hold any bytes, and a Windows name half of a surrogate pair.
    errors = "backslashreplace" if sys.platform == "win32" else "surrogateescape"
    for name in ("stdout", "stderr"):
        stream = getattr(sys, name)
        if stream is None:  # closed by the caller, or there is no console
            stream = io.TextIOWrapper(io.FileIO(os.devnull, "w"), "utf-8")
            setattr(sys, name, stream)
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors=errors, newline="\n")


def is_closed_pipe(error: OSError) -> bool:
    """Whether the reader of our output has gone. Windows calls that an invalid argument."""
    is_unnamed_einval = error.errno == errno.EINVAL and error.filename is None
    return isinstance(error, BrokenPipeError) or (sys.platform == "win32" and is_unnamed_einval)


def discard_output() -> None:
    """Python flushes standard output as it ends, and would complain of the closed pipe again."""
    os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
