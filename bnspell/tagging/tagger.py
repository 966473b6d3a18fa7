"""The tagger that users call."""

from collections.abc import Callable, Iterable
from functools import cached_property, lru_cache, partial

from bnspell.lexicon.lexicon import LONGEST_WORD
from bnspell.lexicon.user_words import WithWords
from bnspell.tagging.options import Option, TaggedWord, options_of
from bnspell.tagging.rules import EDGE, SAME, Fit, fit_of
from bnspell.tagging.verb_phrases import VerbPhrase, find_verb_phrases
from bnspell.tokens import Token, split_sentences, tokenize

_CACHED_WORDS = 40_000


class Tagger(WithWords):
    """Chooses readings in context. `words` adds your own, as for `Analyzer`."""

    def tokenize(self, text: str) -> list[Token]:
        """The tokens of `text` in order, without white space. Offsets count code points."""
        return tokenize(text, self._lexicon)

    def sentences(self, text: str) -> list[list[Token]]:
        """The tokens of each sentence of `text`. An abbreviation's dot ends none."""
        return list(split_sentences(text, self._lexicon))

    def tag(self, words: Iterable[str]) -> list[TaggedWord]:
        """One reading for each word of a sentence, punctuation included."""
        if isinstance(words, str):
            raise TypeError("tag takes the words of a sentence; split a text with `sentences`")
        lexicon, cached = self._lexicon, self._cached_options
        options = [cached(w) if len(w) <= LONGEST_WORD else options_of(w, lexicon) for w in words]
        chosen = [likeliest for likeliest, *_ in options]
        for place, here in enumerate(options):
            if len(here) > 1:
                context = _neighbour(chosen, place, -1).before & _neighbour(chosen, place, 1).after
                scores = [option.score(context) for option in here]
                chosen[place] = here[scores.index(max(scores))]
        return [option.tagged(lexicon) for option in chosen]

    def verb_phrases(self, words: Iterable[str]) -> list[VerbPhrase]:
        """The verbs of a sentence that take more than one word: কাজ করে, কাজ না করে, যাব না."""
        return list(find_verb_phrases([word.analysis for word in self.tag(words)]))

    @cached_property
    def _cached_options(self) -> Callable[[str], list[Option]]:
        return lru_cache(_CACHED_WORDS)(partial(options_of, lexicon=self._lexicon))


def _neighbour(chosen: list[Option], place: int, step: int) -> Fit:
    if not 0 <= place + step < len(chosen):
        return fit_of(frozenset((EDGE,)))
    other = chosen[place + step]
    return fit_of(other.fit.tags | {SAME}) if other.text == chosen[place].text else other.fit
