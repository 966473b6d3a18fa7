"""Fitting the costs in bnspell/spelling/confusions.tsv to pairs of a misspelling and its word.

The pairs are the lexicon's recorded misspellings and those of the data folder. There are two steps.

1. Counting. Each pair is explained by its cheapest slips. A slip's probability is the number of
   times that it was made, over the number of places where it could have been made.
2. Choosing. The costs are moved so that the word that was meant is as likely as can be among the
   suggester's guesses. They are held near the counted ones, which keeps a score a log probability
   and settles the slips that the pairs seldom show.

Only the last column of the file is written.
"""

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import islice
from pathlib import Path
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray
from scipy.optimize import minimize  # type: ignore[import-untyped]
from scipy.sparse import csr_array  # type: ignore[import-untyped]

from bnspell.lexicon.lexicon import Lexicon
from bnspell.lexicon.loading import default_lexicon
from bnspell.spelling import slips as kinds
from bnspell.spelling.error_model import ErrorModel
from bnspell.spelling.guesses import Guesser, Weights
from bnspell.spelling.slips import Slip
from bnspell.text.normalization import fold
from tools.measure.data import read_rows

TABLE = Path(kinds.__file__).with_name("confusions.tsv")
# The recorded misspellings are many and much alike.
_ONE_RECORDED_IN = 5
_COUNTING_ROUNDS = 2
_RIVALS = 10
# A pair that costs more is a change of word, and no slip.
_DEAREST_PAIR = 750
# Each source counts as this many pairs, whatever its size.
_PAIRS_OF_A_SOURCE = 600
# Added to each count and to its places, so that a slip that was never seen stays possible.
_UNSEEN_SLIPS, _UNSEEN_PLACES = 0.5, 20
_ALPHABET = 45
# In centibels: how far the second step may be expected to move a cost.
_SPREAD = 30
_LEAST_COST = 10
_NATS = math.log(10) / 100

_Vector = NDArray[np.float64]


class Pair(NamedTuple):
    typed: str
    meant: str
    weight: float


def fit(data: Path) -> None:
    lexicon = default_lexicon()
    _write(fitted(list(pairs_of(data, lexicon)), lexicon))


def pairs_of(data: Path, lexicon: Lexicon) -> Iterator[Pair]:
    sources = [
        [(row[0], row[1]) for row in read_rows(p)] for p in sorted(data.glob("spelling/*.tsv"))
    ]
    sources.append([(row[1], row[3]) for row in read_rows(data / "context" / "nonword.tsv")])
    sources.append(sorted(lexicon.misspellings.items())[::_ONE_RECORDED_IN])
    for source in sources:
        folded = dict.fromkeys((fold(typed), fold(meant)) for typed, meant in source)
        usable = [(a, b) for a, b in folded if lexicon.accepts(b) and not lexicon.accepts(a)]
        yield from (Pair(*pair, min(_PAIRS_OF_A_SOURCE / len(usable), 1)) for pair in usable)


def fitted(pairs: Sequence[Pair], lexicon: Lexicon) -> list[Slip]:
    slips = list(kinds.slips())
    places = _places(slips, pairs)
    for _ in range(_COUNTING_ROUNDS):
        slips = _with_costs(slips, _counted(ErrorModel(slips), pairs, places))
    return _with_costs(slips, _chosen(ErrorModel(slips), pairs, lexicon))


def _places(slips: Sequence[Slip], pairs: Sequence[Pair]) -> _Vector:
    """For each kind of slip, in how many ways the meant words could have suffered it."""
    runs: dict[str, float] = defaultdict(float)
    for pair in pairs:
        word = f"^{pair.meant}$"
        for start in range(len(word)):
            for end in range(start, min(start + 6, len(word)) + 1):
                runs[word[start:end]] += pair.weight
    letters, words = runs[""] - 2 * runs["$"], runs["$"]
    general = {
        kinds.WRONG_LETTER: letters * _ALPHABET,
        kinds.MISSING_LETTER: letters,
        kinds.MISSING_LAST_LETTER: words,
        kinds.EXTRA_LETTER: letters * _ALPHABET,
        kinds.EXTRA_LAST_LETTER: words * _ALPHABET,
        kinds.SWAPPED_LETTERS: letters,
    }
    return np.array(
        [general.get(slip.typed) or sum(runs[meant] for _, meant in slip.pairs()) for slip in slips]
    )


