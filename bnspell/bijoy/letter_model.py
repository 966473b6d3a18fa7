"""How likely a string is as a word of a language, from its runs of three letters.

`tools/letter_models.py` writes the files. A row is a run and its cost in centibels: that of its
last letter after the others. ^ and $ are a word's edges, and a row with both is a whole word.
"""

from functools import cache
from pathlib import Path

DATA = Path(__file__).parent / "data"
ORDER = 3
# What it costs to forget one letter of context, and to meet a letter that the language lacks.
_BACKING_OFF = 60
_STRANGE_LETTER = 350


class LetterModel:
    def __init__(self, costs: dict[str, int]) -> None:
        self._costs = costs

    def cost(self, word: str) -> int:
        """-100 log10 of the probability that a running word is `word`."""
        padded = f"^{word}$"
        if len(padded) > ORDER and padded in self._costs:
            return self._costs[padded]
        return self.cost_after("^", f"{word}$")

    def cost_after(self, context: str, letters: str) -> int:
        text = context + letters
        ends = range(len(context) + 1, len(text) + 1)
        return sum(self._cost_of_last(text[max(end - ORDER, 0) : end]) for end in ends)

    def _cost_of_last(self, run: str) -> int:
        for forgotten in range(len(run)):
            if (cost := self._costs.get(run[forgotten:])) is not None:
                return cost + forgotten * _BACKING_OFF
        return _STRANGE_LETTER + (len(run) - 1) * _BACKING_OFF


@cache
def letter_model(name: str) -> LetterModel:
    lines = (DATA / f"{name}.tsv").read_text(encoding="utf-8").splitlines()
    rows = (line.split("\t") for line in lines if not line.startswith("#"))
    return LetterModel({run: int(cost) for run, cost in rows})
