"""The readings of one word of Latin letters, each with what it costs.

A word may be typed by ear, spelled as in English, or be initials. It may be a listed form, a form
that the grammar makes of one, or a name that the lexicon lacks. The cheapest reading wins.
"""

import math
import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import lru_cache
from string import ascii_lowercase
from typing import NamedTuple

from bnspell.lexicon import Lexicon
from bnspell.roman.lists import english_words, loanwords_one_slip_away
from bnspell.roman.rules import ENGLISH, PHONETIC, After, Rules
from bnspell.roman.search import EMPTY, Beginning, Search
from bnspell.roman.vocabulary import Vocabulary
from bnspell.text import CONSONANTS, HASANTA, NUKTA, normalize

# Words of their own that are often typed on to the word before.
_PARTICLES = {"na": "না", "naa": "না", "to": "তো"}
# After these a word's last inherent vowel is often spoken: করব, ছিল, গত, দেহ, বড়, প্রিয়.
_SPOKEN_AT_END = re.compile(f"(?:[তবলছহ{NUKTA}]|{HASANTA}.|[ংঃৃ].|^(?:কে|যে|কো)ন)$")
_NAMES = "এ বি সি ডি ই এফ জি এইচ আই জে কে এল এম এন ও পি কিউ আর এস টি ইউ ভি ডব্লিউ এক্স ওয়াই জেড"
_LETTER_NAMES = dict(zip(ascii_lowercase, _NAMES.split(), strict=True))
_MOST_INITIALS = 5
_CACHED_FORMS = 20_000
_SHORTEST_BEGINNING = 3
# Just beyond the rarest listed word.
_RARITY_OF_UNLISTED = 8.5

# How many times a reading pays each named cost.
Charges = tuple[tuple[str, float], ...]


class Reading(NamedTuple):
    cost: float
    bengali: str
    charges: Charges


