"""Words that fail the spell checker: misspellings, typing faults, and words that we do not know."""

from collections.abc import Iterator, Sequence

from bnspell.checking.prose import Block
from bnspell.checking.report import Report
from bnspell.checking.rules import ranking, unlisted
from bnspell.checking.rules.safety import is_for_the_writer
from bnspell.checking.weights import log_odds, probability
from bnspell.checking.words import Word
from bnspell.lexicon import DATED
from bnspell.spelling import Fault
from bnspell.spelling.correction import Correction
from bnspell.text import CONSONANTS

# The log odds from which a word is called an error and no longer a hint.
_ERROR = -1.4
# Below these, a suggestion could only ruin a right word.
_HOPELESS = -4
# A fix is safe if it is at least this likely to be the right one.
_SAFE = 0.79


def check(block: Block) -> Iterator[Report]:
    return (_report(fault, block) for fault in block.tools.scanner.faults(block.text))


def _report(fault: Fault, block: Block) -> Report:
    start, end, cause = fault
    word = block.tools.vocabulary[block.text[start:end]]
    found = block.tools.suggester.corrections(word.form)
    if cause != "spelling":
        # Look-up forgives a doubled sign and a joiner, so the word itself is known and comes first.
        return Report(cause, start, end, _texts(found), safe=word.is_right)
    sentence, place = block.place_of(start)
    error_odds = log_odds(unlisted.MODEL, unlisted.evidence_of_error(sentence, place, word, found))
    is_certain = word.fact(unlisted.is_known_slip) or (bool(found) and not found[0].is_guess)
    is_certain = is_certain or len(word.form) > unlisted.LONGEST_RIGHT_WORD
    # A letter by itself is mostly a label: (খ), ঘ বিভাগ.
    if not is_certain and (error_odds < _ERROR or word.form in tuple(CONSONANTS)):
        return Report("unknown-word", start, end, _texts(found) if error_odds > _HOPELESS else [])
    if not found:
        return Report("spelling", start, end, [])
    is_dated = word.fact(_is_dated) and not found[0].is_guess
    ranked, lead = ranking.in_context(sentence, place, found[:1] if is_dated else found)
    evidence = ranking.evidence_of_safety(word, ranked[0], lead, error_odds)
    is_safe = probability(ranking.SAFETY_MODEL, evidence) >= _SAFE
    return Report(
        "dated-spelling" if is_dated else "spelling",
        start,
        end,
        _texts([*ranked, *found[len(ranked) :]]),
        safe=is_safe and not is_for_the_writer(sentence, place, word, ranked[0]),
    )


def _texts(found: Sequence[Correction]) -> list[str]:
    return [correction.text for correction in found]


def _is_dated(word: Word) -> bool:
    return any(reading.entry.register == DATED for reading in word.lexicon.readings(word.form))
