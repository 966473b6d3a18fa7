"""From one word to its terms, by any model. Released models must keep their terms under it."""

import re
from collections.abc import Mapping, Sequence, Set

from bnspell.text import LETTERS, has_bengali
from stemmer.ambiguity import readings_that_count
from stemmer.editions import Edition
from stemmer.likeness import Likeness
from stemmer.model import Lexeme, Model
from stemmer.readings import LONGEST_WORD, Reader, Reading
from stemmer.solid import solid
from stemmer.spellings import Rewriter
from stemmer.unknown import SHORTEST_STEM, Stripper

MODES = ("lemma", "root", "light")

# Letters that sound alike, and that writers swap in names and foreign words.
PLAINER_LETTERS = dict(zip("ীূঈঊণ", "িুইউন", strict=True))

_PLAIN_LETTERS = re.compile(f"[{LETTERS}]+")
_SHORTEST_VERB = 3


class Rules:
    """Holds no cache, and is immutable."""

    def __init__(
        self, model: Model, edition: Edition, reader: Reader, mode: str, protected: Set[str]
    ) -> None:
        self._model, self._edition, self._reader = model, edition, reader
        self._mode, self._protected = mode, protected
        self._grammar = grammar = model.grammar
        self._bases = Stripper(grammar.suffixes, edition.shape_of).bases
        self._plainer = str.maketrans(dict(grammar.plainer_letters))
        self._likeness = Likeness(model, reader)
        self._respelled = Rewriter(grammar.same_unknown)
        closer = f"[{re.escape(grammar.closers)}]"
        self._set_off = re.compile(f"(.+?)(?:{closer}?-|{closer}|(?<=[a-z0-9]))([{LETTERS}]+)")
        is_plain = mode != "light" and not reader.user_stems
        self._uncontested = frozenset(grammar.uncontested if is_plain else ())

    def terms(self, word: str) -> tuple[str, ...]:
        """The word's own term first."""
        return self.terms_of_exact(self._edition.exact_form(word))

    def terms_of_exact(self, word: str) -> tuple[str, ...]:
        if word in self._protected or len(word) > LONGEST_WORD or not has_bengali(word):
            return (word,)
        if self._grammar.writes_solid and solid(word) != word:
            return self._terms_of_joined(word)
        readings = self._reader.readings(word)
        return self._terms_of_known(word, readings) if readings else self._terms_of_unknown(word)

    def _terms_of_known(self, word: str, readings: Sequence[Reading]) -> tuple[str, ...]:
        if len(readings) == 1 and not self._model.lookup("meant").get(word):
            return (self._term_of_reading(readings[0]),)
        if word in self._uncontested:
            readings = self._reader.ranked(readings)[:1]
        counted = readings_that_count(readings, self._reader, self._grammar.margins)
        terms = list(map(self._term_of_reading, counted))
        if meant := self._word_meant(word, readings):
            terms.insert(0, self._term_of_reading(meant))
        return tuple(dict.fromkeys(terms))

    def _word_meant(self, word: str, readings: Sequence[Reading]) -> Reading | None:
        """The common word that a rare form is usually a slip for: হঠাৎ for হঠাত."""
        meant = self._model.lookup("meant").get(word)
        if not meant or self._mode == "light":
            return None
        if readings[0].lexeme.is_users:
            return readings[0]
        if not (readings := self._reader.readings(self._edition.exact_form(meant))):
            return None
        return readings_that_count(readings, self._reader, self._grammar.margins)[0]

    def _terms_of_joined(self, word: str) -> tuple[str, ...]:
        """Those of the solid spelling. The members of a compound find it as well."""
        parts = self._set_off.fullmatch(word)
        # After one letter an apostrophe stands for a vowel that is not spoken: হ'তে.
        is_elision = word[1] == "'"
        if parts and not is_elision and self._model.is_detached_ending(parts[2]):
            return self.terms(parts[1])
        if kept := self._protected and self._protected & self._bases(word).keys():
            return (max(kept, key=len),)
        members = [self.terms(each)[0] for each in word.split("-") if each and "-" in word]
        return tuple(dict.fromkeys((*self.terms(solid(word)), *members)))

    def _term_of_reading(self, reading: Reading) -> str:
        if self._mode == "light" and reading.pos == "VERB":
            return self._exact(reading.stem)
        term = self._term_of_lexeme(reading.lexeme)
        if self._mode == "root" or reading.derivation in self._grammar.name_postpositions:
            return term
        return term + reading.derivation

    def _term_of_lexeme(self, lexeme: Lexeme) -> str:
        lemma = self._exact(lexeme.lemma)
        if self._mode == "light" or lemma in self._protected:
            return lemma
        standard = self._exact(lexeme.standard) if lexeme.standard else lemma
        if self._mode == "root" and standard not in self._protected:
            return self._exact(self._root(lexeme))
        return standard

    def _root(self, lexeme: Lexeme) -> str:
        roots = self._model.lookup("roots")
        lemma = lexeme.lemma if roots.get(lexeme.lemma) else lexeme.standard or lexeme.lemma
        if lexeme.pos == "VERB":
            return roots.get(f"{lemma} VERB") or self._edition.dhatu(lemma)
        # A name, or a function word, is no derivative of whatever it resembles.
        if lexeme.pos not in ("NOUN", "ADJ", "ADV"):
            return lemma
        first_member = lemma.partition("-")[0]
        return roots.get(first_member) or first_member

    def _terms_of_unknown(self, word: str) -> tuple[str, ...]:
        if meant := self._what_is_meant(word):
            return self.terms(meant)
        found = self._bases(word)
        if term := self._term_of_known_base(found):
            return (term,)
        term = self._shortest(word, found)
        if self._mode == "light":
            return (term,)
        if not (like := self._term_of_like_word(word, found)):
            plainer = word.translate(self._plainer)
            like = self.terms(plainer)[0] if plainer != word else self._respelled(term)
        # The spelling as written stays as a further term, for prefix queries to find.
        return tuple(dict.fromkeys((like, term)))

    def _term_of_like_word(self, word: str, found: Mapping[str, bool]) -> str | None:
        if not _PLAIN_LETTERS.fullmatch(word):
            return None
        wholes = [base for base, is_whole in found.items() if is_whole]
        known = self._likeness.known_spelling([word, *wholes])
        if known and (readings := self._reader.readings(known)):
            return self._terms_of_known(known, readings)[0]
        verb = self._likeness.verb(word)
        return verb and self._term_of_reading(verb)

    def _shortest(self, word: str, found: Mapping[str, bool]) -> str:
        """A remnant comes off only if that does not make this word another."""
        for base, is_whole in reversed(list(found.items())):
            if len(base) >= SHORTEST_STEM and (is_whole or not self._pos_of(base)):
                return self._edition.stem_of(base, "bound")
        return self._edition.stem_of(word, "bound") if len(word) >= SHORTEST_STEM else word

    def _term_of_known_base(self, found: Mapping[str, bool]) -> str | None:
        for base, is_whole in found.items():
            if base in self._protected:
                return base
            if is_whole and (readings := self._reader.readings(base)):
                # Nominal endings do not go on a verb: this is some name that looks like one.
                is_verb = self._reader.ranked(readings)[0].pos == "VERB"
                return base if is_verb else self._terms_of_known(base, readings)[0]
        return None

    def _what_is_meant(self, word: str) -> str | None:
        """A shorter or a known word that an unknown one stands for."""
        if not _PLAIN_LETTERS.fullmatch(word):
            parts = self._set_off.fullmatch(word)
            return parts[1] if parts and self._model.is_detached_ending(parts[2]) else None
        # A visarga typed for a colon: নামঃ.
        if word.endswith("ঃ"):
            return word[:-1]
        right = self._mode != "light" and self._model.lookup("misspellings").get(word)
        if right and self._pos_of(self._edition.exact_form(right)):
            return right
        # A particle run into its verb: জানেনা.
        particles = self._grammar.run_on_particles
        verbs = map(word.removesuffix, filter(word.endswith, particles))
        return next(
            (v for v in verbs if len(v) >= _SHORTEST_VERB and self._pos_of(v) == "VERB"), None
        )

    def _pos_of(self, word: str) -> str | None:
        readings = self._reader.readings(word)
        return self._reader.ranked(readings)[0].pos if readings else None

    def _exact(self, lemma: str) -> str:
        """Lemmas are normalised, so only joiners, digits and Latin letters can need work."""
        return lemma if _PLAIN_LETTERS.fullmatch(lemma) else self._edition.exact_form(lemma)