class Reader:
    def __init__(self, lexicon: Lexicon, vocabulary: Vocabulary, costs: Mapping[str, float]):
        self._lexicon = lexicon
        self._vocabulary = vocabulary
        self._costs = costs
        self._tables = [Rules(table, costs) for table in (PHONETIC, ENGLISH)]
        self._is_variant = lru_cache(_CACHED_FORMS)(self._has_variant_lemma)

    def readings(self, typed: str, *, alone: bool, margin: float = 0) -> list[Reading]:
        """Cheapest first. The search gives up on those more than `margin` behind the best."""
        word, setting = typed.lower(), "alone" if alone else "in text"
        rarity = f"rarity {setting}"
        found = [*self._initials(typed, rarity), *self._misspelt_loanwords(word, setting)]

        def left_after(charges: Charges) -> float:
            best = min((reading.cost for reading in found), default=math.inf)
            return best + margin - self._total(charges)

        searched = []
        for rules in self._tables:
            search, entry = Search(word, rules), _entry(word, rules.table)
            beams = search.listed(self._vocabulary, self._costs[rarity], left_after(entry))
            for end, how_rare in self._whole_words(beams[-1]):
                charges = (
                    *entry,
                    *_last_sound(word, end, rules, setting),
                    (rarity, how_rare),
                    ("variant spelling", self._is_variant(end.bengali)),
                )
                found.append(self._reading(end.bengali, end, charges))
            if rules.table == PHONETIC:
                found += self._with_particles(word, beams, rarity)
            searched.append((search, rules, (*entry, ("unlisted", 1)), beams))
        weight = self._costs["unlikely letters"]
        for search, rules, entry, beams in searched:
            most = left_after(entry)
            starts = [(0, EMPTY), *self._listed_beginnings(beams)]
            for end in search.unlisted(self._vocabulary, starts, weight, most):
                if end.bengali and self._vocabulary.rarity(end.bengali) is None:
                    charges = (
                        *entry,
                        *_last_sound(word, end, rules, setting),
                        ("unlikely letters", end.rarity),
                        ("ungrammatical", not self._lexicon.accepts(end.bengali)),
                    )
                    found.append(self._reading(normalize(end.bengali), end, charges))
        return sorted(found)

    def _with_particles(
        self, word: str, beams: Sequence[list[Beginning]], weight: str
    ) -> Iterator[Reading]:
        for typed, particle in _PARTICLES.items():
            if word.endswith(typed):
                for end, rarity in self._whole_words(beams[-1 - len(typed)]):
                    is_verb = any(r.pos == "VERB" for r in self._lexicon.readings(end.bengali))
                    joint = "negated verb" if is_verb and particle == "না" else "joined particle"
                    charges = ((weight, rarity), (joint, 1))
                    yield self._reading(f"{end.bengali} {particle}", end, charges)

    def _listed_beginnings(
        self, beams: Sequence[list[Beginning]]
    ) -> Iterator[tuple[int, Beginning]]:
        """Listed words that an ending, or the rest of a compound, may follow."""
        weight, price = self._costs["unlikely letters"], self._costs["listed beginning"]
        for place in range(_SHORTEST_BEGINNING, len(beams) - 1):
            for word, rarity in self._whole_words(beams[place][:4]):
                cost, names = word.cost + price, (*word.names, "listed beginning")
                estimate = cost + weight * rarity
                yield place, word._replace(estimate=estimate, cost=cost, rarity=rarity, names=names)

    def _whole_words(self, beam: Iterable[Beginning]) -> Iterator[tuple[Beginning, float]]:
        for beginning in beam:
            if (rarity := self._vocabulary.rarity(beginning.bengali)) is not None:
                yield beginning, rarity

    def _has_variant_lemma(self, form: str) -> bool:
        """In any word class, since a verb is marked only through its noun: ভালবাসা."""
        lemmas = {reading.entry.lemma for reading in self._lexicon.readings(form)}
        return bool(lemmas) and all(
            any(r.entry.lemma == lemma and r.entry.standard for r in self._lexicon.readings(lemma))
            for lemma in lemmas
        )

    def _initials(self, typed: str, weight: str) -> Iterator[Reading]:
        if len(typed) <= _MOST_INITIALS:
            bengali = "".join(_LETTER_NAMES[letter] for letter in typed.lower())
            charges = (
                ("initials", 1),
                ("initials letter", len(typed)),
                ("initials vowel", sum(letter in "aeiou" for letter in typed.lower())),
                ("initials in capitals", len(typed) > 1 and typed.isupper()),
                (weight, self._vocabulary.rarity(bengali) or _RARITY_OF_UNLISTED),
            )
            yield Reading(self._total(charges), bengali, charges)

    def _misspelt_loanwords(self, word: str, setting: str) -> Iterator[Reading]:
        charges = ((f"misspelt loanword {setting}", 1), ("misspelt loanword letter", len(word)))
        for bengali in loanwords_one_slip_away(word):
            yield Reading(self._total(charges), bengali, charges)

    def _reading(self, bengali: str, end: Beginning, charges: Charges) -> Reading:
        steps = tuple((name, 1) for name in end.names)
        return Reading(end.cost + self._total(charges), bengali, charges + steps)

    def _total(self, charges: Charges) -> float:
        return sum(self._costs[name] * times for name, times in charges)


def _entry(word: str, table: str) -> Charges:
    """What it costs to read `word` by this table at all."""
    is_english = word in english_words()
    if table == PHONETIC:
        return (("english word by ear", is_english),)
    return (("english", not is_english),)


def _last_sound(word: str, end: Beginning, rules: Rules, setting: str) -> Charges:
    """What it costs that a word ends in another sound than its spelling leads one to expect."""
    if end.after == After.CONJUNCT:
        return ((f"{rules.table} final conjunct", 1),)
    is_closed = end.bengali[-1] in CONSONANTS and not _SPOKEN_AT_END.search(end.bengali)
    if is_closed and word[-1] in "ao":
        return ((f"silent final {word[-1]} {setting}", 1),)
    return ()
