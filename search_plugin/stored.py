"""What an index holds of each part of an analyzer: its options, and a fingerprint of its data.

Whoosh pickles the analyzer into the index, so this is a file format that every release must read.
A part is its class's name in `search_plugin.analysis`, with the state
`{"options": {keyword: plain value}, "fingerprint": str}`.
"""

import warnings
from typing import Any

from bnspell.errors import BnspellError
from search_plugin.errors import StaleIndexError, StaleIndexWarning

_STALE = "this index was made with other Bengali stemming data and would miss words; re-index it"


class Stored:
    """Subclasses pass their options here, and make all else from them on first use."""

    # Set only on a part that came out of an index.
    _indexed_with: str | None = None

    def __init__(self, **options: Any) -> None:
        self.options = options

    def fingerprint(self) -> str:
        """Changes whenever this part may give other tokens."""
        raise NotImplementedError

    def is_stale(self) -> bool:
        try:
            return self._indexed_with is not None and self._indexed_with != self.fingerprint()
        except (ValueError, TypeError, BnspellError):
            # Options that this release cannot follow, such as a model word that it lacks.
            return True

    def require_fresh(self) -> None:
        if self.is_stale():
            raise StaleIndexError(_STALE)

    def __getstate__(self) -> dict[str, Any]:
        # A stale index stays stale when Whoosh writes its schema again.
        return {"options": self.options, "fingerprint": self._indexed_with or self.fingerprint()}

    def __setstate__(self, state: dict[str, Any]) -> None:
        self.options, self._indexed_with = state["options"], state["fingerprint"]
        # Raising here would lock the stored fields away. Queries built by hand get only this.
        if self.is_stale():
            warnings.warn(_STALE, StaleIndexWarning, stacklevel=2)

    def __eq__(self, other: object) -> bool:
        return type(other) is type(self) and self.options == other.options

    def __hash__(self) -> int:
        return hash(type(self))

    def __repr__(self) -> str:
        options = ", ".join(f"{name}={value!r}" for name, value in self.options.items())
        return f"{type(self).__name__}({options})"
