"""An open document: its text, and the findings of each part, kept until that part changes."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from io import BytesIO
from itertools import groupby
from pathlib import Path
from typing import NamedTuple

from bnspell.documents import (
    TYPES,
    Document,
    DocumentError,
    Edit,
    NoBengaliError,
    Survey,
    UnsafeEditError,
    batches,
    in_order,
    named_type,
    type_of_opening,
)
from bnspell.files import BIJOY_RULE, BijoyFinder, located
from bnspell.lsp.reading import Part, Reading
from bnspell.lsp.setups import Setup
from bnspell.lsp.text import Text
from bnspell.spelling import Finding
from bnspell.text import has_bengali

# In characters: how much on each side of a changed part is its context.
_NEIGHBOURHOOD = 1500
_OPENING_LENGTH = 1024
# Editors' names for our types, where they differ.
_TYPE_OF_LANGUAGE = {
    language: name
    for name, languages in {
        "markdown": "gfm mdx pandoc quarto rmd",
        "html": "xhtml mhtml",
        "subtitles": "srt vtt webvtt",
        "ass": "ssa",
        "po": "gettext",
        "json": "jsonc jsonl",
        "properties": "jproperties java-properties",
        "xml": "nxml xliff",
        "latex": "tex plaintex",
    }.items()
    for language in languages.split()
} | {name: name for name in TYPES if name != "text"}

Span = tuple[int, int]


class Problem(NamedTuple):
    """A finding, whose offsets count in its part, and its span in the source."""

    finding: Finding
    part: Part
    start: int
    end: int


class OpenDocument:
    """Call `prepare` after a change. Checking goes in steps, so that the caller can break off."""

    def __init__(self, uri: str, file: Path, language_id: str, text: Text, version: int) -> None:
        self.uri, self.file, self.text, self.version = uri, file, text, version
        self._named_type = named_type(file.suffix) or named_type(
            "", _TYPE_OF_LANGUAGE.get(language_id.lower())
        )
        self._reading = Reading()
        self._setup: Setup | None = None
        # By the text of a part.
        self._findings: dict[str, list[Finding]] = {}
        # Whether every part was checked with the whole text as its context, as `check` does.
        self.is_reviewed = False

    @property
    def setup(self) -> Setup:
        assert self._setup
        return self._setup

    def prepare(self, setup: Setup) -> None:
        if setup != self._setup:
            self._findings, self.is_reviewed = {}, False
        self._setup = setup
        source = "" if setup.is_excluded else self.text.source
        file_type = self._named_type or type_of_opening(source[:_OPENING_LENGTH].lstrip("\ufeff"))
        reading = self._reading.updated(source, file_type.name)
        if reading is not self._reading:
            known, self._reading, self.is_reviewed = self._findings, reading, False
            self._findings = {p.text: known[p.text] for p in reading.parts if p.text in known}

    def checking(self, within: Span | None = None) -> Iterator[None]:
        """Check the parts that have changed, or only those of them that touch a span."""
        is_afresh = not self._findings and within is None
        for batch in self._batches():
            wanted = [
                place
                for place, part in enumerate(batch)
                if part.text not in self._findings and (within is None or _touches(part, within))
            ]
            yield from self._check(batch, wanted, self._findings)
        if is_afresh:
            self.is_reviewed = True

    def reviewing(self) -> Iterator[None]:
        """Read and check everything again, since an edit can bear on words far from it."""
        self._reading = Reading.of(self._reading.source, self._reading.file_type)
        findings: dict[str, list[Finding]] = {}
        for batch in self._batches():
            yield from self._check(batch, range(len(batch)), findings)
        self._findings, self.is_reviewed = findings, True

    def problems(self) -> Iterator[Problem]:
        """Those of the parts that have been checked."""
        for part in self._reading.parts:
            for finding in self._findings.get(part.text, ()):
                yield Problem(finding, part, *part.source_span(finding.start, finding.end))

    def fault(self) -> str:
        """Why the text, or the rest of it, cannot be checked. One in another language has none."""
        reading = self._reading
        try:
            if reading.fault:
                if not has_bengali(reading.source):
                    # This tells a broken file with escaped Bengali from one that is not ours.
                    data = BytesIO(reading.source.encode("utf-8", "replace"))
                    list(Document(data, file_type=reading.file_type).blocks())
                return str(reading.fault)
            if not any(self._findings.values()):
                survey = Survey()
                for part in reading.parts:
                    survey.add(part.text)
                survey.require_bengali()
        except DocumentError as error:
            return "" if isinstance(error, NoBengaliError) else str(error)
        return ""

    def parts_at(self, offset: int) -> list[Part]:
        return [part for part in self._reading.parts if _touches(part, (offset, offset))]

    def safe_edits(self) -> list[Edit]:
        """The safe fixes that the markup allows, in order."""
        options = replace(self.setup.options, rules=self.setup.options.rules - {BIJOY_RULE})
        edits: list[Edit] = []
        for batch in self._batches():
            fixes = self.setup.pipeline.fixes([part.text for part in batch], options)
            passages = BijoyFinder().passages([part.as_block() for part in batch])
            for part, passage, own in zip(batch, passages, fixes, strict=True):
                for fix in (fix for fix in own if not passage.touches_bijoy(fix.start, fix.end)):
                    with suppress(UnsafeEditError):
                        edits += part.edits(*fix)
        return in_order(edits)

    def _batches(self) -> Iterator[list[Part]]:
        """The parts, in the groups that `check` judges together."""
        rows = [list(row) for _, row in groupby(self._reading.parts, lambda part: id(part.block))]
        remaining = iter(rows)
        for batch in batches(row[0].block for row in rows):
            yield [part for _ in batch for part in next(remaining)]

    def _check(
        self, batch: list[Part], wanted: Sequence[int], findings: dict[str, list[Finding]]
    ) -> Iterator[None]:
        pipeline, options = self.setup.pipeline, self.setup.options
        in_unicode = replace(options, rules=options.rules - {BIJOY_RULE})
        for first, last, places in _neighbourhoods(batch, wanted):
            context = batch[first:last]
            check = pipeline.checker_of([part.text for part in context], in_unicode)
            passages = BijoyFinder().passages([part.as_block() for part in context])
            for place in places:
                text = batch[place].text
                if text not in findings:
                    found = located([passages[place - first]], [check(text)], options)
                    findings[text] = [each.finding for each in found]
                    yield


def _neighbourhoods(batch: list[Part], wanted: Sequence[int]) -> list[tuple[int, int, list[int]]]:
    """Slices of the batch, each with the wanted places in it. Those that meet become one."""
    slices: list[tuple[int, int, list[int]]] = []
    for place in wanted:
        first, last = _reach(batch, place, -1), _reach(batch, place, 1) + 1
        places: list[int] = []
        if slices and slices[-1][1] >= first:
            first, _, places = slices.pop()
        places.append(place)
        slices.append((first, last, places))
    return slices


def _reach(batch: list[Part], place: int, step: int) -> int:
    length = 0
    while length < _NEIGHBOURHOOD and 0 <= place + step < len(batch):
        place += step
        length += len(batch[place].text)
    return place


def _touches(part: Part, span: Span) -> bool:
    start, end = part.source_span(0, len(part.text))
    return start <= span[1] and span[0] <= end
