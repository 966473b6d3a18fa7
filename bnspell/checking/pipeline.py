"""The one way from text to findings and fixes. Every adapter goes through it."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from functools import cached_property, partial

from bnspell.checking.cholit import cholit_fixes
from bnspell.checking.fixes import Fix, applied
from bnspell.checking.fixing import safe_fixes
from bnspell.checking.options import Options
from bnspell.checking.paragraphs import in_documents, paragraphs
from bnspell.checking.prose import Block, Document, Tools
from bnspell.checking.running import check_block
from bnspell.lexicon import WithWords
from bnspell.spelling import Finding
from bnspell.tagging import Tagger


class Pipeline(WithWords):
    """A method that takes `blocks` judges them together. Offsets count within each block."""

    def proofread(self, text: str, options: Options) -> list[Finding]:
        return [
            replace(finding, start=finding.start + offset, end=finding.end + offset)
            for group in in_documents(paragraphs(text))
            for (offset, _), findings in zip(
                group, self.findings([block for _, block in group], options), strict=True
            )
            for finding in findings
        ]

    def correct(self, text: str, options: Options) -> str:
        return _rewritten(text, partial(self.fixes, options=options))

    def to_cholit(self, text: str) -> str:
        return _rewritten(text, self.cholit_fixes)

    def findings(self, blocks: Sequence[str], options: Options) -> Iterator[list[Finding]]:
        """Each block is checked only when its turn comes."""
        return map(self.checker_of(blocks, options), blocks)

    def checker_of(self, blocks: Sequence[str], options: Options) -> Callable[[str], list[Finding]]:
        """A function that checks any one of `blocks`, for a caller that needs only some."""
        return partial(check_block, document=Document(blocks, self._tools), options=options)

    def fixes(self, blocks: Sequence[str], options: Options) -> list[list[Fix]]:
        return safe_fixes(blocks, self._tools, options)

    def cholit_fixes(self, blocks: Sequence[str]) -> list[list[Fix]]:
        document = Document(blocks, self._tools)
        return [list(cholit_fixes(Block(text, document))) for text in blocks]

    @cached_property
    def _tools(self) -> Tools:
        return Tools(self._lexicon, Tagger(self._words))


def _rewritten(text: str, fixes_of: Callable[[Sequence[str]], list[list[Fix]]]) -> str:
    groups = ([block for _, block in group] for group in in_documents(paragraphs(text)))
    return "".join("".join(map(applied, blocks, fixes_of(blocks))) for blocks in groups)
