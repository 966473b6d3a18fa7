"""The library's objects for one server, and their work on whole texts."""

import re
from collections.abc import Sequence
from functools import partial
from importlib.metadata import entry_points
from itertools import chain, islice, pairwise
from typing import Literal, NamedTuple, Protocol, get_args

from bnspell import Analyzer, Finding, SpellChecker, Tagger, Token
from bnspell.lexicon import Words
from bnspell.server.limits import RUN_CHARACTERS, SUGGESTED_WORDS
from bnspell.server.proofreading import Pipelines
from bnspell.server.scheduling import Lane, each, gathered, lane_for

StemMode = Literal["lemma", "root", "light"]

_LONG_RUN = re.compile(rf"(?<!\S)\S{{{RUN_CHARACTERS},}}")


class Stemmer(Protocol):
    def stem(self, word: str) -> str: ...


class Checked(NamedTuple):
    """A text's findings, without suggestions, and the suggestions for each misspelled word."""

    findings: list[Finding]
    suggestions: dict[str, list[str]]


class Engine:
    def __init__(self, words: Words = ()) -> None:
        self.analyzer = Analyzer(words)
        self.checker = SpellChecker(words)
        self.tagger = Tagger(words)
        self.pipelines = Pipelines(words)
        stemmer_class = entry_points(group="bnspell.stemmers")["default"].load()
        self.stemmers: dict[StemMode, Stemmer] = {
            mode: stemmer_class(words, mode=mode) for mode in get_args(StemMode)
        }

    def warm_up(self) -> None:
        """Open what the library opens on first use, so that no request waits for it."""
        text = "ছেলেরা বিদ্যালয়ে গিয়েছিলো, কিন্তূ শিক্ষকেরা আসেননিঝঝ।"
        self.checker.check_text(text)
        self.pipelines.warm_up()
        for sentence in self.tagger.sentences(text):
            for word in self.tagger.tag(token.text for token in sentence):
                self.stemmers["lemma"].stem(word.text)

    async def check(self, texts: Sequence[str], limit: int) -> list[Checked]:
        """Only the first `SUGGESTED_WORDS` distinct misspellings of all `texts` get suggestions."""
        misspellings = partial(self.checker.check_text, limit=0)
        lane = lane_for(texts)
        findings = await (
            each(misspellings, texts)
            if lane is Lane.SHORT
            else gathered(map(misspellings, texts), lane)
        )
        words = dict.fromkeys(finding.word for finding in chain(*findings))
        suggestions = await each(
            lambda word: (word, self.checker.suggest(word, limit)),
            islice(words, SUGGESTED_WORDS if limit else None),
        )
        by_word = dict(suggestions)
        return [Checked(found, by_word) for found in findings]

    async def sentences(self, text: str) -> list[list[Token]]:
        """A very long run without white space is cut into several sentences.

        Its one token would be a single long step, during which Python lets no other thread run.
        """
        cuts = [
            cut
            for run in _LONG_RUN.finditer(text)
            for cut in range(run.start() + RUN_CHARACTERS, run.end(), RUN_CHARACTERS)
        ]

        def between(span: tuple[int, int]) -> list[list[Token]]:
            shift, stop = span
            return [
                [Token(piece, start + shift, end + shift) for piece, start, end in tokens]
                for tokens in self.tagger.sentences(text[shift:stop])
            ]

        spans = pairwise((0, *cuts, len(text)))
        slow = lane_for([text]) is not Lane.SHORT
        return list(chain(*await each(between, spans, slow=slow)))
