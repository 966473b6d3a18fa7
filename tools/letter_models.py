"""Writes the data that tells English from Bijoy and from romanised Bengali.

usage: python -m tools.letter_models
"""

import re
import textwrap
import unicodedata
from collections import defaultdict
from collections.abc import Mapping
from itertools import islice

import wordfreq

from bnspell.bijoy.letter_model import DATA, ORDER
from bnspell.lexicon.frequencies import centibels
from bnspell.lexicon.loading import default_lexicon
from bnspell.roman import rules

LATIN_SHARES = {"en": 0.8, "fr": 0.05, "de": 0.05, "es": 0.05, "id": 0.05}
WORDS_OF_A_LANGUAGE = 40_000
# Letters alone would make the commonest words seem far rarer than they are.
WHOLE_WORDS = 600
# Rarer runs are left to shorter ones.
RAREST_RUN = 3e-5
ENGLISH_WORDS = 12_000
HEADER = "# Written by tools/letter_models.py from wordfreq's data (CC BY-SA 4.0).\n"


def fit(frequencies: Mapping[str, float]) -> dict[str, int]:
    """The square root of its frequency weighs a word, since the model is for the rarer ones."""
    runs: dict[str, float] = defaultdict(float)
    contexts: dict[str, float] = defaultdict(float)
    for word, frequency in frequencies.items():
        padded, weight = f"^{word}$", frequency**0.5
        for end in range(2, len(padded) + 1):
            for start in range(max(end - ORDER, 0), end):
                runs[padded[start:end]] += weight
                contexts[padded[start : end - 1]] += weight
    return {
        run: -centibels(weight / contexts[run[:-1]])
        for run, weight in runs.items()
        if len(run) < ORDER or weight > RAREST_RUN * contexts[""]
    }


def latin_words() -> dict[str, float]:
    frequencies: dict[str, float] = defaultdict(float)
    for language, share in LATIN_SHARES.items():
        listed = wordfreq.get_frequency_dict(language, "small").items()
        for word, frequency in islice(listed, WORDS_OF_A_LANGUAGE):
            plain = re.sub("[\u0300-\u036f]", "", unicodedata.normalize("NFD", word))
            if re.fullmatch("[a-z]+", plain):
                frequencies[plain] += share * frequency
    return frequencies


def write(name: str, costs: Mapping[str, int]) -> None:
    rows = "".join(f"{run}\t{cost}\n" for run, cost in sorted(costs.items()))
    (DATA / f"{name}.tsv").write_text(HEADER + rows, encoding="utf-8")


def write_english_words() -> None:
    """Short ones are left out: too many are abbreviations, and Bengali words as well."""
    common = wordfreq.top_n_list("en", ENGLISH_WORDS)
    words = sorted(word for word in common if re.fullmatch("[a-z]{4,}", word))
    text = textwrap.fill(" ".join(words), 100)
    (rules.DATA / "english_words.txt").write_text(f"{HEADER}{text}\n", encoding="utf-8")


def main() -> None:
    write_english_words()
    latin = latin_words()
    commonest = sorted(latin, key=lambda word: -latin[word])[:WHOLE_WORDS]
    whole = {f"^{word}$": -centibels(latin[word]) for word in commonest if len(word) > 1}
    write("latin", fit(latin) | whole)
    forms = default_lexicon().listed_forms()
    write("bengali", fit({form: 10 ** (frequency / 100) for form, frequency in forms}))


if __name__ == "__main__":
    main()