def _counted(model: ErrorModel, pairs: Sequence[Pair], places: _Vector) -> _Vector:
    made = np.zeros(len(places))
    for typed, meant, weight in pairs:
        for slip in model.explain(typed, meant, _DEAREST_PAIR)[1]:
            made[slip] += weight
    return -100 * np.log10((made + _UNSEEN_SLIPS) / (places + _UNSEEN_PLACES))


def _chosen(model: ErrorModel, pairs: Sequence[Pair], lexicon: Lexicon) -> _Vector:
    """Conditional maximum likelihood, with a normal prior around the costs of `model`."""
    guesser = Guesser(lexicon, model, Weights())
    # One row for each guess. The guesses at one misspelling stand together, the right one first.
    scores: list[float] = []
    uses: list[tuple[int, int]] = []
    firsts, weights = [], []
    for pair in pairs:
        if guesses := _guesses(pair, guesser, model):
            firsts.append(len(scores))
            weights.append(pair.weight)
            for score, path in guesses:
                uses += ((len(scores), slip) for slip in path)
                scores.append(score)
    counted = np.array([slip.cost for slip in model.slips], float)
    matrix = csr_array((np.ones(len(uses)), np.array(uses).T), (len(scores), len(counted)))
    owner = np.repeat(np.arange(len(firsts)), np.diff([*firsts, len(scores)]))
    base, weight = np.array(scores), np.array(weights)

    def loss(shift: _Vector) -> tuple[float, _Vector]:
        odds = np.exp(_NATS * (base - matrix @ shift))
        shares = odds / np.add.reduceat(odds, firsts)[owner]
        value = -weight @ np.log(shares[firsts]) + shift @ shift / (2 * _SPREAD**2)
        shares[firsts] -= 1
        return value, shift / _SPREAD**2 - _NATS * (matrix.T @ (shares * weight[owner]))

    shift = minimize(loss, np.zeros(len(counted)), jac=True, method="L-BFGS-B").x
    costs: _Vector = counted + shift
    return costs


def _guesses(
    pair: Pair, guesser: Guesser, model: ErrorModel
) -> list[tuple[float, tuple[int, ...]]]:
    """The score and the slips of the meant word and its rivals; nothing if it is out of reach."""
    scores = {text: score for text, score, _ in islice(guesser.guesses(pair.typed), _RIVALS)}
    if pair.meant not in scores:
        return []
    found = []
    for text in dict.fromkeys((pair.meant, *scores)):
        cost, path = model.explain(pair.typed, text, 2 * _DEAREST_PAIR)
        # A split, a reordering or a dialect form has its score from no slip of the table.
        is_by_slips = abs(guesser.prior(text) - cost - scores[text]) < 1
        found.append((scores[text], path if is_by_slips else ()))
    return found


def _with_costs(slips: Sequence[Slip], costs: _Vector) -> list[Slip]:
    return [
        slip._replace(cost=max(5 * round(cost / 5), _LEAST_COST))
        for slip, cost in zip(slips, costs, strict=True)
    ]


def _write(slips: Sequence[Slip]) -> None:
    rows = (f"{slip.typed}\t{slip.meant}\t{slip.cost}" for slip in slips)
    lines = [
        next(rows) if line and not line.startswith("#") else line
        for line in TABLE.read_text("utf-8").splitlines()
    ]
    TABLE.write_text("\n".join(lines) + "\n", "utf-8")
