"""Making the safe fixes in a whole file."""

from dataclasses import replace
from typing import TYPE_CHECKING

from bnspell.checking import Options
from bnspell.files.checking import BIJOY_RULE, Located, check_file
from bnspell.files.reading import open_file
from bnspell.files.revising import Replacement, Reviser, Revision
from bnspell.files.sources import Content

if TYPE_CHECKING:
    from bnspell.checking.pipeline import Pipeline

_MOST_ROUNDS = 4


def fix_file(
    content: Content, pipeline: "Pipeline", options: Options, file_type: str | None = None
) -> tuple[Revision, list[Located]]:
    """The file with its safe fixes made and every other byte kept, and the findings left in it.

    Fixes move the bounds of batches, and so a word's context. The result is therefore checked
    again, until a second run would have nothing to do.
    """
    options = replace(options, limit=max(options.limit, 1))
    made: list[Replacement] = []
    refused: list[Replacement] = []
    left = list(check_file(content, pipeline, options, file_type))
    for _ in range(_MOST_ROUNDS):
        if not any(each.finding.safe for each in left):
            break
        content, newly_made, refused = _fixed_once(content, pipeline, options, file_type)
        if not newly_made:
            break
        made += newly_made
        left = list(check_file(content, pipeline, options, file_type))
    return Revision(content, made, refused), left


def _fixed_once(
    content: Content, pipeline: "Pipeline", options: Options, file_type: str | None
) -> Revision:
    options = replace(options, rules=options.rules - {BIJOY_RULE})
    reviser = Reviser(content, file_type)
    with open_file(content, file_type) as file:
        # Saving an ANSI file would change its encoding, which is for `convert` to do.
        for batch in () if file.is_ansi else file.batches():
            found = pipeline.fixes([each.block.text for each in batch], options)
            for passage, fixes in zip(batch, found, strict=True):
                outside = [fix for fix in fixes if not passage.touches_bijoy(fix.start, fix.end)]
                reviser.change(passage.block, outside)
    return reviser.finish()
