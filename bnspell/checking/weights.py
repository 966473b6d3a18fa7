"""Weighing evidence, by the logistic models of data/weights.toml. `tools.fit` writes that file."""

import math
import tomllib
from collections.abc import Mapping
from functools import cache
from importlib.resources import files

Evidence = Mapping[str, float]

BASE = "base"
# Beyond these log odds nothing changes, and `exp` could overflow.
_CERTAIN = 50


def log_odds(model: str, evidence: Evidence) -> float:
    weights = models()[model]
    return weights.get(BASE, 0) + sum(weights[name] * value for name, value in evidence.items())


def probability(model: str, evidence: Evidence) -> float:
    return 1 / (1 + math.exp(min(-log_odds(model, evidence), _CERTAIN)))


@cache
def models() -> Mapping[str, Mapping[str, float]]:
    return tomllib.loads(files(__package__).joinpath("data/weights.toml").read_text("utf-8"))
