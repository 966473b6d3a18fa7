"""Generation against analysis: every form of an entry must analyse back to it."""

from collections.abc import Iterator

from bnspell.lexicon.entry import Entry
from bnspell.lexicon.lexicon import Lexicon
from bnspell.morphology.analyzer import ranked_readings
from bnspell.morphology.generator import forms_of_entry
from bnspell.text.normalization import fold, normalize


def roundtrip_failures(entry: Entry, lexicon: Lexicon) -> Iterator[str]:
    for made in forms_of_entry(entry):
        if normalize(made.form) != made.form:
            yield f"{entry.lemma}: {made.form} is not normalised"
        features = made.features
        if not any(
            read.entry == entry and read.features == features
            for read in ranked_readings(fold(made.form), lexicon, guess=False)
        ):
            yield f"{entry.lemma}: {made.form} does not analyse as {features}"
