"""Words that fail the spell checker: misspellings, typing faults, and words that we do not know."""

from collections.abc import Iterator

from bnspell.checking.prose import Block
from bnspell.checking.report import Report
from bnspell.checking.rules import ranking, unlisted
from bnspell.checking.rules.names import stands_in_a_name
from bnspell.checking.weights import log_odds, probability
from bnspell.checking.words import Word
from bnspell.lexicon.entry import DATED
from bnspell.spelling.scanner import Fault

# The log odds from which a word is called an error and no longer a hint.
_ERROR = 0.0
# A fix is safe if it is at least this likely to be the right one.
_SAFE = 0.9


def check(block: Block) -> Iterator[Report]:
    return (_report(fault, block) for fault in block.tools.scanner.faults(block.text))


def _report(fault: Fault, block: Block) -> Report:
    start, end, cause = fault
    vocabulary = block.tools.vocabulary
    word = vocabulary[block.text[start:end]]
    found = block.tools.suggester.corrections(word.form)
    if cause != "spelling":
        # Look-up forgives these two, so the word itself is known and comes first.
        is_certain = cause != "mixed-script" and word.is_right
        return Report(cause, start, end, [each.text for each in found], safe=is_certain)
    sentence, place = block.place_of(start)
    error_odds = log_odds(unlisted.MODEL, unlisted.evidence_of_error(sentence, place, word, found))
    is_certain = word.fact(unlisted.is_known_slip) or (bool(found) and not found[0].is_guess)
    if not is_certain and error_odds < _ERROR:
        return Report("unknown-word", start, end, [each.text for each in found])
    if not found:
        return Report("spelling", start, end, [])
    is_dated = word.fact(_is_dated) and not found[0].is_guess
    ranked, lead = ranking.in_context(sentence, place, found[:1] if is_dated else found)
    ranked += found[len(ranked) :]
    evidence = ranking.evidence_of_safety(word, ranked[0], lead, error_odds)
    may_be_name = vocabulary[ranked[0].text].is_mostly("PROPN") or stands_in_a_name(sentence, place)
    is_safe = not may_be_name and probability(ranking.SAFETY_MODEL, evidence) >= _SAFE
    rule = "dated-spelling" if is_dated else "spelling"
    return Report(rule, start, end, [each.text for each in ranked], safe=is_safe)


def _is_dated(word: Word) -> bool:
    return any(reading.entry.register == DATED for reading in word.lexicon.readings(word.form))
