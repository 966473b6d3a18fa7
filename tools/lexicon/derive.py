"""The derivation links that the grammar's rules allow, for a reader to accept or refuse."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence

from bnspell.grammar.derivation import (
    PREFIXES,
    ROOT_SIGN,
    SUFFIXES,
    compounded,
    fused,
    prefixed,
    suffixed,
)
from bnspell.grammar.stems import dhatu
from bnspell.grammar.word_formation import FORMATIONS
from bnspell.lexicon.entry import Entry
from bnspell.text.script import HASANTA

_OPEN = frozenset(("NOUN", "ADJ", "ADV"))
_MEMBERS = _OPEN | {"NUM", "DET", "PRON", "PROPN"}
_PRODUCTIVE = frozenset(suffix for formation in FORMATIONS for suffix in formation.suffixes.split())
_SHORTEST_PART = 2


def parts_of_speech(entries: Sequence[Entry]) -> Mapping[str, set[str]]:
    """By lemma, and by verb root with its √."""
    found: dict[str, set[str]] = defaultdict(set)
    for entry in entries:
        if entry.is_accepted:
            found[entry.lemma].add(entry.pos)
            if entry.pos == "VERB":
                found[ROOT_SIGN + dhatu(entry.lemma)].add("VERB")
    return dict(found)


def possible_links(known: Mapping[str, set[str]]) -> Mapping[str, list[str]]:
    """For each lemma, every link that a rule allows: suffixes, then prefixes, then compounds."""
    links: dict[str, list[str]] = defaultdict(list)
    for base, base_pos in known.items():
        for word, link, makes in _affixed(base, base_pos):
            if word != base and makes & known.get(word, set()):
                links[word].append(link)
    for word, pos in known.items():
        if pos & _OPEN:
            links[word] += _compounds(word, known)
    return {word: list(dict.fromkeys(found)) for word, found in links.items() if found}


def is_by_rule(word: str, link: str, known: Mapping[str, set[str]]) -> bool:
    """Whether the parts of `link` are known and a rule joins them into `word`."""
    match link.split():
        case [base]:
            return base in known
        case [prefix, base] if prefix.endswith("-"):
            return base in known and word in prefixed(prefix[:-1], base)
        case [base, suffix] if suffix.startswith("-"):
            made = (found[:2] for found in _affixed(base, known.get(base, set())))
            return (word, link) in made
        case [first, second]:
            return first in known and second in known and word in compounded(first, second)
    return False


def _affixed(base: str, pos: set[str]) -> Iterator[tuple[str, str, frozenset[str]]]:
    """Each word that an affix would make of `base`, its link, and its possible parts of speech."""
    stem = base.removeprefix(ROOT_SIGN)
    if stem == base:
        pos = pos - {"VERB"}
        if len(base) < _SHORTEST_PART:
            return
    for rule in SUFFIXES:
        if not pos.isdisjoint(rule.base.split()):
            makes = frozenset(rule.makes.split())
            for suffix in rule.spellings.split():
                for word in suffixed(stem, suffix, rule.changes) | fused(stem, rule.fusions):
                    yield word, f"{base} -{suffix}", makes
    if pos & _MEMBERS:
        yield from ((base + suffix, f"{base} -{suffix}", _OPEN) for suffix in _PRODUCTIVE)
    if pos & _OPEN:
        for prefix in PREFIXES.split():
            yield from ((word, f"{prefix}- {base}", _OPEN) for word in prefixed(prefix, base))


def _compounds(word: str, known: Mapping[str, set[str]]) -> Iterator[str]:
    for cut in range(len(word) - _SHORTEST_PART, _SHORTEST_PART - 1, -1):
        head, tail = word[:cut], word[cut:]
        if head.endswith(HASANTA):
            continue
        firsts = dict.fromkeys((head, head + "া", head[:-1] + "ী"))
        for second in (tail, *(vowel + tail[1:] for vowel in "অআউইঈ")):
            if known.get(second, set()) & _OPEN and second not in _PRODUCTIVE:
                for first in firsts:
                    if known.get(first, set()) & _MEMBERS and word in compounded(first, second):
                        yield f"{first} {second}"
