"""Searching a `FolderIndex`, and showing the lines that matched."""

import re
from collections.abc import Iterator, Set
from dataclasses import dataclass
from itertools import groupby
from typing import Any

from whoosh import index, qparser, query
from whoosh.searching import Searcher

from bnspell.errors import BnspellError
from bnspell.text import LINE_END
from search_plugin.correction import did_you_mean
from search_plugin.folder_index import CONTENT
from search_plugin.ranking import BengaliQueryParser

_MOST_LINES = 3
_CONTEXT_BEFORE = 60
_LONGEST_EXCERPT = 200
_CONTROL = re.compile("[\x00-\x1f\x7f-\x9f]")
_UNDECODED = re.compile("[\ud800-\udfff]")

Span = tuple[int, int]


@dataclass(frozen=True)
class Excerpt:
    """Part of a line. `highlights` are offsets into `text`."""

    line: int
    text: str
    highlights: list[Span]


@dataclass(frozen=True)
class Hit:
    path: str
    score: float
    excerpts: list[Excerpt]


@dataclass(frozen=True)
class Answer:
    query: str
    total: int
    hits: list[Hit]
    did_you_mean: str | None


def search(opened: index.Index, text: str, *, limit: int, any_word: bool) -> Answer:
    analyzer = opened.schema[CONTENT].analyzer
    with opened.searcher() as searcher:
        results = searcher.search(
            _parse(text, searcher, any_word=any_word), limit=limit, terms=True
        )
        hits = []
        for found in results:
            terms = {term.decode() for _, term in found.matched_terms()}
            excerpts = _best_excerpts(found[CONTENT], terms, analyzer)
            hits.append(Hit(found["path"], round(found.score, 3), excerpts))
        return Answer(text, len(results), hits, did_you_mean(searcher, CONTENT, text))


def _parse(text: str, searcher: Searcher, *, any_word: bool) -> query.Query:
    group = qparser.OrGroup if any_word else qparser.AndGroup
    parser = BengaliQueryParser(CONTENT, searcher.schema, group=group, roman=searcher)
    # There is one field, so a colon is no syntax.
    parser.remove_plugin_class(qparser.FieldsPlugin)
    if _UNDECODED.search(text):
        raise BnspellError("the query is not UTF-8 text")
    try:
        parsed = parser.parse(text)
    except IndexError:  # how Whoosh meets two operators in a row
        raise BnspellError(f"an operator in {text!r} lacks its word") from None
    if parsed == query.NullQuery:
        raise BnspellError(f"nothing to search for in {text!r}: the commonest words are left out")
    return parsed


def _best_excerpts(content: str, terms: Set[str], analyzer: Any) -> list[Excerpt]:
    """The lines that hold the most of `terms`, in the file's order."""
    scored = []
    for number, line in enumerate(LINE_END.split(content), 1):
        tokens = analyzer(line, chars=True, mode="index")
        matches = [((t.startchar, t.endchar), t.text) for t in tokens if t.text in terms]
        if matches:
            spans = [span for span, _ in groupby(span for span, _ in matches)]
            scored.append((-len({term for _, term in matches}), number, line, spans))
    best = sorted(sorted(scored)[:_MOST_LINES], key=lambda each: each[1])
    return [_excerpt(number, line, spans) for _, number, line, spans in best]


def _excerpt(number: int, line: str, spans: list[Span]) -> Excerpt:
    """A long line is cut at spaces around its first match."""
    (first, first_end), start, end = spans[0], 0, len(line)
    if len(line) > _LONGEST_EXCERPT:
        if first > _CONTEXT_BEFORE:
            start = line.find(" ", first - _CONTEXT_BEFORE, first) + 1 or first
        if end > start + _LONGEST_EXCERPT:
            end = max(line.rfind(" ", first_end, start + _LONGEST_EXCERPT), first_end)
    start += len(line[start:first]) - len(line[start:first].lstrip())
    # A file's control characters must not reach the terminal.
    text = _CONTROL.sub(" ", line[start:end]).rstrip()
    return Excerpt(number, text, [(a - start, b - start) for a, b in spans if b <= end])


def pieces(excerpt: Excerpt) -> Iterator[tuple[str, bool]]:
    """The text in order, each piece with whether it is highlighted."""
    done = 0
    for start, end in excerpt.highlights:
        yield excerpt.text[done:start], False
        yield excerpt.text[start:end], True
        done = end
    yield excerpt.text[done:], False
