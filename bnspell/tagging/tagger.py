"""The tagger that users call."""

from collections.abc import Callable, Iterable
from functools import cached_property, lru_cache, partial

from bnspell.lexicon import LONGEST_WORD, Lexicon, WithWords
from bnspell.tagging.choosing import choose, contenders
from bnspell.tagging.options import Option, TaggedWord, options_of
from bnspell.tagging.rules import context_rules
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

    def tag(self, words: Iterable[str | Token]) -> list[TaggedWord]:
        """One reading for each word of a sentence, punctuation included."""
        if isinstance(words, str):
            raise TypeError("tag takes the words of a sentence; split a text with `sentences`")
        lexicon, cached = self._lexicon, self._cached_options
        texts = [word if isinstance(word, str) else word.text for word in words]
        options = [cached(t) if len(t) <= LONGEST_WORD else _options(t, lexicon) for t in texts]
        return [option.tagged(lexicon) for option in choose(options, context_rules())]

    def lemmatize_text(self, text: str) -> list[str]:
        """The lemma of each word and number of `text`, chosen in context. Marks are left out."""
        return [
            word.lemma
            for tokens in self.sentences(text)
            for token, word in zip(tokens, self.tag(tokens), strict=True)
            if token.kind not in ("mark", "ending", "opaque")
        ]

    def verb_phrases(self, words: Iterable[str | Token]) -> list[VerbPhrase]:
        """The verbs of a sentence that take more than one word: কাজ করে, কাজ না করে, যাব না."""
        return list(find_verb_phrases([word.analysis for word in self.tag(words)]))

    @cached_property
    def _cached_options(self) -> Callable[[str], list[Option]]:
        return lru_cache(_CACHED_WORDS)(partial(_options, lexicon=self._lexicon))


def _options(text: str, lexicon: Lexicon) -> list[Option]:
    rules = context_rules()
    return contenders(options_of(text, lexicon, rules), rules)
