"""The default terms of common words, which the build works out. It only saves time."""

from collections.abc import Callable, Collection, Iterable, Iterator

import marisa_trie

from stemmer.editions import Edition
from stemmer.model import Lookup, Model
from stemmer.readings import Reader, Reading
from stemmer.rules import MODES, Rules

Terms = Callable[[str], tuple[str, ...]]

# Ends the answer for a word whose terms come from words that do not begin it, such as a correction.
_BY_OTHER_WORDS = "\t"


def answers(words: Iterable[str], model: Model, edition: Edition) -> Iterator[tuple[str, str]]:
    """Each word, with its terms between spaces."""
    reader = _RecordingReader(model)
    rules = Rules(model, edition, reader, MODES[0], frozenset())
    known: dict[str, tuple[str, set[str]]] = {}
    for word in words:
        if (exact := edition.exact_form(word)) not in known:
            reader.asked = set()
            known[exact] = " ".join(rules.terms_of_exact(exact)), reader.asked
        terms, asked = known[exact]
        if terms:
            yield word, terms if all(map(word.startswith, asked)) else terms + _BY_OTHER_WORDS


def with_table(
    table: Lookup, of_exact: Terms, edition: Edition, user_stems: Collection[str]
) -> Terms:
    """Terms from the table, or else from `of_exact`.

    A user's stem can change an answer only if it begins one of the words that were read for it.
    """
    find, exact_form = table.get, edition.exact_form
    own = marisa_trie.Trie(user_stems).prefixes if user_stems else None

    def terms(word: str) -> tuple[str, ...]:
        answer = find(word)
        if answer and not (own and (answer[-1] == _BY_OTHER_WORDS or own(word))):
            return tuple(answer.split())
        exact = exact_form(word)
        return of_exact(word) if exact == word else terms(exact)

    return terms


class _RecordingReader(Reader):
    def __init__(self, model: Model) -> None:
        super().__init__(model)
        self.asked: set[str] = set()

    def readings(self, word: str) -> list[Reading]:
        self.asked.add(word)
        return super().readings(word)
