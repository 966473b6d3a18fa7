"""Numbers in digits, with their endings: ১০, ৩.৫, ১০টি, ১৯৭১-এর. To Hunspell they are compounds."""

from collections.abc import Iterator

from bnspell.grammar import DETACHED_ENDINGS, DIGIT_ENDINGS
from bnspell.text import DIGITS
from hunspell_dict.conversions import APOSTROPHE, HYPHEN, stored_form
from hunspell_dict.flags import (
    LAST_DIGIT,
    NO_SUGGEST,
    NUMBER_ENDING,
    NUMBER_PART,
    ONLY_IN_NUMBER,
    counted,
)
from hunspell_dict.suffixes import Endings, with_clitics

_BETWEEN_DIGITS = ".,:/"
_ENDINGS = (
    Endings(DIGIT_ENDINGS),
    Endings(DIGIT_ENDINGS, HYPHEN),
    Endings(DETACHED_ENDINGS, HYPHEN),
    Endings(DETACHED_ENDINGS, APOSTROPHE),
)


def number_rules() -> Iterator[str]:
    number = f"({NUMBER_PART})*({LAST_DIGIT})"
    yield "COMPOUNDMIN 1"
    yield from counted("COMPOUNDRULE", [number, f"{number}({NUMBER_ENDING})"])


def number_parts() -> Iterator[tuple[str, frozenset[int]]]:
    """The words of the .dic that numbers are made of, with their flags."""
    for digit in f"0123456789{DIGITS}":
        yield digit, frozenset([NUMBER_PART, LAST_DIGIT, NO_SUGGEST])
        for mark in _BETWEEN_DIGITS:
            yield digit + stored_form(mark), frozenset([NUMBER_PART, ONLY_IN_NUMBER])
    for ending in number_endings():
        yield ending, frozenset([NUMBER_ENDING, ONLY_IN_NUMBER])


def number_endings() -> list[str]:
    """Everything that may follow the last digit."""
    return sorted({ending for each in _ENDINGS for ending in with_clitics(each) if ending})
