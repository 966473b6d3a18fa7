"""The analyser and generator that users call."""

from bnspell.grammar.features import validate_features
from bnspell.lexicon.entry import MISSPELT
from bnspell.lexicon.lexicon import Lexicon
from bnspell.lexicon.stem_index import Reading
from bnspell.lexicon.user_words import WithWords
from bnspell.morphology.analysis import Analysis, describe
from bnspell.morphology.generator import forms_of_lemma
from bnspell.morphology.guesser import guess_readings
from bnspell.text.normalization import fold, normalize


def ranked_readings(word: str, lexicon: Lexicon, *, guess: bool) -> list[Reading]:
    """The readings of a folded word, best first; a recorded misspelling counts as a guess."""
    readings = lexicon.ranked(lexicon.readings(word))
    known = [reading for reading in readings if reading.entry.register != MISSPELT]
    if known or not guess:
        return known
    return readings or guess_readings(word, lexicon)


class Analyzer(WithWords):
    """Analyses and generates words. `words` adds your own: `Analyzer({"টুইটারু": "বন্ধু"})`."""

    def analyze(self, word: str, guess: bool = False) -> list[Analysis]:
        """The readings of `word`, likeliest first. Empty for an unknown word, unless `guess`."""
        readings = ranked_readings(fold(word), self._lexicon, guess=guess)
        return list(dict.fromkeys(describe(reading, self._lexicon) for reading in readings))

    def lemmas(self, word: str) -> list[str]:
        """Every possible lemma, likeliest first. An unknown word gets guesses."""
        readings = ranked_readings(fold(word), self._lexicon, guess=True)
        return list(dict.fromkeys(reading.lemma for reading in readings)) or [normalize(word)]

    def lemmatize(self, word: str) -> str:
        """The likeliest lemma. What cannot be analysed comes back normalised."""
        return self.lemmas(word)[0]

    def inflect(self, lemma: str, pos: str | None = None, **features: str | None) -> list[Analysis]:
        """Like `generate`, but each form comes with its analysis."""
        validate_features(features)
        forms = (
            describe(reading, self._lexicon)
            for reading in forms_of_lemma(fold(lemma), self._lexicon)
            if pos in (None, reading.pos)
            and all(reading.features.get(name) == value for name, value in features.items())
        )
        return list(dict.fromkeys(forms))

    def generate(self, lemma: str, pos: str | None = None, **features: str | None) -> list[str]:
        """The forms of `lemma` that have `features`, the usual ones first.

        A feature given as `None` must be absent: `Clitic=None, Style=None` leaves plain Cholit.
        `pos` picks among words with one lemma. An unknown feature or value is a `ValueError`.
        """
        return list(dict.fromkeys(form.word for form in self.inflect(lemma, pos, **features)))
