"""What can go wrong with an index."""

from importlib.util import find_spec

from bnspell.errors import BnspellError


class StaleIndexError(BnspellError):
    """An index was made by a later release, so queries would miss some of its words."""


class StaleIndexWarning(UserWarning):
    """Given when such an index is opened. Its stored fields can still be read."""


class MissingWhooshError(BnspellError, ImportError):
    """No fork of Whoosh is installed."""


def require_whoosh() -> None:
    if find_spec("whoosh") is None:
        raise MissingWhooshError("searching needs Whoosh: pip install 'bnspell[search]'")
