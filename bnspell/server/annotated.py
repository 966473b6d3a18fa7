"""LanguageTool's annotated text: prose between markup, with offsets that count the markup too."""

from collections.abc import Sequence
from typing import Annotated, Self

from pydantic import BaseModel, Field, model_validator

from bnspell.documents import BlockBuilder


class Part(BaseModel):
    """Prose, or markup. The checker reads markup as nothing, or as `interpretAs`."""

    text: str | None = None
    markup: str | None = None
    interpret_as: str = Field(default="", alias="interpretAs")

    @model_validator(mode="after")
    def _is_one_kind(self) -> Self:
        if (self.text is None) == (self.markup is None):
            raise ValueError("give either 'text' or 'markup'")
        return self


class Data(BaseModel):
    """The JSON in the `data` parameter."""

    annotation: Annotated[list[Part], Field(fail_fast=True)] | None = None
    text: str | None = None

    @model_validator(mode="after")
    def _is_one_kind(self) -> Self:
        if (self.annotation is None) == (self.text is None):
            raise ValueError("give either 'annotation' or 'text'")
        return self


class AnnotatedText:
    """`source` is what the client holds, and `prose` is what is checked."""

    def __init__(self, parts: Sequence[Part]) -> None:
        builder = BlockBuilder()
        for part in parts:
            if part.markup is None:
                builder.copy(part.text or "")
            else:
                builder.stand_in(part.markup, part.interpret_as)
        block = builder.take()
        self.source = "".join(part.markup or part.text or "" for part in parts)
        self.prose = block.text
        self._map = block.source_map

    def source_span(self, start: int, end: int) -> tuple[int, int]:
        """Where a span of the prose stands in the source. Markup is never cut in two."""
        return self._map.source_span(start, end)
