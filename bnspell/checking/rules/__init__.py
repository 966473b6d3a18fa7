"""The checks. Each reads one block, and reports under the ids that data/rules.toml describes."""

from collections.abc import Callable, Iterable
from typing import NamedTuple

from bnspell.checking.prose import Block
from bnspell.checking.report import Report
from bnspell.checking.rules import (
    agreement,
    confusions,
    encoding,
    plurals,
    punctuation,
    questions,
    register,
    repetition,
    spacing,
    spelling,
)


class Check(NamedTuple):
    run: Callable[[Block], Iterable[Report]]
    rules: tuple[str, ...]
    reads_any_script: bool = False


CHECKS = (
    Check(
        spelling.check,
        (
            *("spelling", "dated-spelling", "unknown-word"),
            *("doubled-sign", "mixed-script", "ya-phala-for-reph"),
        ),
    ),
    Check(confusions.check, ("confused-word",)),
    Check(questions.check, ("ki-or-kii",)),
    Check(spacing.check, ("detached-ending", "split-word")),
    Check(agreement.check, ("subject-verb",)),
    Check(register.check, ("sadhu-in-cholit", "cholit-in-sadhu")),
    Check(plurals.check, ("double-plural",)),
    Check(repetition.check, ("repeated-word",)),
    Check(
        punctuation.check,
        (
            *("space-before-mark", "space-after-mark", "extra-space"),
            *("wrong-danda", "repeated-mark", "visarga-for-colon"),
        ),
    ),
    Check(encoding.check, ("misencoded", "reph-for-ya-phala")),
    Check(encoding.check_bijoy, ("bijoy",), reads_any_script=True),
)
