"""The routes of the JSON API for words: spelling, morphology, stems and tags."""

from collections.abc import Sequence
from functools import partial

from fastapi import APIRouter

from bnspell import Token
from bnspell.formats.tables import form_tables
from bnspell.server import requests as ask
from bnspell.server import responses as answer
from bnspell.server.engine import Checked, Engine
from bnspell.server.offsets import OffsetUnit, offsets_in
from bnspell.server.responses import Batch
from bnspell.server.routing import api_router
from bnspell.server.scheduling import each

_LONGEST_QUICK_SENTENCE = 40
_MOST_QUICK_FINDINGS = 1000


class Api:
    def __init__(self, engine: Engine) -> None:
        self._engine = engine

    def router(self) -> APIRouter:
        return api_router(
            *(self.check, self.check_batch),
            *(self.suggest, self.suggest_batch),
            *(self.analyze, self.analyze_batch),
            *(self.lemmatize, self.lemmatize_batch),
            *(self.stem, self.stem_batch),
            *(self.tag, self.tag_batch),
            *(self.generate, self.generate_batch),
            self.tables,
        )

    async def check(self, body: ask.CheckRequest) -> answer.CheckResult:
        """The misspelled words of a text, in order."""
        return (await self._check([body.text], body))[0]

    async def check_batch(self, body: ask.CheckBatch) -> Batch[answer.CheckResult]:
        return Batch(results=await self._check(body.texts, body))

    async def suggest(self, body: ask.SuggestRequest) -> answer.SuggestResult:
        """Whether a word is right, and the correct spellings nearest to it."""
        return self._suggest(body, body.word)

    async def suggest_batch(self, body: ask.SuggestBatch) -> Batch[answer.SuggestResult]:
        return Batch(results=await each(partial(self._suggest, body), body.words))

    async def analyze(self, body: ask.AnalyzeRequest) -> answer.AnalyzeResult:
        """A word's readings: lemma, root, morphemes and features."""
        return self._analyze(body, body.word)

    async def analyze_batch(self, body: ask.AnalyzeBatch) -> Batch[answer.AnalyzeResult]:
        return Batch(results=await each(partial(self._analyze, body), body.words))

    async def lemmatize(self, body: ask.OneWord) -> answer.LemmatizeResult:
        """A word's dictionary form and root. An unknown word gets guesses."""
        return self._lemmatize(body.word)

    async def lemmatize_batch(self, body: ask.ManyWords) -> Batch[answer.LemmatizeResult]:
        return Batch(results=await each(self._lemmatize, body.words))

    async def stem(self, body: ask.StemRequest) -> answer.StemResult:
        """A word's index term, for search."""
        return self._stem(body, body.word)

    async def stem_batch(self, body: ask.StemBatch) -> Batch[answer.StemResult]:
        return Batch(results=await each(partial(self._stem, body), body.words))

    async def tag(self, body: ask.TagRequest) -> answer.TagResult:
        """A text's sentences, with each token's reading chosen in context."""
        return await self._tag(body.text, body.offset_unit, in_batch=False)

    async def tag_batch(self, body: ask.TagBatch) -> Batch[answer.TagResult]:
        unit = body.offset_unit
        return Batch(results=[await self._tag(text, unit, in_batch=True) for text in body.texts])

    async def generate(self, body: ask.GenerateRequest) -> answer.GenerateResult:
        """The forms of a lemma that have the given features."""
        return (await each(partial(self._generate, body), [body.lemma], slow=True))[0]

    async def generate_batch(self, body: ask.GenerateBatch) -> Batch[answer.GenerateResult]:
        return Batch(results=await each(partial(self._generate, body), body.lemmas, slow=True))

    async def tables(self, body: ask.OneLemma) -> answer.TablesResult:
        """A lemma's conjugation or declension, Cholit and Sadhu, laid out for display."""
        return (await each(self._tables, [body.lemma], slow=True))[0]

    async def _check(
        self, texts: Sequence[str], options: ask.CheckOptions
    ) -> list[answer.CheckResult]:
        def result(text: str, checked: Checked) -> answer.CheckResult:
            offset, suggestions = offsets_in(text, options.offset_unit), checked.suggestions
            return answer.CheckResult(
                findings=[
                    answer.Finding(
                        start=offset(found.start),
                        end=offset(found.end),
                        word=found.word,
                        suggestions=suggestions.get(found.word, []),
                    )
                    for found in checked.findings
                ],
                offset_unit=options.offset_unit,
                suggestions_complete=all(found.word in suggestions for found in checked.findings),
            )

        checked = await self._engine.check(texts, options.limit)
        slow = any(len(one.findings) > _MOST_QUICK_FINDINGS for one in checked)
        return await each(lambda pair: result(*pair), zip(texts, checked, strict=True), slow=slow)

    def _suggest(self, options: ask.SuggestOptions, word: str) -> answer.SuggestResult:
        checker = self._engine.checker
        return answer.SuggestResult(
            word=word, correct=checker.check(word), suggestions=checker.suggest(word, options.limit)
        )

    def _analyze(self, options: ask.AnalyzeOptions, word: str) -> answer.AnalyzeResult:
        analyzer = self._engine.analyzer
        found = analyzer.analyze(word, options.guess)
        return answer.AnalyzeResult(
            word=word,
            analyses=[answer.Analysis.model_validate(one.as_dict()) for one in found],
            segments=analyzer.segment(word) if found else [],
        )

    def _lemmatize(self, word: str) -> answer.LemmatizeResult:
        analyzer = self._engine.analyzer
        lemmas = analyzer.lemmas(word)
        return answer.LemmatizeResult(
            word=word, lemma=lemmas[0], lemmas=lemmas, root=analyzer.root(word)
        )

    def _stem(self, options: ask.StemOptions, word: str) -> answer.StemResult:
        return answer.StemResult(word=word, stem=self._engine.stemmers[options.mode].stem(word))

    async def _tag(self, text: str, unit: OffsetUnit, *, in_batch: bool) -> answer.TagResult:
        offset = offsets_in(text, unit)

        def tagged(tokens: list[Token]) -> list[answer.Token]:
            words = self._engine.tagger.tag(token.text for token in tokens)
            return [
                answer.Token(
                    text=token.text,
                    start=offset(token.start),
                    end=offset(token.end),
                    pos=word.pos,
                    lemma=word.lemma,
                    features=dict(word.features),
                )
                for token, word in zip(tokens, words, strict=True)
            ]

        sentences = await self._engine.sentences(text)
        slow = in_batch or any(len(tokens) > _LONGEST_QUICK_SENTENCE for tokens in sentences)
        return answer.TagResult(
            sentences=await each(tagged, sentences, slow=slow), offset_unit=unit
        )

    def _generate(self, options: ask.GenerateOptions, lemma: str) -> answer.GenerateResult:
        forms = self._engine.analyzer.inflect(lemma, options.pos, **options.wanted())
        return answer.GenerateResult(
            lemma=lemma, forms=[answer.Form.model_validate(form.as_dict()) for form in forms]
        )

    def _tables(self, lemma: str) -> answer.TablesResult:
        tables = form_tables(self._engine.analyzer.inflect(lemma))
        return answer.TablesResult(
            lemma=lemma,
            tables=[answer.Table.model_validate(table, from_attributes=True) for table in tables],
        )
