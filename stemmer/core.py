"""What the first release's pickles of a stemmer call, as in a Whoosh `StemFilter(stem)`."""

from collections.abc import Iterable, Mapping

from stemmer import stemming


def Stemmer(
    words: Mapping[str, str | None], *, mode: str, protected: Iterable[str]
) -> stemming.Stemmer:
    options = {"words": words, "mode": mode, "protected": protected}
    return stemming.Stemmer._restored(options, None)
