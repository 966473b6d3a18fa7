"""What an index holds of each part of an analyzer: its options, and its generation.

Whoosh pickles the analyzer into the index, so this is a file format that every release must read.
A part is its class's name in `search_plugin.analysis`, with the state
`{"options": {keyword: plain value}, "fingerprint": str, "stamp": {field: value}}`. The stamp is a
`stemmer.snapshots.Stamp`; the first release stored none. The fingerprint is for that release, which
refuses an index whose fingerprints are not its own.
"""

import warnings
from functools import cached_property
from typing import Any

from search_plugin.errors import StaleIndexError, StaleIndexWarning
from stemmer.generations import Generation, NewerGenerationError, generation_of, today


class Stored:
    """Subclasses pass their options here, and make all else from them on first use."""

    def __init__(self, **options: Any) -> None:
        self.options = options

    @cached_property
    def generation(self) -> Generation:
        """Today's, or that of the index which this part came out of."""
        try:
            return generation_of(self._origin.get("stamp"))
        except NewerGenerationError as error:
            raise StaleIndexError(str(error)) from None

    def fingerprint(self) -> str:
        """Changes whenever this part may give other tokens."""
        return self.generation.stamp.digest

    def is_stale(self) -> bool:
        """Whether a later release made this part, so that it cannot be used."""
        try:
            self.require_fresh()
        except StaleIndexError:
            return True
        return False

    def require_fresh(self) -> None:
        self.generation  # noqa: B018 - it raises

    @cached_property
    def _origin(self) -> dict[str, Any]:
        """The state apart from the options. It is written back as it was read."""
        return {"stamp": today().stamp._asdict()}

    def __getstate__(self) -> dict[str, Any]:
        fingerprint = self._origin.get("fingerprint") or self.fingerprint()
        return {"options": self.options, "fingerprint": fingerprint, **self._origin}

    def __setstate__(self, state: dict[str, Any]) -> None:
        self._origin = dict(state)
        self.options = self._origin.pop("options")
        try:
            self.require_fresh()
        except StaleIndexError as error:
            # Raising here would lock the stored fields away. Queries built by hand get only this.
            warnings.warn(str(error), StaleIndexWarning, stacklevel=2)

    def __eq__(self, other: object) -> bool:
        return type(other) is type(self) and self.options == other.options

    def __hash__(self) -> int:
        return hash(type(self))

    def __repr__(self) -> str:
        options = ", ".join(f"{name}={value!r}" for name, value in self.options.items())
        return f"{type(self).__name__}({options})"
