"""The stemming model: all that terms depend on, as plain data that needs no lexicon or grammar.

Released models are kept, so this is a file format that every release must read. A model is a few
named texts:

- `grammar`: JSON with the fields of `Grammar`, and two more. "kinds" is a list of [word class,
  register, marks, names of tables]. "tables" has [endings, clitics] or [endings, clitics, heads]
  under each name: see `Table` and `Head`.
- `stems`: on each line a stem and then, after tabs, each word that has it: "kind frequency lemma
  standard". The kind is a place in "kinds", the lemma is empty if it is the stem, and the
  standard spelling is empty if it is the lemma.
- `misspellings` and `roots`: JSON, from a word to its correction or its root. The root of a verb
  that comes from another is under "lemma VERB".
- `meant`: JSON, from a form of a rare word to the common word that it is usually a slip for.
- `forms` and `names`: on each line a word that its other spellings find (see `spellings`).

Generation 1 lacks the last three.

Frequencies are in centibels, and add up: that of a form is its word's, its ending's and its
clitic's. A word that no corpus has shown is at 0.
"""

import hashlib
import json
from collections import defaultdict
from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import cache, cached_property, lru_cache
from typing import NamedTuple, Protocol

from stemmer.spellings import Rewriter, Rewrites

_CACHED_STEMS = 30_000
_DIGEST_LENGTH = 16

# The frequency of an ending; whether a clitic may follow; whether it is a marginal verb form; and
# the suffix by which it derives a new word, with that word's class.
Cell = tuple[int, bool, bool, str, str]
# A suffix or last member that makes a new word: its frequency, its dictionary spelling, the new
# word's class, and the name of the table of endings that follow it.
Head = tuple[int, str, str, str]


class Grammar(NamedTuple):
    """The small part of a model. A field added later needs a default that changes no old term."""

    pos_of_class: Mapping[str, str]
    # The registers that are wrong spellings, and the one of them that never outranks a right one.
    rejected: Sequence[str]
    misspelt: str
    clitics: str
    # The tables of endings after a hyphen, and after digits.
    detached: str
    digits: str
    # The marks that may stand between a word and its ending.
    closers: str
    # For a form: the "lemma POS" of its usual reading, and what that is given to come first.
    boosts: Mapping[str, tuple[str, int]]
    user_frequency: int
    # How much rarer than the likeliest reading another may be: see `ambiguity`.
    margins: Mapping[str, int]
    # Forms that the grammar makes, but that are not read as a part of a compound.
    slips: Sequence[str]
    # What comes off an unknown word, with the shapes of word that it follows: see `unknown`.
    suffixes: Mapping[str, Sequence[str]]
    name_postpositions: Sequence[str]
    run_on_particles: Sequence[str]
    plainer_letters: Mapping[str, str]
    stop_words: Sequence[str]
    # Ambiguous forms that a short cut of the first release gave one term only.
    uncontested: Sequence[str] = ()
    # The marks that a user's word has, whatever its model word: those that give it every ending.
    user_marks: Sequence[str] = ()
    # Whether a hyphen or an apostrophe inside a word is only a way of writing it: ই-মেইল, হ'ল.
    writes_solid: bool = False
    # See `spellings`.
    same_sound: Rewrites = ()
    same_name: Rewrites = ()
    same_unknown: Rewrites = ()
    # The endings of all conjugations.
    verb_endings: Sequence[str] = ()


class Lexeme(NamedTuple):
    """A word of the model or of the user, or one made up of such words."""

    lemma: str
    word_class: str
    pos: str
    frequency: int = 0
    standard: str = ""
    register: str = ""
    marks: tuple[str, ...] = ()
    is_users: bool = False


class Table(NamedTuple):
    """What follows a stem. A paradigm's table is named "class variety grade"."""

    name: str
    endings: Mapping[str, Sequence[Cell]]
    # The frequency of each clitic.
    clitics: Mapping[str, int]


Link = tuple[Lexeme, Table]


class Lookup(Protocol):
    def get(self, key: str, /) -> str | None: ...


