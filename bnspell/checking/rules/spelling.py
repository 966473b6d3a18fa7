"""Words that fail the spell checker: misspellings, typing faults, and words that we do not know."""

from collections.abc import Iterator, Sequence

from bnspell.checking.prose import Block, Sentence
from bnspell.checking.report import Report
from bnspell.checking.rules import ranking, unlisted
from bnspell.checking.rules.names import follows_name_or_title, precedes_name, stands_in_a_name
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
_SAFE = 0.8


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
        safe=is_safe and not may_be_a_name(sentence, place, ranked[0]),
    )


def may_be_a_name(sentence: Sentence, place: int, best: Correction) -> bool:
    """People spell their names as they like, so a name is never fixed unseen."""
    if sentence.block.tools.vocabulary[best.text].is_mostly("PROPN"):
        return True
    if best.is_guess:
        return stands_in_a_name(sentence, place)
    # A known slip after a name is mostly just that: রহিম বাড়ী গেছে.
    is_last = follows_name_or_title(sentence, place) and not sentence.is_word(place + 1)
    is_inside = follows_name_or_title(sentence, place) and precedes_name(sentence, place)
    return is_last or is_inside


def _texts(found: Sequence[Correction]) -> list[str]:
    return [correction.text for correction in found]


def _is_dated(word: Word) -> bool:
    return any(reading.entry.register == DATED for reading in word.lexicon.readings(word.form))
