"""The proofreader that users call."""

from collections.abc import Iterable
from functools import cached_property
from typing import TYPE_CHECKING

from bnspell.checking.options import Options
from bnspell.checking.rulebook import Language
from bnspell.lexicon import WithWords
from bnspell.spelling import Finding

if TYPE_CHECKING:
    from bnspell.checking.pipeline import Pipeline


class Proofreader(WithWords):
    """Checks whole texts. `words` adds your own: `Proofreader({"টুইটারু": "বন্ধু"})`."""

    def proofread(
        self,
        text: str,
        *,
        select: Iterable[str] | None = None,
        ignore: Iterable[str] = (),
        language: Language = "en",
        limit: int = 5,
    ) -> list[Finding]:
        """Every finding in `text`, in order, with up to `limit` suggestions each.

        `select` and `ignore` name rules or categories. Messages are in `language`, "en" or "bn".
        """
        return self._pipeline.proofread(text, Options.of(select, ignore, language, limit))

    def correct(
        self, text: str, *, select: Iterable[str] | None = None, ignore: Iterable[str] = ()
    ) -> str:
        """`text` with the safe fixes made, and nothing else changed."""
        return self._pipeline.correct(text, Options.of(select, ignore))

    def to_cholit(self, text: str) -> str:
        """`text` with its Sadhu verbs, pronouns and postpositions put into Cholit."""
        return self._pipeline.to_cholit(text)

    @cached_property
    def _pipeline(self) -> "Pipeline":
        from bnspell.checking.pipeline import Pipeline  # noqa: PLC0415 - one word needs no rules

        return Pipeline(self._words)
