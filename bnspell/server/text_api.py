"""The routes of the JSON API for whole texts: proofreading, correcting and converting."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import asdict, replace
from functools import partial

from fastapi import APIRouter

from bnspell import Finding
from bnspell.checking import catalogue
from bnspell.server import languagetool_rules
from bnspell.server import requests as ask
from bnspell.server import responses as answer
from bnspell.server.offsets import OffsetUnit, offsets_in
from bnspell.server.proofreading import Pipelines, proofread
from bnspell.server.responses import Batch
from bnspell.server.routing import api_router
from bnspell.server.scheduling import Lane, gathered, lane_for


class TextApi:
    def __init__(self, pipelines: Pipelines) -> None:
        self._pipelines = pipelines

    def router(self) -> APIRouter:
        router = api_router(
            *(self.proofread, self.proofread_batch, self.proofread_blocks),
            *(self.correct, self.correct_batch),
            *(self.convert, self.convert_batch),
        )
        router.add_api_route("/rules", self.rules, operation_id="rules")
        return router

    async def proofread(self, body: ask.ProofreadRequest) -> answer.ProofreadResult:
        """Every finding in a text: spelling, grammar, punctuation and encoding."""
        return (await self._proofread([body.text], body, body.offset_unit))[0]

    async def proofread_batch(self, body: ask.ProofreadBatch) -> Batch[answer.ProofreadResult]:
        return Batch(results=await self._proofread(body.texts, body, body.offset_unit))

    async def proofread_blocks(self, body: ask.ProofreadBlocks) -> Batch[answer.ProofreadResult]:
        """The findings in some blocks of a document, each in that block's own offsets.

        An editor sends what has changed in `only`. The other blocks show the document's style and
        the names that recur in it.
        """
        pipeline = await self._pipelines.knowing(body.words)
        check = pipeline.checker_of(body.blocks, body.options())
        texts = body.blocks if body.only is None else [body.blocks[place] for place in body.only]
        results = (_result(text, check(text), body.offset_unit) for text in texts)
        return Batch(results=await gathered(results, lane_for(texts)))

    async def correct(self, body: ask.CorrectRequest) -> answer.TextResult:
        """The text with the safe fixes made, and nothing else changed."""
        return (await self._correct([body.text], body))[0]

    async def correct_batch(self, body: ask.CorrectBatch) -> Batch[answer.TextResult]:
        return Batch(results=await self._correct(body.texts, body))

    async def convert(self, body: ask.ConvertRequest) -> answer.TextResult:
        """Bijoy or Latin letters into Unicode Bengali, or Sadhu into Cholit."""
        return (await self._convert([body.text], body))[0]

    async def convert_batch(self, body: ask.ConvertBatch) -> Batch[answer.TextResult]:
        return Batch(results=await self._convert(body.texts, body))

    async def rules(self) -> answer.Rules:
        """The rules that `select` and `ignore` can name."""
        return answer.Rules(
            rules=[
                answer.Rule(
                    id=rule.id,
                    category=rule.category,
                    title=answer.Label(english=rule.title["en"], bengali=rule.title["bn"]),
                    default=rule.is_default,
                    languagetool_id=languagetool_rules.id_of(rule),
                )
                for rule in catalogue().values()
            ]
        )

    async def _proofread(
        self, texts: Sequence[str], choices: ask.FindingOptions, unit: OffsetUnit
    ) -> list[answer.ProofreadResult]:
        pipeline = await self._pipelines.knowing(choices.words)
        found = await proofread(pipeline, texts, choices.options())
        results = map(partial(_result, unit=unit), texts, found)
        return await gathered(results, Lane.SHORT)

    async def _correct(
        self, texts: Sequence[str], choices: ask.RuleOptions
    ) -> list[answer.TextResult]:
        pipeline = await self._pipelines.knowing(choices.words)
        return await _rewritten(texts, partial(pipeline.correct, options=choices.options()))

    async def _convert(
        self, texts: Sequence[str], choices: ask.ConvertOptions
    ) -> list[answer.TextResult]:
        pipeline = await self._pipelines.knowing(choices.words)
        return await _rewritten(texts, partial(pipeline.converted, choices.source))


def _result(text: str, findings: Iterable[Finding], unit: OffsetUnit) -> answer.ProofreadResult:
    offset = offsets_in(text, unit)
    return answer.ProofreadResult(
        findings=[
            answer.RuleFinding(
                **asdict(replace(found, start=offset(found.start), end=offset(found.end)))
            )
            for found in findings
        ],
        offset_unit=unit,
    )


async def _rewritten(
    texts: Sequence[str], rewrite: Callable[[str], str]
) -> list[answer.TextResult]:
    results = (answer.TextResult(text=rewrite(text)) for text in texts)
    return await gathered(results, lane_for(texts))
