"""The build step that compiles the lexicon from its text sources, and then the stemmer's model."""

import sys
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface


class CompileLexicon(BuildHookInterface):  # type: ignore[misc]
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        sys.path.insert(0, self.root)
        from stemmer.building import refresh_compiled  # noqa: PLC0415 - needs the path

        refresh_compiled()
