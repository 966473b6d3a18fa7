"""The corrections of a misspelling: first those that are certain, then the guesses."""

import re
from collections.abc import Iterator
from functools import lru_cache

from bnspell.lexicon import OFFENSIVE, Lexicon
from bnspell.spelling.correction import Correction, Way
from bnspell.spelling.error_model import ErrorModel, default_model
from bnspell.spelling.finding import MOST_SUGGESTIONS
from bnspell.spelling.guesses import Guesser, Weights
from bnspell.spelling.mixed_scripts import has_other_letters, in_bengali_letters
from bnspell.spelling.recorded import recorded_corrections
from bnspell.spelling.variants import in_writers_variant
from bnspell.text import HYPHENS, fold, has_bengali

_LONGEST_MISSPELLING = 40
_CACHED_WORDS = 10_000
# A colon stands for a visarga. Some keyboards give Assamese letters: its ৱ looks like র, but is ব.
_LOOK_ALIKES = (str.maketrans("ৰৱ:", "ররঃ"), str.maketrans("ৰৱ:", "রবঃ"))
_HYPHEN = re.compile(f"([{HYPHENS}])")
_VISARGA_IN_NUMBER = re.compile(r"(?<=\d)ঃ(?=\d)")


class Suggester:
    def __init__(self, lexicon: Lexicon, model: ErrorModel | None = None) -> None:
        self._lexicon = lexicon
        self._guesser = Guesser(lexicon, model or default_model(), Weights())
        self._cached = lru_cache(_CACHED_WORDS)(self._corrections)

    def suggest(self, word: str) -> tuple[str, ...]:
        """Up to `MOST_SUGGESTIONS` correct spellings for a folded word, best first."""
        return tuple(correction.text for correction in self.corrections(word))

    def corrections(self, word: str) -> tuple[Correction, ...]:
        """The same, each with its score and the way in which it was found."""
        if len(word) > _LONGEST_MISSPELLING or not word.isprintable() or not has_bengali(word):
            return ()
        return self._cached(word)

    def _corrections(self, word: str) -> tuple[Correction, ...]:
        found: dict[str, Correction] = {}
        for text, score, way in self._ranked(word):
            if offered := self._as_offered(in_writers_variant(text, word, self._lexicon)):
                found.setdefault(offered, Correction(offered, score, way))
                if len(found) == MOST_SUGGESTIONS:
                    break
        return tuple(found.values())

    def _ranked(self, word: str) -> Iterator[Correction]:
        if self._lexicon.accepts(word):
            yield self._without_slip(word, "retyped")
        if has_other_letters(word):
            word = in_bengali_letters(word)
            if self._lexicon.accepts(word):
                yield self._without_slip(word, "retyped")
        plain = [word.translate(table) for table in _LOOK_ALIKES]
        if word not in plain:
            right = [self._without_slip(w, "retyped") for w in plain if self._lexicon.accepts(w)]
            yield from sorted(right, key=lambda correction: -correction.score)
        if (time := _VISARGA_IN_NUMBER.sub(":", word)) != word:
            yield self._without_slip(time, "retyped")
            return
        for text in recorded_corrections(word, self._lexicon):
            yield self._without_slip(text, "recorded")
        yield from self._mended_parts(word)
        yield from self._guesser.guesses(plain[0])

    def _without_slip(self, text: str, way: Way) -> Correction:
        return Correction(text, self._guesser.prior(fold(text.partition(" ")[0])), way)

    def _mended_parts(self, word: str) -> Iterator[Correction]:
        """A hyphenated word: its first wrong part mended in each way, the others in the best."""
        parts = _HYPHEN.split(word)
        words = range(0, len(parts), 2) if len(parts) > 1 else ()
        if not (wrong := [place for place in words if not self._lexicon.accepts(parts[place])]):
            return
        for place in wrong[1:]:
            parts[place] = next(iter(self.suggest(parts[place])), parts[place])
        for mended in self.corrections(parts[wrong[0]]):
            whole = "".join((*parts[: wrong[0]], mended.text, *parts[wrong[0] + 1 :]))
            yield mended._replace(text=whole)

    def _as_offered(self, phrase: str) -> str:
        """`phrase` with its joiners, or "" if a word of it is wrong or offensive."""
        if self._is_plain(phrase):
            return phrase
        lexicon, words = self._lexicon, []
        for word in map(fold, phrase.split(" ")):
            if self._is_plain(word):
                words.append(word)
                continue
            readings = lexicon.ranked([r for r in lexicon.readings(word) if r.entry.is_accepted])
            if not readings or not lexicon.accepts(word) or readings[0].entry.register == OFFENSIVE:
                return ""
            words.append(readings[0].form)
        return " ".join(words)

    def _is_plain(self, word: str) -> bool:
        """Whether `word` is known, without analysis, to be fit to offer as it stands."""
        entry = self._lexicon.listed_entry(word)
        return entry is not None and entry.register != OFFENSIVE and entry.lemma.isprintable()
