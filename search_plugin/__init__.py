"""Bengali for search engines: Whoosh, and files for the Lucene family.

The names in `__all__` are the public interface; every submodule is internal. They need Whoosh,
which the Lucene export does not, so they are imported on first use. Start with `analysis`.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from search_plugin.errors import StaleIndexError, StaleIndexWarning, require_whoosh

if TYPE_CHECKING:
    from search_plugin.analysis import (
        BengaliAnalyzer,
        BengaliNormalizeFilter,
        BengaliStemFilter,
        BengaliStopFilter,
        BengaliTokenizer,
    )
    from search_plugin.correction import BengaliCorrector, did_you_mean
    from search_plugin.ranking import BengaliQueryParser, bengali_field, bengali_schema

__all__ = [
    "BengaliAnalyzer",
    "BengaliCorrector",
    "BengaliNormalizeFilter",
    "BengaliQueryParser",
    "BengaliStemFilter",
    "BengaliStopFilter",
    "BengaliTokenizer",
    "StaleIndexError",
    "StaleIndexWarning",
    "bengali_field",
    "bengali_schema",
    "did_you_mean",
]


def __getattr__(name: str) -> Any:
    if name in __all__:
        require_whoosh()
        for module in ("analysis", "ranking", "correction"):
            if found := getattr(import_module(f"{__name__}.{module}"), name, None):
                return found
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
