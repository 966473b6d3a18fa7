"""Verb roots, their suffixes, the rules that join them, and nominal words, for a UNL converter.

A suffix is cited as grammars cite it, with a vowel letter (পড় + ইয়াছি). After a consonant root the
letter is written as its sign; after a vowel root the two are simply put together.
"""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from functools import cache

from bnspell.formats.unl_attributes import (
    attributes_of,
    nominal_attributes,
    nominal_universal_word,
    primary_link,
    universal_word,
)
from bnspell.grammar import (
    CONSONANT_ROOT,
    INHERENT_VOWEL,
    PRIMARY_SUFFIXES,
    VOWEL_ROOT,
    PrimarySuffix,
    Table,
    cited_after_consonant,
    dhatu,
    endings,
    theme_vowel,
)
from bnspell.lexicon import Entry, Lexicon
from bnspell.text import CHANDRABINDU, CONSONANTS, HASANTA, VOWEL_LETTERS, VOWEL_SIGNS

_VERBAL_RULE = "-:C{ROOT:::}{KBIVOKTI:+VERB,-KBIVOKTI::}"
# A root of one consonant ends in its inherent vowel: হ, ক্ষ.
_VOWEL_FINAL = re.compile(
    f"(?:.*[{VOWEL_LETTERS}{VOWEL_SIGNS}]|(?:[{CONSONANTS}]{HASANTA})*[{CONSONANTS}]){CHANDRABINDU}?"
)

# A verbal suffix: its headword and its attributes.
_Suffix = tuple[str, tuple[str, ...]]
_SuffixSet = tuple[_Suffix, ...]


def unl_rules() -> Iterator[str]:
    for suffix in PRIMARY_SUFFIXES:
        for ending in suffix.root_endings:
            shared = f"{ending},{suffix.group}"
            actions = f"-KPROT,-{ending},-{suffix.group},+{suffix.makes}"
            yield f"-:C{{ROOT,{shared}:::}}{{KPROT,{shared}:{actions}:::}}"
    yield _VERBAL_RULE


def unl_dictionary(lexicon: Lexicon) -> Iterator[str]:
    """Each shape of each root, the verbal suffixes, the primary suffixes, then the nominal words.

    A shape and the verbal suffixes that it takes share an attribute SETn.
    """
    derived = _derived_words(lexicon)
    set_names: dict[_SuffixSet, str] = {}
    for verb in lexicon.entries():
        if verb.pos != "VERB" or not verb.is_accepted:
            continue
        shapes: dict[str, list[str]] = defaultdict(list)
        for shape, group in _groups(verb, derived):
            shapes[shape].append(group)
        for shape, suffixes in _suffix_sets(verb):
            shapes[shape].append(set_names.setdefault(suffixes, f"SET{len(set_names) + 1}"))
        for shape, attributes in shapes.items():
            yield _line(shape, universal_word(verb), ("ROOT", _root_ending(shape), *attributes))
    sets_of_suffix = defaultdict(list)
    for suffixes, name in set_names.items():
        for suffix in suffixes:
            sets_of_suffix[suffix].append(name)
    for (headword, meaning), names in sorted(sets_of_suffix.items()):
        yield _line(headword, "", ("KBIVOKTI", *meaning, *names))
    for each in PRIMARY_SUFFIXES:
        yield _line(
            each.spelling, "", ("PROT", "KPROT", *each.root_endings, each.group, each.makes)
        )
    for entry in lexicon.entries():
        if entry.pos in ("NOUN", "PROPN", "ADJ") and entry.is_accepted:
            kinds = (*nominal_attributes(entry, lexicon), _root_ending(entry.lemma))
            yield _line(entry.lemma, nominal_universal_word(entry, lexicon), kinds)


def _line(headword: str, word: str, attributes: Iterable[str]) -> str:
    return f'[{headword}] {{}} "{word}" ({",".join(dict.fromkeys(attributes))}) <B,0,0>'


def _root_ending(shape: str) -> str:
    return VOWEL_ROOT if _VOWEL_FINAL.fullmatch(shape) else CONSONANT_ROOT


def _cited(ending: str, root_ending: str) -> str:
    return ending if root_ending == VOWEL_ROOT else cited_after_consonant(ending)


def _suffix_sets(verb: Entry) -> Iterator[tuple[str, _SuffixSet]]:
    root = dhatu(verb.lemma)
    for stem, table in verb.stems():
        # The grammar counts the last vowel of করা (করানো) among the endings; here it is the root's.
        theme = theme_vowel(verb.lemma) if stem == root[:-1] else ""
        plain, after_theme = _split_table(table, _root_ending(stem), theme)
        if after_theme:
            yield root, after_theme
        if plain:
            yield stem, plain


@cache
def _split_table(table: Table, root_ending: str, theme: str) -> tuple[_SuffixSet, _SuffixSet]:
    """The suffixes on the bare stem, and those on the stem with `theme`."""
    plain, after_theme = [], []
    for ending, cells in endings(table).items():
        for cell in cells:
            if "Clitic" in cell.features:
                continue
            attributes = tuple(attributes_of(cell.features))
            if theme and ending.startswith(theme):
                after_theme.append((ending.removeprefix(theme), attributes))
            else:
                plain.append((_cited(ending, root_ending), attributes))
    return tuple(sorted(set(plain))), tuple(sorted(set(after_theme)))


def _derived_words(lexicon: Lexicon) -> Mapping[str, list[tuple[str, PrimarySuffix]]]:
    """For each root, the words that a primary suffix makes of it."""
    found = defaultdict(list)
    for word in lexicon.derivations:
        if (link := primary_link(word, lexicon)) and lexicon.accepts(word):
            root, suffix = link
            found[root].append((word, suffix))
    return found


def _groups(
    verb: Entry, derived: Mapping[str, list[tuple[str, PrimarySuffix]]]
) -> Iterator[tuple[str, str]]:
    """The verb's groups, each with the shape of the root that takes it: ডুব for ডোব + ও."""
    for stem, table in verb.stems():
        verbal_nouns = {
            _cited(ending, _root_ending(stem))
            for ending, cells in endings(table).items()
            if any(c.features == {"VerbForm": "Vnoun", "Case": "Nom"} for c in cells)
        }
        yield from ((stem, s.group) for s in PRIMARY_SUFFIXES if s.spelling in verbal_nouns)
    for word, suffix in derived.get(dhatu(verb.lemma), ()):
        for cut in range(1, len(word)):
            shape, rest = word[:cut], word[cut:]
            root_ending = _root_ending(shape)
            # অ has no sign: চল + অন is চলন.
            spelling = suffix.spelling.removeprefix(
                INHERENT_VOWEL * (root_ending == CONSONANT_ROOT)
            )
            if root_ending in suffix.root_endings and _cited(rest, root_ending) == spelling:
                yield shape, suffix.group
