"""The analyser and generator that users call."""

from collections.abc import Iterable, Mapping, Sequence
from functools import cached_property

from bnspell.grammar import validate_features
from bnspell.lexicon import MISSPELT, Lexicon, Reading, WithWords
from bnspell.morphology.analysis import Analysis, describe
from bnspell.morphology.generator import forms_of_lemma, has_features
from bnspell.morphology.guesser import guess_readings
from bnspell.morphology.multiword import can_host, phrases, read_phrase, split_phrase
from bnspell.morphology.roots import derivatives_by_root, parts_of
from bnspell.text import fold, normalize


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
        """The readings of `word`, likeliest first. Empty for an unknown word, unless `guess`.

        A verb may be several words: কাজ করি না.
        """
        word = fold(word)
        if " " in word:
            return self._analyze_phrase(word.split())
        readings = ranked_readings(word, self._lexicon, guess=guess)
        return list(dict.fromkeys(describe(reading, self._lexicon) for reading in readings))

    def lemmas(self, word: str) -> list[str]:
        """Every possible lemma, likeliest first. An unknown word gets guesses."""
        lemmas = (analysis.lemma for analysis in self.analyze(word, guess=True))
        return list(dict.fromkeys(lemmas)) or [normalize(word)]

    def lemmatize(self, word: str) -> str:
        """The likeliest lemma. What cannot be analysed comes back normalised."""
        return self.lemmas(word)[0]

    def root(self, word: str) -> str:
        """The root of the likeliest reading: inflection undone, then derivation."""
        return next((each.root for each in self.analyze(word, guess=True)), normalize(word))

    def segment(self, word: str) -> list[str]:
        """The likeliest reading's roots, affixes and endings: নাটক, ঈয়, তা, র."""
        return [part for each in word.split() for part in self._segment(each)]

    def _segment(self, word: str) -> list[str]:
        for reading in ranked_readings(fold(word), self._lexicon, guess=True):
            entry, links = reading.entry, self._lexicon.derivations
            # A verb's endings include the -আ of a causative, so its stem is already the root.
            parts = [reading.stem] if entry.pos == "VERB" else parts_of(entry, links)
            endings = [*reading.cell.suffixes, reading.clitic]
            return [part.strip("-") for part in (*parts, *endings) if part]
        return [normalize(word)]

    def derivatives(self, root: str) -> list[str]:
        """The words derived from a word or from a verb's root, in any number of steps."""
        return list(self._derivatives.get(normalize(root), ()))

    @cached_property
    def _derivatives(self) -> Mapping[str, list[str]]:
        return derivatives_by_root(self._lexicon.derivations)

    def inflect(self, lemma: str, pos: str | None = None, **features: str | None) -> list[Analysis]:
        """Like `generate`, but each form comes with its analysis."""
        validate_features(features)
        *host, head = fold(lemma).split() or [""]
        if not self._is_host(host):
            return []
        is_phrase = bool(host or features.get("Polarity"))
        # A negative particle adds features, so a phrase is sifted only when it is whole.
        readings = forms_of_lemma(head, self._lexicon, {} if is_phrase else features)
        forms: Iterable[Analysis] = (
            describe(reading, self._lexicon) for reading in readings if pos in (None, reading.pos)
        )
        if is_phrase:
            forms = (form for form in phrases(host, forms) if has_features(form.features, features))
        return list(dict.fromkeys(forms))

    def generate(self, lemma: str, pos: str | None = None, **features: str | None) -> list[str]:
        """The forms of `lemma` that have `features`, the usual ones first.

        A feature given as `None` must be absent: `Clitic=None, Style=None` leaves plain Cholit.
        A verb may be two words (কাজ করা); those, and `Polarity="Neg"`, bring in forms with না.
        `pos` picks among words with one lemma. An unknown feature or value is a `ValueError`.
        """
        return list(dict.fromkeys(form.word for form in self.inflect(lemma, pos, **features)))

    def _analyze_phrase(self, words: list[str]) -> list[Analysis]:
        host, verb = split_phrase(words)
        return read_phrase(words, self.analyze(verb)) if self._is_host(host) else []

    def _is_host(self, words: Sequence[str]) -> bool:
        """Whether `words` can stand before the verb of a lemma: none, or one fit word."""
        if len(words) != 1:
            return not words
        return self._lexicon.accepts(words[0]) and any(map(can_host, self.analyze(words[0])))
