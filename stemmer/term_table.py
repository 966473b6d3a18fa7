"""What the build works out for the stemmer: the default terms of common words, and digests.

It only saves time: `rules` made the terms, and answers for every word that the table lacks.
"""

import threading
from collections.abc import Iterable
from functools import cache
from itertools import accumulate
from pathlib import Path

import marisa_trie

from bnspell.lexicon import loading
from bnspell.lexicon.container import (
    Sections,
    pack_numbers,
    read_sections,
    unpack_numbers,
    unpack_trie,
    write_sections,
)
from bnspell.lexicon.frequencies import corpus_frequencies
from bnspell.text.normalization import with_one_letter_nuktas
from bnspell.text.script import has_bengali
from stemmer.fingerprint import data_digest
from stemmer.folding import exact_form
from stemmer.rules import MODES, Rules

COMPILED = Path(__file__).parent / "terms.bin"
_lock = threading.Lock()


class TermTable:
    def __init__(self, sections: Sections, rules: Rules) -> None:
        self._words = unpack_trie(sections["words"])
        self._answer_of_word = unpack_numbers(sections["answer of word"])
        self._starts = unpack_numbers(sections["answer starts"])
        self._answers = str(sections["answers"], "utf-16-le")
        self._digests = str(sections["digests"], "ascii").split()
        self._rules = rules

    @staticmethod
    def build(words: Iterable[str], rules: Rules) -> dict[str, bytes]:
        trie = marisa_trie.Trie(words, num_tries=1)
        numbers: dict[str, int] = {}
        answers = ("\t".join(rules.terms(trie.restore_key(i))) for i in range(len(trie)))
        of_word = [numbers.setdefault(each, len(numbers)) for each in answers]
        return {
            "words": trie.tobytes(),
            "answer of word": pack_numbers(of_word),
            "answer starts": pack_numbers(accumulate(map(len, numbers), initial=0)),
            "answers": "".join(numbers).encode("utf-16-le"),
        }

    def data_digest(self, *, with_roots: bool) -> str:
        return self._digests[with_roots]

    def terms(self, word: str) -> tuple[str, ...]:
        """The same as `Rules.terms`."""
        word_id = self._words.get(word) if word.isprintable() else None
        if word_id is None and (exact := exact_form(word)) != word and exact.isprintable():
            word_id = self._words.get(exact)
        if word_id is None:
            return self._rules.terms(word)
        answer = self._answer_of_word[word_id]
        return tuple(self._answers[self._starts[answer] : self._starts[answer + 1]].split("\t"))


def default_table() -> TermTable:
    with _lock:
        return _open()


def refresh_compiled() -> None:
    """Compile if the lexicon or the rules are newer. That happens only in a checkout."""
    lexicon = loading.default_lexicon()
    if loading.is_stale(COMPILED, [loading.COMPILED, *COMPILED.parent.glob("*.py")]):
        words = {*corpus_frequencies(), *(form for form, _ in lexicon.listed_forms())}
        # Much of the press writes ড় ঢ় য় as one code point each.
        words |= set(map(with_one_letter_nuktas, words))
        sections = TermTable.build(filter(has_bengali, words), _default_rules())
        data = read_sections(loading.COMPILED)
        digests = " ".join(data_digest(data, with_roots=each) for each in (False, True))
        write_sections(COMPILED, sections | {"digests": digests.encode()})


@cache
def _open() -> TermTable:
    refresh_compiled()
    return TermTable(read_sections(COMPILED), _default_rules())


def _default_rules() -> Rules:
    return Rules(loading.default_lexicon(), MODES[0], frozenset())
