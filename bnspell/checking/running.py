"""Running the rules over one block, and settling what they report."""

from bisect import bisect_right
from collections.abc import Sequence

from bnspell.checking.options import Options
from bnspell.checking.prose import Block, Document
from bnspell.checking.report import Report
from bnspell.checking.rulebook import catalogue
from bnspell.checking.rules import CHECKS
from bnspell.lexicon import LONGEST_WORD
from bnspell.spelling import Finding
from bnspell.text import has_bengali


def check_block(text: str, document: Document, options: Options) -> list[Finding]:
    """The findings in one of a document's blocks, in order. No two overlap."""
    block, is_bengali = Block(text, document), has_bengali(text)
    reports = [
        report
        for check in CHECKS
        if (is_bengali or check.reads_any_script) and not options.rules.isdisjoint(check.rules)
        for report in check.run(block)
        if report.rule in options.rules
    ]
    return [_finding(report, text, options) for report in _without_overlaps(reports)]


def _without_overlaps(reports: Sequence[Report]) -> Sequence[Report]:
    """Of two that overlap, the one whose rule comes first in the catalogue stays."""
    if len(reports) <= 1:
        return reports
    rank = {name: place for place, name in enumerate(catalogue())}
    kept: list[Report] = []
    for report in sorted(reports, key=lambda each: (rank[each.rule], each.start)):
        place = bisect_right(kept, report.start, key=lambda each: each.end)
        if place == len(kept) or kept[place].start >= report.end:
            kept.insert(place, report)
    return kept


def _finding(report: Report, text: str, options: Options) -> Finding:
    rule, word = catalogue()[report.rule], text[report.start : report.end]
    details = {
        name: value if isinstance(value, str) else value[options.language]
        for name, value in report.details.items()
    }
    first = report.suggestions[0] if report.suggestions else ""
    message = rule.message[options.language].format(
        word=word[:LONGEST_WORD], fix=first[:LONGEST_WORD], **details
    )
    suggestions = list(report.suggestions[: options.limit])
    is_safe = report.safe and bool(suggestions)
    return Finding(
        report.start, report.end, word, suggestions, rule.id, rule.category, message, is_safe
    )