def lookups_of(texts: Mapping[str, str]) -> dict[str, dict[str, str]]:
    """A model's texts cut into small pieces, so that `Model` can parse only what it needs."""
    grammar = json.loads(texts["grammar"])
    kinds, tables = grammar.pop("kinds"), grammar.pop("tables")
    heads: dict[str, dict[str, Sequence[Head]]] = defaultdict(dict)
    for name, table in tables.items():
        for spelled, rows in dict(*table[2:]).items():
            heads[spelled][name] = rows
    endings = {ending for table in tables.values() for ending in table[0]}
    sound, name = grammar.get("same_sound", []), grammar.get("same_name", [])
    return {
        "lists": {
            "grammar": as_json(grammar),
            "endings": "\n".join(sorted(endings)),
            "heads": " ".join(heads),
            "tables": "\n".join(tables),
        },
        "stems": dict(line.split("\t", 1) for line in texts["stems"].split("\n")),
        "kinds": {str(number): as_json(kind) for number, kind in enumerate(kinds)},
        "tables": {name: as_json(table[:2]) for name, table in tables.items()},
        "heads": {spelled: as_json(rows) for spelled, rows in heads.items()},
        "forms": _by_key(texts.get("forms", ""), sound),
        "names": _by_key(texts.get("names", ""), sound + name),
        **{name: json.loads(texts.get(name, "{}")) for name in ("misspellings", "roots", "meant")},
    }


class Model:
    """Immutable. `open_lookup` gives each of the mappings of `lookups_of`, by its name."""

    def __init__(self, open_lookup: Callable[[str], Lookup]) -> None:
        self.lookup = cache(open_lookup)
        self.links_of = lru_cache(_CACHED_STEMS)(self._parse_links)
        self.table = cache(self._parse_table)
        self.heads_by_table = cache(self._parse_heads)
        self._kind = cache(self._parse_kind)

    @cached_property
    def grammar(self) -> Grammar:
        return Grammar(**json.loads(self._text("lists", "grammar")))

    @cached_property
    def endings(self) -> frozenset[str]:
        """Those of all tables, with each clitic and without."""
        bare = self._text("lists", "endings").split("\n")
        return frozenset(end + clitic for clitic in ("", *self.grammar.clitics) for end in bare)

    @cached_property
    def heads(self) -> frozenset[str]:
        """The spellings of those of all tables."""
        return frozenset(self._text("lists", "heads").split())

    def has_table(self, name: str) -> bool:
        return self.lookup("tables").get(name) is not None

    def is_detached_ending(self, text: str) -> bool:
        """Whether `text` is an ending as it is spelled after a hyphen: the এর of ১৯৭১-এর."""
        return self.has_ending(self.grammar.detached, text)

    def has_ending(self, table: str, text: str) -> bool:
        _, endings, clitics = self.table(table)
        if text in endings:
            return True
        return text[-1:] in clitics and any(cell[1] for cell in endings.get(text[:-1], ()))

    def grades(self, word_class: str, variety: str) -> list[str]:
        """The stem grades that a paradigm has tables for."""
        return self._grades.get(f"{word_class} {variety}", [])

    @cached_property
    def _grades(self) -> Mapping[str, list[str]]:
        found: dict[str, list[str]] = {}
        for name in self._text("lists", "tables").split("\n"):
            paradigm, _, grade = name.rpartition(" ")
            found.setdefault(paradigm, []).append(grade)
        return found

    def _parse_links(self, stem: str) -> Sequence[Link]:
        line = self.lookup("stems").get(stem)
        links = []
        for word in line.split("\t") if line else ():
            kind, frequency, lemma, standard = word.split(" ")
            word_class, pos, register, marks, tables = self._kind(kind)
            lexeme = Lexeme(
                lemma or stem, word_class, pos, int(frequency), standard, register, marks
            )
            links += [(lexeme, table) for table in tables]
        return links

    def _parse_kind(self, number: str) -> tuple[str, str, str, tuple[str, ...], list[Table]]:
        word_class, register, marks, tables = json.loads(self._text("kinds", number))
        pos = self.grammar.pos_of_class[word_class]
        return word_class, pos, register, tuple(marks), list(map(self.table, tables))

    def _parse_table(self, name: str) -> Table:
        return Table(name, *json.loads(self._text("tables", name)))

    def _parse_heads(self, spelled: str) -> Mapping[str, Sequence[Head]]:
        return dict(json.loads(self._text("heads", spelled)))

    def _text(self, lookup: str, key: str) -> str:
        return self.lookup(lookup).get(key) or ""


def _by_key(text: str, rewrites: Rewrites) -> dict[str, str]:
    words = text.split()
    return dict(zip(Rewriter(rewrites).of_each(words), words, strict=True))


def as_json(value: object) -> str:
    return json.dumps(value, ensure_ascii=False, separators=(",", ":"))


def digest(parts: Iterable[str]) -> str:
    return hashlib.sha256("\n".join(parts).encode(errors="replace")).hexdigest()[:_DIGEST_LENGTH]
