"""The pipeline for a request's own words, and its work in steps that take turns."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from functools import lru_cache, partial
from typing import Literal

from fastapi import HTTPException

from bnspell import Finding
from bnspell.bijoy import convert_mixed, from_bijoy
from bnspell.checking import Options, catalogue
from bnspell.checking.paragraphs import in_documents, paragraphs
from bnspell.checking.pipeline import Pipeline
from bnspell.errors import LexiconError
from bnspell.lexicon import Words
from bnspell.roman import from_roman
from bnspell.server.scheduling import Lane, gathered, in_one_step, lane_for

Source = Literal["bijoy", "mixed", "roman", "sadhu"]

# A writer sends the same words with every request. Each list has its own caches, so few are kept.
_CACHED_LISTS = 8


class TextTools(Pipeline):
    def converted(self, source: Source, text: str) -> str:
        if source == "sadhu":
            return self.to_cholit(text)
        converter = {"bijoy": from_bijoy, "mixed": convert_mixed, "roman": from_roman}[source]
        return converter(text, self._lexicon)


class Pipelines:
    """`own` knows the words that the server was started with. Those of a request add to them."""

    def __init__(self, words: Words) -> None:
        self._words = dict(words) if isinstance(words, Mapping) else dict.fromkeys(words)
        self.own = TextTools(self._words)
        self._cached = lru_cache(_CACHED_LISTS)(self._new)

    def warm_up(self) -> None:
        """Each rule loads its data on first use, which its own examples bring about."""
        examples = [wrong for rule in catalogue().values() for wrong, _ in rule.wrong]
        self.own.proofread("\n\n".join(examples), Options.of(["all"]))

    async def knowing(self, words: Mapping[str, str | None]) -> TextTools:
        if not words:
            return self.own
        try:
            return await in_one_step(partial(self._cached, frozenset(words.items())), Lane.SHORT)
        except LexiconError as error:
            raise HTTPException(422, f"words: {error}") from None

    def _new(self, words: frozenset[tuple[str, str | None]]) -> TextTools:
        # As in a word list, naming a word again does not take its model away.
        added = {word: like or self._words.get(word) for word, like in sorted(words)}
        return TextTools(self._words | added)


async def proofread(
    pipeline: Pipeline, texts: Sequence[str], options: Options
) -> list[list[Finding]]:
    """What `pipeline.proofread` gives for each text, found one paragraph at a time."""
    results: list[list[Finding]] = [[] for _ in texts]

    def steps() -> Iterator[None]:
        for text, result in zip(texts, results, strict=True):
            for group in in_documents(paragraphs(text)):
                found = pipeline.findings([block for _, block in group], options)
                for (at, _), findings in zip(group, found, strict=True):
                    result.extend(replace(f, start=f.start + at, end=f.end + at) for f in findings)
                    yield

    await gathered(steps(), lane_for(block for text in texts for _, block in paragraphs(text)))
    return results
