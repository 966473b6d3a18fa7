"""A file's prose as a list of blocks, and the file again after an editor has rewritten some."""

import re
from collections.abc import Iterator, Mapping
from itertools import accumulate, groupby

from fastapi import HTTPException
from rapidfuzz.distance import Indel

from bnspell.checking import Fix
from bnspell.documents import Block
from bnspell.files import Content, Reviser, Revision, open_file
from bnspell.server import limits

_WORD_OR_GAP = re.compile(r"[^\s\ufffc]+|.", re.DOTALL)


def blocks_in(content: Content, file_type: str | None) -> list[Block]:
    """Stops reading, and refuses the file, as soon as it proves too long."""
    blocks, length = [], 0
    with open_file(content, file_type) as file:
        for block in file.document.blocks(with_ignored=True, require_bengali=False):
            length += len(block.text)
            if length > limits.FILE_CHARACTERS:
                most = limits.FILE_CHARACTERS
                raise HTTPException(413, f"a file may have {most} characters of prose at most")
            if not block.is_ignored:
                blocks.append(block)
    return blocks


def has_bijoy(content: Content, file_type: str | None) -> bool:
    """It reads to the end, where a file without Bengali raises its error."""
    with open_file(content, file_type) as file:
        return sum(len(passage.bijoy) for batch in file.batches() for passage in batch) > 0


def rewritten(content: Content, file_type: str | None, texts: Mapping[int, str]) -> Revision:
    """All or nothing: an editor must not hand its user a file that lacks one of their changes."""
    blocks, reviser = blocks_in(content, file_type), Reviser(content, file_type)
    if texts and max(texts) >= len(blocks):
        raise HTTPException(422, f"options.blocks: the file has only {len(blocks)} blocks")
    owners = []
    for place, text in sorted(texts.items()):
        fixes = list(_word_by_word(blocks[place].text, text))
        reviser.change(blocks[place], fixes)
        owners += [(place, blocks[place].place(fix.start, fix.end)) for fix in fixes]
    revision = reviser.finish()
    for refused in revision.refused:
        place = next(place for place, where in owners if where == refused.place)
        raise HTTPException(422, f"options.blocks.{place}: cannot be written: {refused.refusal}")
    if len(revision.made) < len(owners):
        raise HTTPException(422, "options.blocks: some cells share one text; give only one of them")
    return revision


def _word_by_word(old: str, new: str) -> Iterator[Fix]:
    """Letter by letter, a new word could take letters, and so formatting, from its neighbours."""
    before, after = _WORD_OR_GAP.findall(old), _WORD_OR_GAP.findall(new)
    starts = [0, *accumulate(map(len, before))]
    for is_same, run in groupby(Indel.opcodes(before, after), lambda step: step.tag == "equal"):
        if not is_same:
            steps = list(run)
            text = "".join(after[steps[0].dest_start : steps[-1].dest_end])
            yield Fix(starts[steps[0].src_start], starts[steps[-1].src_end], text)
