"""A digest of everything that decides terms, and of nothing else. The same on every machine."""

import hashlib
from collections.abc import Iterable, Iterator, Sequence

from bnspell.grammar.paradigms import DETACHED_ENDINGS, DIGIT_ENDINGS, endings
from bnspell.lexicon.container import Sections
from bnspell.lexicon.entry import Entry
from bnspell.lexicon.lexicon import Lexicon
from stemmer import rules
from stemmer.endings import suffixes

# Sections that only spelling or guessing reads, that follow from the others, or whose bytes depend
# on the machine. The entries count, but not their origins and glosses. A new section counts.
_LEFT_OUT = (
    "form",
    "stems",
    "link starts",
    "link entries",
    "link tables",
    "entries",
    "entry starts",
    "word ends",
    "seen endings",
)
_ROOT_ONLY = "derivations"
_LENGTH = 16


def digest(parts: Iterable[str]) -> str:
    return hashlib.sha256("\n".join(parts).encode(errors="replace")).hexdigest()[:_LENGTH]


def fingerprint(
    data: str, mode: str, user_entries: Sequence[Entry], protected: Iterable[str]
) -> str:
    """`data` is the `data_digest` of the lexicon."""
    options = [mode, *sorted(map(_describe, user_entries)), "protected", *sorted(protected)]
    return digest([str(rules.VERSION), data, *options])


def data_digest(sections: Sections, *, with_roots: bool) -> str:
    """Of a compiled lexicon, and of the grammar that it is read by."""
    counted = (
        f"{name} {hashlib.sha256(data).hexdigest()}"
        for name, data in sorted(sections.items())
        if not name.startswith(_LEFT_OUT) and (with_roots or name != _ROOT_ONLY)
    )
    entries = list(Lexicon(sections).entries())
    return digest([*counted, *map(_describe, entries), *_grammar(entries)])


def _describe(entry: Entry) -> str:
    return f"{entry.lemma} {entry.word_class} {entry.register} {entry.standard} {entry.marks}"


def _grammar(entries: Sequence[Entry]) -> Iterator[str]:
    """What the sections do not show. They hold the endings of every entry's tables."""
    for table in (DETACHED_ENDINGS, DIGIT_ENDINGS):
        yield from endings(table)
    yield from (f"{suffix} {sorted(shapes)}" for suffix, shapes in suffixes().items())
    # Stems come from rules. Each verb shows its own; other words go by class and last letters.
    samples = {(e.word_class, e.lemma if e.pos == "VERB" else e.lemma[-1]): e for e in entries}
    for entry in samples.values():
        yield from (f"{stem} {table.variety}" for stem, table in entry.stems())
