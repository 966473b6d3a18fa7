"""LanguageTool's annotated text: prose between markup, with offsets that count the markup too."""

from bisect import bisect_right
from collections.abc import Iterable
from typing import Annotated, Self

from pydantic import BaseModel, Field, model_validator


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

    def __init__(self, parts: Iterable[Part]) -> None:
        source: list[str] = []
        prose: list[str] = []
        # For each part that shows in the prose: its start there, and its place in the source.
        self._starts: list[int] = []
        self._places: list[tuple[int, int, bool]] = []
        in_source = in_prose = 0
        for part in parts:
            is_markup = part.markup is not None
            written = part.markup or part.text or ""
            if read := part.interpret_as if is_markup else written:
                self._starts.append(in_prose)
                self._places.append((in_source, in_source + len(written), is_markup))
                prose.append(read)
                in_prose += len(read)
            source.append(written)
            in_source += len(written)
        self.source = "".join(source)
        self.prose = "".join(prose)

    def source_span(self, start: int, end: int) -> tuple[int, int]:
        """Where a span of the prose stands in the source. Markup is never cut in two."""
        return self._source_of(start)[0], self._source_of(end - 1)[1]

    def _source_of(self, character: int) -> tuple[int, int]:
        part = bisect_right(self._starts, character) - 1
        start, end, is_markup = self._places[part]
        place = start + character - self._starts[part]
        return (start, end) if is_markup else (place, place + 1)
