"""Fitting one model of bnspell/checking/data/weights.toml."""

import tomllib
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import NamedTuple

from sklearn.feature_extraction import DictVectorizer
from sklearn.linear_model import LogisticRegression

from bnspell.checking import weights

_FILE = Path(weights.__file__).parent / "data" / "weights.toml"
_HEAD = (
    "# Log odds for one unit of each kind of evidence. `python -m tools.fit` writes this file.\n"
)


class Example(NamedTuple):
    evidence: Mapping[str, float]
    is_true: bool
    weight: float = 1.0


def fit_model(
    name: str,
    examples: Sequence[Example],
    *,
    has_base: bool = True,
    given: Mapping[str, float] | None = None,
) -> None:
    """Fit it, write it, and make the checker use it from now on. `given` weights are not fitted."""
    given = given or {}
    vectorizer = DictVectorizer(sparse=False)
    rows = vectorizer.fit_transform(
        [{k: float(v) for k, v in e.evidence.items() if k not in given} for e in examples]
    )
    regression = LogisticRegression(fit_intercept=has_base, solver="newton-cholesky")
    regression.fit(rows, [e.is_true for e in examples], sample_weight=[e.weight for e in examples])
    fitted = dict(zip(vectorizer.feature_names_, regression.coef_[0], strict=True)) | dict(given)
    if has_base:
        fitted[weights.BASE] = regression.intercept_[0]
    models = (tomllib.loads(_FILE.read_text("utf-8")) if _FILE.exists() else {}) | {name: fitted}
    tables = (
        f"\n[{model}]\n" + "".join(f'"{key}" = {value:.2f}\n' for key, value in table.items())
        for model, table in sorted(models.items())
    )
    _FILE.write_text(_HEAD + "".join(tables), "utf-8", newline="\n")
    weights.models.cache_clear()
