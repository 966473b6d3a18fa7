"""The findings of a whole file, each with its place in the file as it is saved."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import TYPE_CHECKING, NamedTuple

from bnspell.checking import Options, catalogue
from bnspell.documents import Block, Place
from bnspell.files.passages import BijoyFinder, Passage, Stretch
from bnspell.files.reading import open_file, surveyed
from bnspell.files.sources import Source, naming
from bnspell.spelling import Finding

if TYPE_CHECKING:
    from bnspell.checking.pipeline import Pipeline
    from bnspell.documents.editing import Draft

BIJOY_RULE = "bijoy"


class Located(NamedTuple):
    """The finding's own offsets count in its block. `end` is the place just after it."""

    finding: Finding
    place: Place
    end: Place


def check_file(
    source: Source, pipeline: "Pipeline", options: Options, file_type: str | None = None
) -> Iterator[Located]:
    """A `DocumentError` can come after some findings: those that precede the fault."""
    with open_file(source, file_type) as file:
        for batch in file.batches(bijoy_will_do=BIJOY_RULE in options.rules):
            found = unicode_findings(pipeline, [each.block.text for each in batch], options)
            yield from located(batch, found, options)


def check_draft(
    name: str, draft: "Draft", pipeline: "Pipeline", options: Options
) -> Iterator[tuple[Block, Finding]]:
    """The same findings, for a caller that corrects them one by one."""
    blocks, offers_conversion = draft.blocks(with_ignored=True), BIJOY_RULE in options.rules
    with naming(name):
        for whole in surveyed(
            blocks, BijoyFinder(), is_ansi=False, bijoy_will_do=offers_conversion
        ):
            batch = [each for each in whole if not each.block.is_ignored]
            found = unicode_findings(pipeline, [each.block.text for each in batch], options)
            for passage, own in zip(batch, found, strict=True):
                yield from ((passage.block, each) for each in _with_bijoy(passage, own, options))


def unicode_findings(
    pipeline: "Pipeline", texts: Sequence[str], options: Options
) -> list[list[Finding]]:
    """The slow part of checking a batch, which another process can do. It leaves out Bijoy."""
    return list(pipeline.findings(texts, replace(options, rules=options.rules - {BIJOY_RULE})))


def located(
    batch: Sequence[Passage], found: Sequence[list[Finding]], options: Options
) -> Iterator[Located]:
    """All the findings of a batch, given its `unicode_findings`."""
    for passage, own in zip(batch, found, strict=True):
        findings = _with_bijoy(passage, own, options)
        places = passage.block.locate(
            span for each in findings for span in ((each.start, each.end), (each.end, each.end))
        )
        yield from (Located(finding, next(places), next(places)) for finding in findings)


def _with_bijoy(passage: Passage, findings: list[Finding], options: Options) -> list[Finding]:
    """A passage's findings, in order. What lies in Bijoy text has no other fault."""
    if not passage.bijoy:
        return findings
    kept = [each for each in findings if not passage.touches_bijoy(each.start, each.end)]
    if BIJOY_RULE in options.rules:
        kept += (_offer(passage, stretch, options) for stretch in passage.bijoy)
    return sorted(kept, key=lambda finding: finding.start)


def _offer(passage: Passage, stretch: Stretch, options: Options) -> Finding:
    text = passage.block.text[stretch.start : stretch.end]
    start = min(stretch.end - len(text.lstrip()), stretch.words[0].start)
    end = max(stretch.start + len(text.rstrip()), stretch.words[-1].end)
    suggestions = [passage.unicode_of(Stretch(start, end, stretch.words))][: options.limit]
    rule = catalogue()[BIJOY_RULE]
    word, message = passage.block.text[start:end], rule.message[options.language]
    return Finding(start, end, word, suggestions, rule.id, rule.category, message)
